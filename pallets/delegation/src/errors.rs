//! Why a call fails.

#[frame_support::pallet_macros::pallet_section]
mod error_section {
	#[pallet::error]
	pub enum Error<T> {
		/// That account has no active stake. Name a candidate, or wait until it has joined.
		NotCandidate,
		/// The candidate takes no new delegators. Choose another, or ask it to call `set_open`.
		Closed,
		/// A candidate cannot delegate to itself. Use `add_stake`.
		OwnCandidacy,
		/// The account has nothing behind that candidate. Check the address, or use `delegate`.
		NoDelegation,
		/// The amount is zero. Name a positive amount.
		ZeroAmount,
		/// The delegation would be under `MinDelegation`. Keep at least that, or use `leave`.
		BelowMinimum,
		/// The free balance does not cover the amount and the existential deposit. Delegate less.
		InsufficientFunds,
		/// The amount exceeds what is delegated, net of slashes. Name less, or use `leave`.
		MoreThanDelegated,
		/// The amount exceeds what is unbonding, net of slashes. Name a smaller one.
		MoreThanUnbonding,
		/// All of the delegation is unbonding. Use `withdraw`, or `cancel_undelegate`.
		NothingDelegated,
		/// Nothing has finished unbonding. Use `undelegate` and wait for the delay.
		NothingUnlocked,
		/// A draw or a seat still holds the funds. Wait for the term and the delay to end.
		StillSeated,
		/// The rewards are under one unit. Wait until the candidate has been paid.
		NoRewards,
		/// The free balance would stay under the existential deposit. Transfer some funds to it first.
		BelowExistentialDeposit,
		/// The delegator has not chosen to compound. It can call `set_compounding`.
		NotCompounding,
		/// The commission is over `MaxCommission`. Ask for that at most.
		CommissionOverCap,
		/// More slashes are unsettled than one call can replay. Call `settle`, then try again.
		SettleFirst,
		/// The delegation is in too many parts. Use `withdraw`, wait some epochs, or use `leave`.
		TooManyParts,
		/// Too many unbondings were cancelled lately. Wait some epochs, or withdraw and delegate again.
		TooManyCancellations,
	}
}
