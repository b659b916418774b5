//! Proxies, batches, multisigs, and an account with nothing left for fees.

use crate::chain::*;
use frame_support::dispatch::GetDispatchInfo;
use sp_runtime::transaction_validity::{InvalidTransaction, TransactionSource};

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

fn batch(calls: Vec<RuntimeCall>) -> pallet_utility::Call<Runtime> {
	pallet_utility::Call::batch_all { calls }
}

#[test]
fn a_delegator_s_proxy_delegates_and_nothing_else_even_in_a_batch() {
	use sortition_delegation::Call;
	with_chain(Parameters::new(2, 1, UNIT), &[100, 300], || {
		let (delegate, proxy_type) = (account(HOT).into(), ProxyType::Delegator);
		assert_ok!(send(COLD, pallet_proxy::Call::add_proxy { delegate, proxy_type, delay: 0 }));
		let back = Call::delegate { candidate: account(2), amount: UNIT };
		assert_ok!(by_proxy(batch(vec![
			back.into(),
			Call::leave { candidate: account(2) }.into()
		])));

		let filtered = Err(frame_system::Error::<Runtime>::CallFiltered.into());
		let theft =
			pallet_balances::Call::transfer_all { dest: account(HOT).into(), keep_alive: false };
		assert_eq!(by_proxy(batch(vec![theft.into()])), filtered);
		assert_eq!(by_proxy(Call::set_open { is_open: false }), filtered);
		assert_eq!(by_proxy(pallet_sortition::Call::pause {}), filtered);
	});
}

#[test]
fn keys_are_set_and_a_stake_joins_in_one_transaction_or_from_a_multisig() {
	use codec::Encode;
	use sp_core::proof_of_possession::ProofOfPossessionGenerator;
	with_chain(Parameters::new(2, 1, UNIT), &[100, 300], || {
		let join = || pallet_sortition::Call::join { stake: 50 * UNIT }.into();
		assert_ok!(send(5, batch(vec![set_keys(5, 5).into(), join()])));
		assert_eq!(status(5), Status::Candidate);

		let mut signers = [6, 7].map(account);
		signers.sort();
		let shared = Multisig::multi_account_id(&signers, 2);
		assert_ok!(Balances::transfer_keep_alive(signed(6), shared.clone().into(), 100 * UNIT));
		let proof = (
			babe_pair(6).generate_proof_of_possession(&shared.encode()),
			grandpa_pair(6).generate_proof_of_possession(&shared.encode()),
		);
		let set_keys = pallet_session::Call::set_keys { keys: keys(6), proof: proof.encode() };
		let call: RuntimeCall = batch(vec![set_keys.into(), join()]).into();
		let approve = |other, maybe_timepoint| pallet_multisig::Call::as_multi {
			threshold: 2,
			other_signatories: vec![account(other)],
			maybe_timepoint,
			max_weight: call.get_dispatch_info().call_weight,
			call: Box::new(call.clone()),
		};
		assert_ok!(send(6, approve(7, None)));
		let first = pallet_multisig::Timepoint { height: System::block_number(), index: 1 };
		assert_ok!(send(7, approve(6, Some(first))));
		assert_eq!(Sortition::candidate(shared).unwrap().ledger.status, Status::Candidate);
	});
}

#[test]
fn an_account_with_everything_on_hold_can_still_get_out() {
	use pallet_sortition::Call as Staking;
	use sortition_delegation::Call as Delegating;
	let is_refused = |sender, call: RuntimeCall| {
		let source = TransactionSource::External;
		let validate = || {
			let outcome =
				Executive::validate_transaction(source, transaction(sender, call), Hash::zero());
			sp_runtime::TransactionOutcome::Rollback(Ok::<_, sp_runtime::DispatchError>(outcome))
		};
		frame_support::storage::with_transaction(validate).unwrap()
			== Err(InvalidTransaction::Payment.into())
	};
	with_chain(Parameters::new(2, 1, UNIT), &[100, 300], || {
		let (candidate, issued) = (account(2), Balances::total_issuance);
		assert_ok!(send(5, set_keys(5, 5)));
		let settle = || Delegating::settle { delegator: account(6), candidate: account(2) };
		let (staked, delegated) = (free(5) - 1, free(6) - 1);
		assert_ok!(Sortition::join(signed(5), staked));
		assert_ok!(Delegation::delegate(signed(6), candidate.clone(), delegated));
		assert!(is_refused(5, Staking::pause {}.into()));

		assert!(is_refused(6, settle().into()));

		let leaving = vec![
			transaction(5, Staking::leave {}),
			transaction(6, Delegating::leave { candidate: candidate.clone() }),
		];
		let before = issued();
		assert_eq!(next_block_with(leaving), [Ok(()), Ok(())]);
		assert!(issued() - before < BLOCK_REWARD + UNIT / 1_000);

		// A call that would fail is not free.
		assert!(is_refused(5, Staking::leave {}.into()));
		assert!(is_refused(6, Delegating::withdraw { candidate: candidate.clone() }.into()));
		run_to_epoch(3);
		assert_ok!(send(5, Staking::withdraw {}));
		assert_ok!(send(6, Delegating::withdraw { candidate }));
		assert!(free(5) > staked && free(6) > delegated);
	});
}

#[test]
fn an_account_with_everything_on_hold_can_settle_the_slashes_that_keep_it_in() {
	use sortition_delegation::Call;
	with_chain(Parameters::new(2, 1, UNIT), &[100, 300], || {
		assert_ok!(Delegation::delegate(signed(6), account(2), free(6) - 1));
		assert_ok!(Delegation::delegate(signed(7), account(2), UNIT));
		run_to_epoch(3);
		for _ in 0..=sortition_delegation::SLASHES_PER_CALL {
			assert_ok!(Sortition::slash_seat(&account(2), 3, UNIT));
			assert_ok!(Delegation::settle(signed(7), account(7), account(2)));
		}
		assert_ok!(send(6, Call::settle { delegator: account(6), candidate: account(2) }));
		assert_ok!(send(6, Call::leave { candidate: account(2) }));
	});
}
