//! A long seeded sequence of calls, slashes and blocks.

use crate::chain::*;
use frame_support::traits::fungible::Inspect;
use pallet_sortition::{Call, TotalHeld};
use rand::{seq::SliceRandom, Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use sp_runtime::traits::Dispatchable;
use std::collections::BTreeMap;

const STEPS: u32 = 100_000;
const ACCOUNTS: u64 = 12;

fn random_call(rng: &mut ChaCha8Rng) -> (RuntimeOrigin, Call<Test>) {
	let amount =
		[0, 1, rng.gen_range(0..200), rng.gen_range(0..2_000), u128::MAX][rng.gen_range(0..5)];
	let staker = signed(rng.gen_range(1..=ACCOUNTS));
	match rng.gen_range(0..100) {
		0..25 => (staker, Call::join { stake: amount }),
		25..35 => (staker, Call::add_stake { amount }),
		35..50 => (staker, Call::unstake { amount }),
		50..58 => (staker, Call::cancel_unstake { amount }),
		58..76 => (staker, Call::withdraw {}),
		76..80 => (staker, Call::pause {}),
		80..94 => (staker, Call::resume {}),
		94..97 => (staker, Call::leave {}),
		97 => (root(), Call::set_seats { seats: rng.gen_range(0..7), floor: rng.gen_range(0..4) }),
		98 => (root(), Call::set_algorithm { algorithm: *Algorithm::ALL.choose(rng).unwrap() }),
		_ => (root(), Call::set_min_stake { min_stake: rng.gen_range(0..100) }),
	}
}

/// Every seat that can still be slashed has its whole stake behind it, less what was slashed.
fn assert_seats_are_backed(slashed: &BTreeMap<u64, Vec<(u64, u128)>>) {
	let now = Sortition::epoch();
	for epoch in now.saturating_sub(DELAY)..=now + 1 {
		let Committee { members, record, .. } = Sortition::committee(Some(epoch)).unwrap();
		// A slash shortly before the freeze may not have reached the index in time.
		let since = record.draw.map_or(0, |draw| draw.freeze.frozen_at.saturating_sub(1));
		for member in members {
			let slashes = slashed.get(&member.account).into_iter().flatten().rev();
			let lost: u128 = slashes.take_while(|(at, _)| *at >= since).map(|(_, lost)| lost).sum();
			assert!(held(member.account) + lost >= member.stake, "{member:?} in epoch {epoch}");
		}
	}
}

/// The members of `epoch` that have their seat's stake, and lost none since its freeze.
fn deserving_members(
	epoch: u32,
	slashed: &BTreeMap<u64, Vec<(u64, u128)>>,
) -> impl Iterator<Item = pallet_sortition::Member<u64>> + '_ {
	let Committee { members, record, .. } = Sortition::committee(Some(epoch)).unwrap();
	let frozen_at = record.draw.map_or(0, |draw| draw.freeze.frozen_at);
	members.into_iter().filter(move |seat| {
		let mut slashes = slashed.get(&seat.account).into_iter().flatten();
		held(seat.account) >= seat.stake && !slashes.any(|(at, lost)| *at >= frozen_at && *lost > 0)
	})
}

#[test]
fn invariants_hold_and_funds_are_conserved() {
	MaxCandidates::set(8);
	let mut chain = start(Parameters::new(4, 2, 20), &[100, 200, 300, 400, 500, 600]);
	chain.execute_with(|| {
		(7..=ACCOUNTS).for_each(|who| done(Balances::force_set_balance(root(), who, FREE)));
	});
	let mut rng = ChaCha8Rng::seed_from_u64(6);
	let mut expected = chain.execute_with(Balances::total_issuance);
	let (mut accepted, mut slashed) = (0, BTreeMap::<u64, Vec<(u64, u128)>>::new());
	for _ in 0..STEPS / 1_000 {
		chain.execute_with(|| {
			for _ in 0..1_000 {
				let who = rng.gen_range(1..=ACCOUNTS);
				match rng.gen_range(0..100) {
					0..8 => {
						let epoch = Sortition::epoch();
						System::reset_events();
						next_block();
						if Sortition::epoch() > epoch {
							let paid = deserving_members(epoch, &slashed);
							let whole = u128::from(TOTAL_WEIGHT);
							expected += paid
								.map(|seat| REWARD * u128::from(seat.weight) / whole)
								.sum::<u128>();
						}
						assert_seats_are_backed(&slashed);
						assert_eq!(Balances::total_issuance(), expected);
					}
					8 => {
						let lost = Sortition::slash(&who, rng.gen_range(0..500)).unwrap();
						slashed.entry(who).or_default().push((System::block_number(), lost));
						expected -= lost;
					}
					9 => Keyless::set(Vec::from_iter(rng.gen_bool(0.3).then_some(who))),
					_ => {
						let (origin, call) = random_call(&mut rng);
						accepted += u32::from(RuntimeCall::from(call).dispatch(origin).is_ok());
					}
				}
			}
			let everyone = || frame_system::Account::<Test>::iter_keys();
			assert_eq!(everyone().map(|who| Balances::total_balance(&who)).sum::<u128>(), expected);
			assert_eq!(everyone().map(held).sum::<u128>(), TotalHeld::<Test>::get());
		});
		// The overlay remembers every deleted key, which slows iteration down.
		chain.commit_all().unwrap();
	}
	let draws = chain.execute_with(pallet_sortition::LastDraw::<Test>::get);
	assert!(accepted > STEPS / 10 && draws > 300, "{accepted} calls passed, in {draws} draws");
}
