//! Seeded random histories, in which the pallet must agree with the naive model after every step.

use crate::{
	chain::*,
	model::{exact, Exact, Model},
};
use frame_support::traits::fungible::Inspect;
use pallet_sortition::{Parameters, Terms};
use rand::{seq::SliceRandom, Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use sortition_delegation::DelegationView;
use std::collections::BTreeMap;

/// Amounts are about this large, so that a mistake cannot pass for rounding.
const TOKEN: u128 = 1_000_000_000_000;
const CANDIDATES: [u64; 3] = [1, 2, 3];
const DELEGATORS: [u64; 4] = [10, 11, 12, 13];
/// The most lots of a delegation in the mock. A slash rounds each by less than a unit.
const MOST_LOTS: u128 = 24;

/// What the test knows of one delegation, beside the model.
#[derive(Default)]
struct Tally {
	claimed: u128,
	/// By how much rounding may have put its funds under the exact ones.
	funds_slack: u128,
	/// The same for its rewards, which those units would have earned.
	rewards_slack: u128,
}

struct History {
	random: ChaCha8Rng,
	models: Vec<Model>,
	tallies: BTreeMap<(u64, u64), Tally>,
	seen: BTreeMap<&'static str, u32>,
}

fn delegation(who: u64, candidate: u64) -> DelegationView<u64> {
	let found = Delegation::delegations(who).into_iter().find(|view| view.candidate == candidate);
	let (stake, unbonding, withdrawable, rewards, compounds) = Default::default();
	found.unwrap_or(DelegationView {
		candidate,
		stake,
		unbonding,
		withdrawable,
		rewards,
		compounds,
	})
}

fn unbonding(view: &DelegationView<u64>) -> u128 {
	view.unbonding.iter().map(|part| part.amount).sum()
}

impl History {
	fn amount(&mut self, most: u128) -> u128 {
		self.random.gen_range(1..=most.max(1))
	}

	fn step(&mut self) {
		let place = self.random.gen_range(0..CANDIDATES.len());
		let happened = match self.random.gen_range(0..100) {
			0..=29 => self.block(),
			30..=69 => self.delegators_call(place),
			70..=86 => self.pay(place),
			87..=90 => self.slash(place),
			_ => self.candidates_call(place),
		};
		*self.seen.entry(happened).or_default() += 1;
		self.models.iter_mut().for_each(Model::observe);
		System::reset_events();
	}

	fn block(&mut self) -> &'static str {
		let is_turn = (System::block_number() + 1).is_multiple_of(EPOCH.into());
		let has_room = is_turn || self.random.gen_bool(0.75);
		if self.random.gen_bool(if HasEntropy::get() { 0.02 } else { 0.1 }) {
			HasEntropy::set(!HasEntropy::get());
		}
		HaveKeys::set(self.random.gen_bool(0.93));
		let (was_frozen, epoch) = (is_frozen(), Sortition::epoch());
		if has_room {
			next_block();
		} else {
			next_block_without_following();
		}
		HaveKeys::set(true);
		let is_behind = Ledgers::<Test>::iter_values().any(|ledger| ledger.queued);
		match () {
			_ if is_frozen() && !was_frozen && is_behind => "a freeze with a backlog",
			_ if Sortition::epoch() > epoch && Sortition::next_committee().is_none() => {
				"a kept committee"
			}
			_ => "a block",
		}
	}

	fn delegators_call(&mut self, place: usize) -> &'static str {
		let (who, candidate) = (*DELEGATORS.choose(&mut self.random).unwrap(), CANDIDATES[place]);
		let (before, origin) = (delegation(who, candidate), signed(who));
		let added = self.amount(1_000 * TOKEN);
		let (some_active, some_unbonding) =
			(self.amount(before.stake), self.amount(unbonding(&before)));
		let model = &mut self.models[place];
		let (name, outcome) = match self.random.gen_range(0..14) {
			0..=2 => {
				let outcome = Delegation::delegate(origin, candidate, added);
				("delegate", outcome.map(|()| model.delegate(who, added)))
			}
			3..=5 => {
				let outcome = Delegation::undelegate(origin, candidate, some_active);
				("undelegate", outcome.map(|()| model.undelegate(who, exact(some_active))))
			}
			6 => {
				let outcome = Delegation::leave(origin, candidate);
				("leave", outcome.map(|()| model.undelegate(who, model.stake(who))))
			}
			7 | 8 => {
				let outcome = Delegation::cancel_undelegate(origin, candidate, some_unbonding);
				("cancel", outcome.map(|()| model.cancel(who, some_unbonding)))
			}
			9 | 10 => {
				let outcome = Delegation::withdraw(origin, candidate);
				let is_due = before.withdrawable > 0 && outcome != Err(Error::SettleFirst.into());
				assert!(outcome.is_ok() || !is_due, "{outcome:?}");
				("withdraw", outcome.map(|()| model.withdraw(who)))
			}
			11 => ("claim", Delegation::claim(origin, candidate)),
			12 => {
				let outcome = Delegation::set_compounding(origin, candidate, true)
					.and_then(|()| Delegation::compound(signed(19), who, candidate));
				("compound", outcome.map(|()| model.delegate(who, before.rewards)))
			}
			_ => ("settle", Delegation::settle(signed(19), who, candidate)),
		};
		let claimed = before.rewards - delegation(who, candidate).rewards;
		let tally = self.tallies.entry((who, candidate)).or_default();
		tally.claimed += claimed;
		// A delegation that ends gives up its fraction of a unit.
		tally.rewards_slack += u128::from(
			Delegation::delegations(who).iter().all(|it| it.candidate != candidate)
				&& outcome.is_ok(),
		);
		match outcome {
			Ok(()) => name,
			Err(sp_runtime::DispatchError::Module(_)) => "a refusal",
			Err(fault) => panic!("{name}: {fault:?}"),
		}
	}

	fn candidates_call(&mut self, place: usize) -> &'static str {
		let (candidate, amount) = (CANDIDATES[place], self.amount(300 * TOKEN));
		let origin = signed(candidate);
		let outcome = match self.random.gen_range(0..16) {
			0 | 1 => Sortition::unstake(origin, amount),
			2 | 3 => Sortition::add_stake(origin, amount),
			4 => Sortition::leave(origin),
			5 => Sortition::pause(origin),
			6 | 7 => Sortition::withdraw(origin),
			8 => Delegation::set_open(origin, self.random.gen_bool(0.7)),
			9 | 10 => {
				let rate = Perbill::from_parts(self.random.gen_range(0..=500_000_000));
				let outcome = Delegation::set_commission(origin, rate);
				return outcome.map_or("a refusal", |()| {
					self.models[place].set_commission(rate);
					"commission"
				});
			}
			_ => self.stand_again(place),
		};
		outcome.map_or("a refusal", |()| "a candidate's call")
	}

	fn stand_again(&mut self, place: usize) -> sp_runtime::DispatchResult {
		let candidate = CANDIDATES[place];
		if Delegation::backing(candidate).is_none() {
			self.models[place].set_commission(Perbill::zero());
		}
		Sortition::join(signed(candidate), 500 * TOKEN)
			.or_else(|_| Sortition::resume(signed(candidate)))
	}

	fn pay(&mut self, place: usize) -> &'static str {
		let candidate = CANDIDATES[place];
		let Some(seat) = Sortition::seat_in(Sortition::epoch(), &candidate) else {
			return "no seat";
		};
		let (amount, before) = (self.amount(TOKEN), Balances::free_balance(candidate));
		Sortition::pay_author(&candidate, amount);
		let (draw, model) = (Sortition::sitting_term().unwrap().draw, &mut self.models[place]);
		let owed_before: Exact = model.earned.values().sum();
		if !model.pay(draw, seat.stake, amount) {
			assert_eq!(Balances::free_balance(candidate), before);
			return "no pay for a forfeited seat";
		}
		let rest = exact(amount) - (model.earned.values().sum::<Exact>() - owed_before);
		let own = exact(Balances::free_balance(candidate) - before);
		assert!(&own - &rest < exact(1) && rest - own < exact(2), "the candidate's part differs");
		assert!(model.backing_in(draw) < exact(seat.stake));
		for who in DELEGATORS {
			let tally = self.tallies.entry((who, candidate)).or_default();
			tally.rewards_slack += (tally.funds_slack * amount).div_ceil(seat.stake);
		}
		"pay"
	}

	fn slash(&mut self, place: usize) -> &'static str {
		let (candidate, now) = (CANDIDATES[place], Sortition::epoch());
		let epoch = now.saturating_sub(self.random.gen_range(0..=Delay::get()));
		let Some(seat) = Sortition::seat_in(epoch, &candidate) else { return "no seat" };
		let draw =
			Terms::<Test>::get().iter().rfind(|term| term.first_epoch <= epoch).unwrap().draw;
		let amount =
			if self.random.gen_bool(0.05) { seat.stake } else { self.amount(seat.stake / 5) };
		assert_ok!(Sortition::slash_seat(&candidate, epoch, amount));
		self.models[place].slash(draw, seat.stake, amount);
		for who in DELEGATORS {
			self.tallies.entry((who, candidate)).or_default().funds_slack += MOST_LOTS;
		}
		if epoch < now {
			"a late slash"
		} else {
			"a slash"
		}
	}

	fn compare(&mut self) {
		for who in DELEGATORS {
			let (mut wealth, mut slack) = (exact(FUNDS), 0);
			let mut unsettled = held(who);
			for model in &self.models {
				let view = delegation(who, model.candidate);
				let tally = self.tallies.entry((who, model.candidate)).or_default();
				let funds = [
					("stake", view.stake, model.stake(who)),
					("unbonding", unbonding(&view), model.unbonding(who)),
					("withdrawable", view.withdrawable, model.withdrawable(who)),
				];
				for (name, found, due) in funds {
					let slack = exact(tally.funds_slack);
					let is_near = &due - &slack <= exact(found) && exact(found) <= &due + &slack;
					assert!(is_near, "{name} of {who}: {found}, and not {}", due.floor());
				}
				let earned = model.earned.get(&who).cloned().unwrap_or_default();
				assert_rounded_down(tally.claimed + view.rewards, earned, tally.rewards_slack + 2);
				wealth += exact(tally.claimed) - model.lost.get(&who).cloned().unwrap_or_default();
				slack += tally.funds_slack;
				unsettled -= view.stake + unbonding(&view);
			}
			assert_rounded_down(Balances::total_balance(&who) - unsettled, wealth, slack);
		}
	}
}

#[track_caller]
fn assert_rounded_down(found: u128, due: Exact, slack: u128) {
	assert!(exact(found) <= due, "{found} is more than the exact {}", due.floor());
	assert!(due <= exact(found + slack), "{found} is over {slack} short of {}", due.floor());
}

fn setting(name: &str, default: u64) -> u64 {
	std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

#[test]
fn the_pallet_agrees_with_the_model() {
	let mut seen = BTreeMap::new();
	for seed in 0..setting("SORTITION_HISTORIES", 8) {
		let mut config = genesis(&[]);
		config.sortition.parameters = Some(Parameters::new(2, 1, 100 * TOKEN));
		config.sortition.stakers = CANDIDATES.map(|who| (who, 500 * TOKEN)).into();
		HasEntropy::set(true);
		run_from(config, || {
			let (random, models) = (ChaCha8Rng::seed_from_u64(seed), CANDIDATES.map(Model::new));
			let (tallies, so_far) = (BTreeMap::new(), std::mem::take(&mut seen));
			let mut history = History { random, models: models.into(), tallies, seen: so_far };
			history.models.iter_mut().for_each(Model::observe);
			println!("seed {seed}");
			for _ in 0..600 {
				history.step();
				history.compare();
			}
			seen = history.seen;
		});
	}
	println!("{seen:?}");
	let calls = ["delegate", "undelegate", "leave", "cancel", "withdraw", "claim", "compound"];
	let others = ["settle", "commission", "pay", "a late slash", "no pay for a forfeited seat"];
	let cycles = ["a freeze with a backlog", "a kept committee"];
	for kind in calls.into_iter().chain(others).chain(cycles) {
		assert!(seen.get(kind) >= Some(&5), "too few histories have {kind}");
	}
}
