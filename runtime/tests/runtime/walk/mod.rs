//! A seeded random walk over the whole runtime: stakers, absentees, offenders and a careless Root.
//!
//! `SORTITION_WALK_STEPS` and `SORTITION_WALK_SEED` ask for another walk than the short default.

mod finality;
mod offences;
mod staking;

use crate::chain::*;
use frame_support::traits::fungible::Inspect;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use sp_runtime::{traits::Dispatchable, BuildStorage, DispatchResult};
use std::collections::BTreeMap;

/// The accounts that act. The other numbers are spare keys.
const ACCOUNTS: u8 = 8;
const STEPS_PER_COMMIT: u64 = 100;

struct Walk {
	rng: ChaCha8Rng,
	issuance: Balance,
	offences: offences::Offences,
	root: finality::Root,
	/// How often each thing of note happened.
	tally: BTreeMap<&'static str, u32>,
}

fn dispatch(origin: RuntimeOrigin, call: impl Into<RuntimeCall>) -> DispatchResult {
	call.into().dispatch(origin).map(|_| ()).map_err(|failure| failure.error)
}

/// The numbers of the keys in one of BABE's lists.
fn key_numbers(epoch: sp_consensus_babe::Epoch) -> Vec<u8> {
	epoch.authorities.into_iter().map(|(key, _)| number(&key.into_inner().into())).collect()
}

impl Walk {
	fn step(&mut self) {
		match self.rng.gen_range(0..100) {
			0..23 => self.author(next_slot()),
			23 => (0..EPOCH_SLOTS / 2).for_each(|_| self.author(next_slot())),
			24..28 => self.author(*Babe::current_epoch_start() + EPOCH_SLOTS),
			28 => {
				let skipped = self.rng.gen_range(2..5);
				self.author(*Babe::current_epoch_start() + skipped * EPOCH_SLOTS);
				self.note("skipped epochs");
			}
			29 => SILENT.set((1..=VALIDATORS).filter(|_| self.rng.gen_bool(0.3)).collect()),
			30..70 => self.stake(),
			70..78 => self.change_keys(),
			78..81 => self.govern(),
			81..92 => self.report(),
			_ => self.meddle_with_finality(),
		}
		assert_views_agree();
		self.assert_funds_are_conserved();
		self.assert_set_ids_agree();
	}

	fn author(&mut self, slot: u64) {
		let are_all_silent = |epoch| {
			SILENT.with_borrow(|silent| key_numbers(epoch).iter().all(|n| silent.contains(n)))
		};
		if are_all_silent(Babe::current_epoch()) || are_all_silent(Babe::next_epoch()) {
			SILENT.take();
		}
		let nodes_set = nodes().set_id;
		let held = pallet_sortition::TotalHeld::<Runtime>::get();
		author(slot, vec![]);
		// A block's spare weight charges earlier offenders what later reports have added.
		self.issuance -= held - pallet_sortition::TotalHeld::<Runtime>::get();

		let mut rewards = 0;
		for record in System::events() {
			use pallet_sortition::Event::*;
			match record.event {
				RuntimeEvent::Sortition(Rewarded { who, amount, .. }) => {
					let place = Session::validators().iter().position(|it| *it == who).unwrap();
					let key = key_numbers(Babe::current_epoch())[place];
					assert!(
						!SILENT.with_borrow(|silent| silent.contains(&key)),
						"absence was paid"
					);
					rewards += amount;
				}
				RuntimeEvent::Sortition(CommitteeSeated { .. }) => self.note("committees seated"),
				RuntimeEvent::Sortition(CommitteeKept { .. }) => self.note("committees kept"),
				RuntimeEvent::Sortition(WaitImposed { .. }) => self.note("silences"),
				RuntimeEvent::Seats(sortition_consensus::Event::RecoveryStarted { .. }) => {
					self.on_recovery_started(nodes_set)
				}
				_ => {}
			}
		}
		assert!([0, BLOCK_REWARD].contains(&rewards), "a block minted {rewards}");
		self.issuance += rewards;
	}

	fn assert_funds_are_conserved(&self) {
		let everyone = frame_system::Account::<Runtime>::iter_keys();
		assert_eq!(
			everyone.map(|who| Balances::total_balance(&who)).sum::<Balance>(),
			self.issuance
		);
		assert_eq!(Balances::total_issuance(), self.issuance);
	}

	fn note(&mut self, what: &'static str) {
		*self.tally.entry(what).or_default() += 1;
	}
}

fn setting(name: &str, default: u64) -> u64 {
	std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

#[test]
fn nothing_halts_the_chain_or_loses_funds_or_is_charged_twice() {
	let tokens = [100, 150, 200, 250, 300, 350];
	let mut config = genesis(Parameters::new(4, 2, UNIT), &tokens);
	config.balances.balances = (1..=ACCOUNTS + 1).map(|n| (account(n), 1 << 70)).collect();
	let mut state = sp_io::TestExternalities::from(config.build_storage().unwrap());
	let mut walk = Walk {
		rng: ChaCha8Rng::seed_from_u64(setting("SORTITION_WALK_SEED", 1)),
		issuance: state.execute_with(Balances::total_issuance),
		offences: Default::default(),
		root: Default::default(),
		tally: BTreeMap::new(),
	};
	state.execute_with(|| walk.author(next_slot()));
	for _ in 0..setting("SORTITION_WALK_STEPS", 3_000).div_ceil(STEPS_PER_COMMIT) {
		state.execute_with(|| (0..STEPS_PER_COMMIT).for_each(|_| walk.step()));
		// The overlay remembers every deleted key, which slows iteration down.
		state.commit_all().unwrap();
		BLOCKS.with_borrow_mut(|blocks| _ = blocks.drain(..blocks.len() - 1));
	}
	println!("{:#?}", walk.tally);
	for what in [
		"committees seated",
		"committees kept",
		"skipped epochs",
		"silences",
		"withdrawals",
		"offences charged",
		"repeated reports refused",
		"right recoveries",
		"wrong recoveries",
		"realignments",
		"steps with set ids in agreement",
	] {
		assert!(walk.tally.contains_key(what), "the walk had no {what}");
	}
}
