//! How other pallets read the committee.

use crate::{
	history::History, Config, CurrentEpoch, EpochIndex, Member, Pallet, Seat, Term, TOTAL_WEIGHT,
};
use sp_std::{collections::btree_set::BTreeSet, vec::Vec};

/// A part of the vote, as a numerator and a denominator. Thirds are exact, unlike in a `Perbill`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quorum {
	/// This part or more.
	AtLeast(u32, u32),
	/// Strictly more than this part.
	MoreThan(u32, u32),
}

impl Quorum {
	/// More than two thirds: the threshold of Byzantine agreement.
	pub const SUPERMAJORITY: Self = Self::MoreThan(2, 3);

	/// Whether those of `members` that `approves` picks reach this part of the vote.
	pub fn is_met<AccountId>(
		self,
		members: &[Member<AccountId>],
		mut approves: impl FnMut(&AccountId) -> bool,
	) -> bool {
		let approving = members.iter().filter(|member| approves(&member.account));
		// Votes sum to under 2^60 and each factor is under 2^32, so nothing overflows.
		let vote: u128 = approving.map(|member| u128::from(member.weight)).sum();
		let (Self::AtLeast(numerator, denominator) | Self::MoreThan(numerator, denominator)) = self;
		let held = vote * u128::from(denominator);
		let needed = u128::from(TOTAL_WEIGHT) * u128::from(numerator);
		match self {
			Self::AtLeast(..) => held >= needed,
			Self::MoreThan(..) => held > needed,
		}
	}
}

/// A committee whose members have unequal votes.
pub trait CommitteeProvider<AccountId: PartialEq> {
	/// The epoch in progress.
	fn epoch() -> EpochIndex;

	/// The members that sit in `epoch`, if that is decided and still remembered.
	fn members_in(epoch: EpochIndex) -> Option<Vec<Member<AccountId>>>;

	/// The members that sit now. `None` until the first committee is seated.
	fn current() -> Option<Vec<Member<AccountId>>> {
		Self::members_in(Self::epoch())
	}

	/// The members that sit in the next epoch, be they new or the current ones.
	fn next() -> Option<Vec<Member<AccountId>>> {
		Self::members_in(Self::epoch().checked_add(1)?)
	}

	/// The vote of `who` now, out of [`TOTAL_WEIGHT`], if it sits.
	fn weight_of(who: &AccountId) -> Option<u64> {
		Some(Member::find(&Self::current()?, who)?.weight)
	}

	/// Whether `accounts` hold `quorum` of the vote now. Repeats and outsiders add nothing.
	fn holds(accounts: &[AccountId], quorum: Quorum) -> bool {
		Self::current().is_some_and(|members| quorum.is_met(&members, |who| accounts.contains(who)))
	}
}

impl<T: Config> CommitteeProvider<T::AccountId> for Pallet<T> {
	fn epoch() -> EpochIndex {
		CurrentEpoch::<T>::get()
	}

	fn members_in(epoch: EpochIndex) -> Option<Vec<Member<T::AccountId>>> {
		History::<T>::load().members_in(epoch)
	}

	fn weight_of(who: &T::AccountId) -> Option<u64> {
		Some(Self::seat_in(Self::epoch(), who)?.weight)
	}

	fn holds(accounts: &[T::AccountId], quorum: Quorum) -> bool {
		let accounts: BTreeSet<&T::AccountId> = accounts.iter().collect();
		Self::current().is_some_and(|members| quorum.is_met(&members, |who| accounts.contains(who)))
	}
}

impl<T: Config> Pallet<T> {
	/// The term in progress. `None` until the first committee is seated.
	pub fn sitting_term() -> Option<Term> {
		History::<T>::load().sitting()
	}

	/// The seat of `who` in `epoch`, if that is decided and still remembered. It reads four small
	/// items, however large the committee is.
	pub fn seat_in(epoch: EpochIndex, who: &T::AccountId) -> Option<Seat> {
		History::<T>::seat_of(History::<T>::load().term_in(epoch).ok()?.draw, who)
	}
}
