//! Offences as any pallet can report them.

use crate::mock::*;
use frame_support::{traits::Hooks, weights::Weight};
use sortition_consensus::Offender;
use sp_runtime::{Perbill, Perquintill};
use sp_staking::offence::{Kind, Offence, OffenceError, ReportOffence};

struct Fault {
	account: u64,
	session: u32,
	slot: u32,
}

impl Offence<Offender<u64>> for Fault {
	const ID: Kind = *b"test:other-fault";
	type Slot = u32;

	fn offenders(&self) -> Vec<Offender<u64>> {
		vec![Offender { account: self.account, session: self.session }]
	}

	fn session_index(&self) -> u32 {
		self.session
	}

	fn validator_set_count(&self) -> u32 {
		2
	}

	fn slot(&self) -> u32 {
		self.slot
	}

	fn slash_fraction(&self, _: u32) -> Perbill {
		Perbill::one()
	}
}

fn report(account: u64, session: u32, slot: u32) -> Result<(), OffenceError> {
	Seats::report_offence(vec![], Fault { account, session, slot })
}

#[test]
fn neither_a_session_nor_an_offence_is_charged_twice() {
	with_committee(&[100, 900], || {
		run_to_session(3);
		assert_eq!(report(1, 2, 0), Ok(()));
		let fraction = Perquintill::from_percent(9);
		let event = sortition_consensus::Event::Equivocated { who: 1, session: 2, fraction };
		System::assert_last_event(event.into());
		assert_eq!(report(1, 2, 1), Err(OffenceError::DuplicateReport));
		assert_eq!(report(1, 3, 0), Err(OffenceError::DuplicateReport));
		assert_eq!(Balances::reserved_balance(1), 91);
		assert_eq!(report(1, 3, 1), Ok(()));
		assert_eq!(Balances::reserved_balance(1), 82);
	});
}

#[test]
fn the_memory_of_offences_is_bounded() {
	with_committee(&[100, 900], || {
		let offenders = frame_support::storage::storage_prefix(b"Seats", b"Offenders");
		let forget_sessions =
			|| _ = frame_support::storage::unhashed::clear_prefix(&offenders, None, None);
		for slot in 0..=4_096 {
			assert_eq!(report(9, 1, slot), Ok(()));
			forget_sessions();
		}
		assert_eq!(report(9, 1, 1), Err(OffenceError::DuplicateReport));
		assert_eq!(report(9, 1, 0), Ok(()));
	});
}

fn settle_with(spare: Weight) {
	assert!(Seats::on_idle(System::block_number(), spare).all_lte(spare));
}

fn held() -> [u64; 3] {
	[1, 2, 3].map(Balances::reserved_balance)
}

#[test]
fn earlier_offenders_are_charged_the_increase_as_weight_allows_whatever_is_reported_meanwhile() {
	with_committee(&[50, 50, 100, 800], || {
		let one_offender = <() as sortition_consensus::WeightInfo>::settle(1);
		assert_eq!([report(1, 2, 0), report(2, 2, 0)], [Ok(()), Ok(())]);
		// A twentieth of the vote costs 2.25%, a tenth 9% and a fifth 36%, each rounded up.
		assert_eq!(held(), [48, 45, 100]);
		settle_with(Weight::zero());
		settle_with(one_offender);
		assert_eq!(held(), [45, 45, 100]);

		assert_eq!(report(3, 2, 0), Ok(()));
		settle_with(one_offender);
		assert_eq!(held(), [45, 32, 64]);
		settle_with(Weight::MAX);
		assert_eq!(held(), [32, 32, 64]);
	});
}

#[test]
fn an_offender_cannot_withdraw_while_an_increase_is_unsettled() {
	with_committee(&[50, 50, 100, 800], || {
		// The draw of epoch 1 is the last with its seat, in epoch 3.
		Sortition::leave(RuntimeOrigin::signed(1)).unwrap();
		run_to_session(5);
		assert_eq!([report(1, 3, 0), report(3, 3, 0)], [Ok(()), Ok(())]);
		run_to_session(6);
		let still_seated = pallet_sortition::Error::<Test>::StillSeated;
		assert_eq!(Sortition::withdraw(RuntimeOrigin::signed(1)), Err(still_seated.into()));
		settle_with(Weight::MAX);
		assert_eq!(held()[0], 39);
		assert_eq!(Sortition::withdraw(RuntimeOrigin::signed(1)), Ok(()));
	});
}
