//! A cold account with a hot proxy.

use crate::chain::*;

const COLD: u8 = 1;
const HOT: u8 = 8;

/// Sends `call` from the proxy for the cold account, and returns what the call came to.
fn by_proxy(call: impl Into<RuntimeCall>) -> sp_runtime::DispatchResult {
	let (real, call) = (account(COLD).into(), Box::new(call.into()));
	assert_ok!(send(HOT, pallet_proxy::Call::proxy { real, force_proxy_type: None, call }));
	let outcome = |record: frame_system::EventRecord<_, _>| match record.event {
		RuntimeEvent::Proxy(pallet_proxy::Event::ProxyExecuted { result }) => Some(result),
		_ => None,
	};
	System::events().into_iter().find_map(outcome).unwrap()
}

#[test]
fn an_operator_manages_keys_and_pauses_but_cannot_touch_funds() {
	with_chain(Parameters::new(2, 1, UNIT), &[100, 300], || {
		let (delegate, proxy_type) = (account(HOT).into(), ProxyType::Operator);
		assert_ok!(send(COLD, pallet_proxy::Call::add_proxy { delegate, proxy_type, delay: 0 }));

		assert_ok!(by_proxy(set_keys(COLD, 9)));
		assert_eq!(Session::load_keys(&account(COLD)), Some(keys(9)));
		assert_ok!(by_proxy(pallet_sortition::Call::pause {}));
		assert_ok!(by_proxy(pallet_sortition::Call::resume {}));

		let filtered = Err(frame_system::Error::<Runtime>::CallFiltered.into());
		let theft =
			pallet_balances::Call::transfer_all { dest: account(HOT).into(), keep_alive: false };
		assert_eq!(by_proxy(theft), filtered);
		assert_eq!(by_proxy(pallet_sortition::Call::leave {}), filtered);
		assert_eq!(by_proxy(pallet_sortition::Call::add_stake { amount: UNIT }), filtered);
	});
}
