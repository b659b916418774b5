//! Delegators under real blocks and real proofs of equivocation.

use crate::{
	chain::*,
	equivocation::{two_blocks, two_votes},
};
use frame_support::traits::{fungible::Inspect, GetStorageVersion};
use sortition_delegation::{Call, DelegationView};
use sp_core::Bytes;
use sp_runtime::{BuildStorage, Storage};
use std::collections::BTreeMap;

const ANN: u8 = 10;
const BEN: u8 = 11;
const LATE: u8 = 12;

fn view(who: u8) -> DelegationView<AccountId> {
	Delegation::delegations(account(who)).remove(0)
}

/// Everyone sits. Validator 1 has a tenth of the vote, of which Ann gives a fifth and Ben three.
fn with_delegators(test: impl FnOnce()) {
	let mut config = genesis(Parameters::new(4, 2, UNIT), &[20, 100, 400, 400]);
	config.delegation.delegations =
		vec![(account(ANN), account(1), 20 * UNIT), (account(BEN), account(1), 60 * UNIT)];
	with_storage(config.build_storage().unwrap(), || {
		next_block();
		test()
	})
}

#[test]
fn each_block_s_pay_is_shared_and_nothing_more_is_minted() {
	with_delegators(|| {
		run_whole_epoch();
		let own = free(1) - 10 * UNIT;
		let blocks = own.div_ceil(BLOCK_REWARD / 5 + 1);
		assert!(blocks > 0);
		for (who, fifths) in [(ANN, 1), (BEN, 3)] {
			assert!((blocks * BLOCK_REWARD * fifths / 5 - view(who).rewards) <= 1);
		}
		assert!(own + view(ANN).rewards + view(BEN).rewards <= blocks * BLOCK_REWARD);
	});
}

#[test]
fn an_equivocation_reaches_those_who_were_behind_the_seat() {
	with_delegators(|| {
		let (offence, accomplice) = (two_votes(1), two_blocks(2));
		assert_ok!(send(ANN, Call::leave { candidate: account(1) }));
		assert_ok!(send(LATE, Call::delegate { candidate: account(1), amount: 50 * UNIT }));
		run_to_epoch(2);
		let funds = || [held(1), view(ANN).unbonding[0].amount, view(BEN).stake, view(LATE).stake];

		// A tenth of the vote loses 9%.
		assert_ok!(send(9, offence));
		assert_eq!(funds(), [1_820, 1_820, 5_460, 5_000].map(|cents| cents * UNIT / 100));

		// With another tenth beside it, that becomes 36%.
		let unsigned = UncheckedExtrinsic::new_bare(accomplice.into());
		assert_eq!(next_block_with(vec![unsigned]), [Ok(())]);
		assert_eq!(funds(), [1_280, 1_280, 3_840, 5_000].map(|cents| cents * UNIT / 100));

		run_to_epoch(6);
		let (before, rewards) = (Balances::total_balance(&account(ANN)), view(ANN).rewards);
		assert_ok!(Delegation::withdraw(signed(ANN), account(1)));
		assert_eq!(free(ANN), before - 720 * UNIT / 100 + rewards);
	});
}

#[test]
fn a_released_chain_gains_delegation_and_loses_nothing() {
	let stored: BTreeMap<Bytes, Bytes> =
		serde_json::from_str(include_str!("../fixtures/v1/storage.json")).unwrap();
	let top = stored.iter().map(|(key, value)| (key.to_vec(), value.to_vec())).collect();
	with_storage(Storage { top, ..Storage::default() }, || {
		let before = snapshot();
		Executive::execute_on_runtime_upgrade();
		let after = snapshot();
		assert!(before.iter().all(|(key, value)| after.get(key) == Some(value)));
		assert_eq!(Delegation::on_chain_storage_version(), Delegation::in_code_storage_version());

		// A draw is frozen, so this counts in the one after it.
		let own = pallet_sortition::Ledgers::<Runtime>::get(account(8)).unwrap().active;
		assert_ok!(Delegation::delegate(signed(ANN), account(8), 777 * UNIT));
		run_to_epoch(6);
		let stake_in = |epoch| Sortition::seat_in(epoch, &account(8)).unwrap().stake;
		assert_eq!([5, 6].map(stake_in), [own + 5 * UNIT, own + 777 * UNIT]);
		run_whole_epoch();
		assert!(view(ANN).rewards > 0);
	});
}
