//! Why a call fails.

#[frame_support::pallet_macros::pallet_section]
mod error_section {
	#[pallet::error]
	pub enum Error<T> {
		/// The pallet has no parameters yet. Governance must call `set_parameters`.
		NotConfigured,
		/// The account may not stand. A validator must set its session keys first.
		NotEligible,
		/// The account has a stake already. Use `add_stake`, or `resume` if it is paused.
		AlreadyJoined,
		/// The account has no active stake. Use `join`, or `cancel_unstake` for what is unbonding.
		NotJoined,
		/// The amount is zero. Name a positive amount.
		ZeroAmount,
		/// The stake would be under the minimum. Stake more, or use `leave`.
		BelowMinimum,
		/// The free balance does not cover the amount and the existential deposit. Stake less.
		InsufficientFunds,
		/// The list of candidates is full. Offer more than its smallest stake.
		ListFull,
		/// The amount exceeds the active stake. Unstake less, or use `leave`.
		MoreThanStaked,
		/// The amount exceeds what is unbonding. Name a smaller one.
		MoreThanUnbonding,
		/// Nothing has finished unbonding. Use `unstake` and wait for the delay.
		NothingUnlocked,
		/// A draw or a seat still holds the funds. Wait for the term and the delay to end.
		StillSeated,
		/// The account is paused already.
		AlreadyPaused,
		/// The account is not paused.
		NotPaused,
		/// Pausing the account could leave fewer entrants than the floor.
		NeededForFloor,
		/// All stakes together would exceed 2^128 - 1. Stake less.
		TotalStakeOverflow,
		/// The number of seats must be between 1 and `MaxSeats`.
		SeatsOutOfRange,
		/// The floor must be between 1 and the number of seats.
		FloorOutOfRange,
		/// The minimum stake must be at least 1.
		ZeroMinimum,
		/// The spread must be between 100 and 10,000 hundredths.
		SpreadOutOfRange,
		/// α must be between 0 and 1.
		AlphaOutOfRange,
		/// This runtime has no attestor for WRS tables. Choose another algorithm.
		WrsUnavailable,
		/// WRS fills at most 100 seats on chain. Ask for fewer, or choose another algorithm.
		TooManySeatsForWrs,
		/// The chain is not waiting for a WRS table.
		NoTableAwaited,
		/// The stake index contradicts itself. Only a migration can repair it.
		IndexCorrupt,
		/// The account was found silent, and its wait is not over. `Waits` gives the epoch.
		StillWaiting,
		/// `HookBudget` has no room for Plateau with that many seats. Ask for fewer, or use Graded.
		TooManySeatsForPlateau,
		/// Pausing the account would leave less than the least total stake.
		NeededForTotalStake,
		/// The account had no seat in that epoch, or the epoch is no longer remembered.
		NoSeat,
		/// No listener backs candidates. The runtime must name the delegation pallet in `Hooks`.
		NoBackers,
		/// The free balance would stay under the existential deposit. Transfer some funds to it first.
		BelowExistentialDeposit,
	}
}
