//! A session index that jumps, as it does when a tool forks a chain from its state.

use crate::{chain::*, equivocation::two_votes};
use sp_runtime::{BuildStorage, Storage};

const TOKENS: [Balance; 6] = [100, 200, 300, 400, 500, 1_500];

fn genesis_storage() -> Storage {
	genesis(Parameters::new(4, 2, UNIT), &TOKENS).build_storage().unwrap()
}

/// The state as it is, with the consensus pallets and the blocks taken from a new genesis.
fn forked_state() -> Storage {
	let accounts = frame_support::storage::storage_prefix(b"System", b"Account");
	let is_reset = |key: &[u8]| {
		let is_of = |pallet: &str| key.starts_with(&sp_io::hashing::twox_128(pallet.as_bytes()));
		["System", "Session", "Babe", "Grandpa", "Timestamp"].into_iter().any(is_of)
			&& !key.starts_with(&accounts)
	};
	let mut top = snapshot();
	top.retain(|key, _| !is_reset(key));
	top.extend(genesis_storage().top.into_iter().filter(|(key, _)| is_reset(key)));
	Storage { top, ..Storage::default() }
}

#[test]
fn a_fork_goes_on_drawing_with_true_weights_from_any_phase() {
	for blocks_into_epoch in [0, 2, 6] {
		let fork = with_storage(genesis_storage(), || {
			next_block();
			run_to_epoch(8);
			(0..blocks_into_epoch).for_each(|_| next_block());
			forked_state()
		});
		with_storage(fork, || {
			// The new genesis has settled the validators of the first two sessions.
			VIEWS_MUST_AGREE.set(false);
			next_block();
			let announced = Babe::next_epoch().authorities;
			next_epoch();
			assert_eq!(Babe::current_epoch().authorities, announced);
			next_epoch();
			VIEWS_MUST_AGREE.set(true);
			assert_views_agree();

			(0..2).for_each(|_| next_epoch());
			assert_eq!((Session::current_index(), committee().first_epoch), (4, 12));
			assert_eq!(nodes().set_id, Grandpa::current_set_id());
			let offender = number(&committee().members[0].account);
			let before = held(offender);
			assert_ok!(send(9, two_votes(offender)));
			assert!(held(offender) < before);
		});
	}
}

#[test]
fn a_leap_of_the_session_index_releases_no_stake_early() {
	with_storage(genesis_storage(), || {
		next_block();
		assert_ok!(Sortition::leave(signed(6)));
		run_to_epoch(3);
		pallet_session::CurrentIndex::<Runtime>::put(100);
		VIEWS_MUST_AGREE.set(false);
		next_epoch();
		assert_views_agree();
		let still_seated = pallet_sortition::Error::<Runtime>::StillSeated;
		assert_noop!(Sortition::withdraw(signed(6)), still_seated);
	});
}
