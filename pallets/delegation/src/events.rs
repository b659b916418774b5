//! What the pallet announces.

#[frame_support::pallet_macros::pallet_section]
mod event_section {
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	pub enum Event<T: Config> {
		/// Funds were put on hold behind a candidate.
		Delegated {
			/// The delegator.
			who: T::AccountId,
			/// The candidate.
			candidate: T::AccountId,
			/// How much.
			amount: Stake,
		},
		/// Delegated funds began to unbond.
		Undelegated {
			/// The delegator.
			who: T::AccountId,
			/// The candidate.
			candidate: T::AccountId,
			/// How much.
			amount: Stake,
			/// The first epoch in which they can be withdrawn, unless a seat still holds them.
			unlock_epoch: EpochIndex,
		},
		/// Unbonding funds were put behind their candidate again.
		UndelegationCancelled {
			/// The delegator.
			who: T::AccountId,
			/// The candidate.
			candidate: T::AccountId,
			/// How much.
			amount: Stake,
		},
		/// Funds came off hold.
		Withdrawn {
			/// The delegator.
			who: T::AccountId,
			/// The candidate.
			candidate: T::AccountId,
			/// How much.
			amount: Stake,
		},
		/// Rewards were minted into a delegator's account.
		Claimed {
			/// The delegator.
			who: T::AccountId,
			/// The candidate.
			candidate: T::AccountId,
			/// How much.
			amount: Stake,
		},
		/// A delegator's part of one or more slashes was taken from its account.
		Slashed {
			/// The delegator.
			who: T::AccountId,
			/// The candidate.
			candidate: T::AccountId,
			/// How much.
			amount: Stake,
		},
		/// A part of a seat's pay became its delegators' to claim.
		PayShared {
			/// The candidate.
			candidate: T::AccountId,
			/// Their part together, after commission.
			amount: Stake,
			/// The epoch in which it was earned.
			epoch: EpochIndex,
		},
		/// A part of a seat's slash fell on its delegators. Each pays when it is next settled.
		SlashShared {
			/// The candidate.
			candidate: T::AccountId,
			/// Their part together, unless slashes for other seats have left less.
			amount: Stake,
			/// The draw that gave the seat.
			draw: DrawIndex,
		},
		/// A candidate chose its commission.
		CommissionSet {
			/// The candidate.
			candidate: T::AccountId,
			/// The new commission.
			commission: Perbill,
			/// A rise applies to terms that begin in this epoch or later. `None` means at once.
			from_epoch: Option<EpochIndex>,
		},
		/// A candidate opened or closed itself to new delegators.
		OpenSet {
			/// The candidate.
			candidate: T::AccountId,
			/// Whether it takes them.
			is_open: bool,
		},
		/// A delegator chose whether to compound.
		CompoundingSet {
			/// The delegator.
			who: T::AccountId,
			/// The candidate.
			candidate: T::AccountId,
			/// Whether anyone may add its rewards to its stake.
			compounds: bool,
		},
	}
}
