//! A naive reference for one candidate's delegators: every fund by itself, in exact fractions.
//!
//! It learns from `pallet-sortition` when the index has followed, and which seats were won. It
//! reads nothing of the pallet that it is compared with.

use crate::chain::*;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;
use pallet_sortition::{CurrentPhase, LastDraw, Members, Terms};
use std::collections::{BTreeMap, BTreeSet};

pub type Exact = BigRational;

pub fn exact(amount: u128) -> Exact {
	BigInt::from(amount).into()
}

#[derive(Clone)]
struct Fund {
	owner: u64,
	amount: Exact,
	unlock_epoch: Option<u32>,
	is_in_index: bool,
	/// How much of it each draw counted.
	frozen: BTreeMap<u32, Exact>,
}

impl Fund {
	fn split_off(&mut self, amount: Exact) -> Self {
		let part = &amount / &self.amount;
		let frozen = self.frozen.iter().map(|(draw, all)| (*draw, all * &part)).collect();
		let other = Self { amount, frozen, ..self.clone() };
		self.amount -= &other.amount;
		self.frozen.iter_mut().for_each(|(draw, all)| *all -= &other.frozen[draw]);
		other
	}

	/// The greater, the earlier it was behind the candidate.
	fn seniority(&self, live: &[u32]) -> Vec<bool> {
		live.iter().map(|draw| self.frozen.contains_key(draw)).chain([self.is_in_index]).collect()
	}
}

#[derive(Default)]
pub struct Model {
	pub candidate: u64,
	funds: Vec<Fund>,
	pub earned: BTreeMap<u64, Exact>,
	pub lost: BTreeMap<u64, Exact>,
	last_draw: u32,
	slashed: BTreeMap<u32, u128>,
	forfeited: BTreeSet<u32>,
	index_counts_slashed_stake: bool,
	/// Each commission that stands or is announced, with the first term that it applies to.
	commissions: Vec<(u32, Perbill)>,
}

impl Model {
	pub fn new(candidate: u64) -> Self {
		Self { candidate, commissions: vec![(0, Perbill::zero())], ..Self::default() }
	}

	/// To be called after every block and every call.
	pub fn observe(&mut self) {
		if Ledgers::<Test>::get(self.candidate).is_none_or(|ledger| !ledger.queued) {
			self.funds.iter_mut().for_each(|fund| fund.is_in_index = fund.unlock_epoch.is_none());
			self.index_counts_slashed_stake = false;
		}
		let draw = LastDraw::<Test>::get();
		if std::mem::replace(&mut self.last_draw, draw) < draw {
			for fund in self.funds.iter_mut().filter(|fund| fund.is_in_index) {
				fund.frozen.insert(draw, fund.amount.clone());
			}
			self.forfeited.extend(self.index_counts_slashed_stake.then_some(draw));
		}
	}

	fn sum(&self, owner: u64, counts: impl Fn(&Fund) -> bool) -> Exact {
		let funds = self.funds.iter().filter(|fund| fund.owner == owner && counts(fund));
		funds.map(|fund| &fund.amount).sum()
	}

	pub fn stake(&self, owner: u64) -> Exact {
		self.sum(owner, |fund| fund.unlock_epoch.is_none())
	}

	pub fn unbonding(&self, owner: u64) -> Exact {
		self.sum(owner, |fund| fund.unlock_epoch.is_some())
	}

	pub fn withdrawable(&self, owner: u64) -> Exact {
		self.sum(owner, self.is_free())
	}

	/// The delay is over, and so is the delay after every term that the funds won or may yet win.
	fn is_free(&self) -> impl Fn(&Fund) -> bool {
		let (now, terms, phase) =
			(Sortition::epoch(), Terms::<Test>::get(), CurrentPhase::<Test>::get());
		let is_long_over = |place: usize| {
			terms.get(place + 1).is_some_and(|next| next.first_epoch + Delay::get() <= now)
		};
		let recent = terms.iter().enumerate().filter(|(place, _)| !is_long_over(*place));
		let has_seat = |draw: &u32| {
			Members::<Test>::get(draw).unwrap().iter().any(|it| it.account == self.candidate)
		};
		let is_indexed = Ledgers::<Test>::get(self.candidate).is_some_and(|it| it.indexed > 0);
		let undecided = phase.clone().freeze().map(|freeze| freeze.number).filter(|_| is_indexed);
		let seats = recent.map(|(_, term)| term.draw).chain(phase.drawn()).filter(has_seat);
		let binding: Vec<u32> = seats.chain(undecided).collect();
		move |fund| {
			let is_bound = (is_indexed && fund.is_in_index)
				|| binding.iter().any(|draw| fund.frozen.contains_key(draw));
			fund.unlock_epoch.is_some_and(|epoch| epoch <= now) && !is_bound
		}
	}

	pub fn delegate(&mut self, owner: u64, amount: u128) {
		let (amount, frozen) = (exact(amount), BTreeMap::new());
		self.funds.push(Fund { owner, amount, unlock_epoch: None, is_in_index: false, frozen });
	}

	pub fn undelegate(&mut self, owner: u64, amount: Exact) {
		let live = Sortition::live_draws();
		self.funds.sort_by_cached_key(|fund| fund.seniority(&live));
		self.turn(owner, amount, Some(Sortition::epoch() + Delay::get()));
	}

	pub fn cancel(&mut self, owner: u64, amount: u128) {
		let (live, now) = (Sortition::live_draws(), Sortition::epoch());
		let order = |fund: &Fund| (fund.unlock_epoch.max(Some(now)), fund.seniority(&live));
		self.funds.sort_by_cached_key(|fund| std::cmp::Reverse(order(fund)));
		self.turn(owner, exact(amount), None);
	}

	/// Turns active funds into unbonding ones or the reverse, in the order in which they are listed.
	fn turn(&mut self, owner: u64, mut amount: Exact, unlock_epoch: Option<u32>) {
		let mut turned = Vec::new();
		for fund in self.funds.iter_mut().filter(|fund| fund.owner == owner) {
			let part = amount.clone().min(fund.amount.clone());
			if fund.unlock_epoch.is_some() != unlock_epoch.is_some() && !part.is_zero() {
				amount -= &part;
				turned.push(Fund { unlock_epoch, ..fund.split_off(part) });
			}
		}
		self.funds.extend(turned);
		self.funds.retain(|fund| !fund.amount.is_zero());
	}

	pub fn withdraw(&mut self, owner: u64) {
		let is_free = self.is_free();
		self.funds.retain(|fund| !(fund.owner == owner && is_free(fund)));
	}

	fn commission(&self) -> Perbill {
		let began = Sortition::sitting_term().unwrap().first_epoch;
		self.commissions.iter().rfind(|(from, _)| *from <= began).unwrap().1
	}

	pub fn set_commission(&mut self, rate: Perbill) {
		let (now, (date, announced)) = (self.commission(), *self.commissions.last().unwrap());
		let from = match rate {
			_ if rate <= now => 0,
			_ if rate <= announced => date,
			_ => Sortition::epoch() + Delay::get() + 4,
		};
		self.commissions = vec![(0, now), (from, rate)];
	}

	/// All that was behind the seat of `draw`.
	pub fn backing_in(&self, draw: u32) -> Exact {
		self.funds.iter().filter_map(|fund| fund.frozen.get(&draw)).sum()
	}

	/// Returns whether the seat is paid at all.
	pub fn pay(&mut self, draw: u32, seat_stake: u128, amount: u128) -> bool {
		let left = exact(1) - exact(self.commission().deconstruct().into()) / exact(1_000_000_000);
		let rate = exact(amount) * left / exact(seat_stake);
		let is_paid = !self.forfeited.contains(&draw);
		for fund in self.funds.iter().filter(|_| is_paid) {
			if let Some(frozen) = fund.frozen.get(&draw) {
				*self.earned.entry(fund.owner).or_default() += frozen * &rate;
			}
		}
		is_paid
	}

	pub fn slash(&mut self, draw: u32, seat_stake: u128, amount: u128) {
		let taken = self.slashed.entry(draw).or_default();
		let left = seat_stake - *taken;
		*taken += amount.min(left);
		let fraction = exact(amount.min(left)) / exact(left.max(1));
		for fund in self.funds.iter_mut().filter(|fund| fund.frozen.contains_key(&draw)) {
			let loss = &fund.amount * &fraction;
			fund.amount -= &loss;
			*self.lost.entry(fund.owner).or_default() += loss;
		}
		self.forfeited.extend(0..=self.last_draw);
		self.index_counts_slashed_stake = true;
	}
}
