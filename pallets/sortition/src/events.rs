//! What the pallet announces.

#[frame_support::pallet_macros::pallet_section]
mod event_section {
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	pub enum Event<T: Config> {
		/// An account became a candidate.
		Joined {
			/// The account.
			who: T::AccountId,
			/// The stake that it stands with.
			stake: Stake,
		},
		/// An account added to its stake.
		StakeAdded {
			/// The account.
			who: T::AccountId,
			/// What it added.
			amount: Stake,
		},
		/// Stake began to unbond.
		Unstaked {
			/// The account.
			who: T::AccountId,
			/// What it unstaked.
			amount: Stake,
			/// The first epoch in which it can withdraw, unless a seat holds the funds.
			unlock_epoch: EpochIndex,
		},
		/// Unbonding funds are at stake again.
		UnstakeCancelled {
			/// The account.
			who: T::AccountId,
			/// What it put back.
			amount: Stake,
		},
		/// Funds were released.
		Withdrawn {
			/// The account.
			who: T::AccountId,
			/// What it got back.
			amount: Stake,
		},
		/// A candidate stands in no further draw until it resumes.
		Paused {
			/// The account.
			who: T::AccountId,
			/// Why.
			reason: PauseReason,
		},
		/// A paused account stands again.
		Resumed {
			/// The account.
			who: T::AccountId,
		},
		/// An account has no active stake left.
		Left {
			/// The account.
			who: T::AccountId,
		},
		/// Held funds were taken.
		Slashed {
			/// The account.
			who: T::AccountId,
			/// What it lost.
			amount: Stake,
		},
		/// The parameters changed. They apply from the next freeze.
		ParametersSet {
			/// The new parameters.
			parameters: Parameters,
		},
		/// The entrants and parameters of a draw are fixed.
		Frozen {
			/// The draw's number.
			draw: DrawIndex,
			/// How many entrants there are.
			candidates: u32,
			/// The sum of their stakes.
			total_stake: Stake,
		},
		/// A member vouched for a WRS table.
		TableAttested {
			/// The member.
			who: T::AccountId,
			/// The table's hash.
			table: Hash32,
		},
		/// A WRS table will be used for a draw.
		TableAdopted {
			/// The draw's number.
			draw: DrawIndex,
			/// The table's hash.
			table: Hash32,
		},
		/// Graded drew instead of the chosen algorithm.
		FellBack {
			/// The draw's number.
			draw: DrawIndex,
			/// Why.
			cause: Fallback,
		},
		/// A committee was drawn. It is queued when the next epoch starts.
		Drawn {
			/// The draw's number.
			draw: DrawIndex,
			/// The algorithm that drew.
			algorithm: Algorithm,
			/// The seed.
			seed: Seed,
		},
		/// No algorithm could draw. The next freeze comes in the next epoch.
		DrawFailed {
			/// The draw's number.
			draw: DrawIndex,
			/// What went wrong.
			error: sortition_algorithms::Error,
		},
		/// No entropy came for several epochs, so the index was opened again.
		DrawAbandoned {
			/// The draw's number.
			draw: DrawIndex,
		},
		/// A drawn member was slashed or is no longer eligible, and lost its seat.
		MemberDropped {
			/// The draw's number.
			draw: DrawIndex,
			/// The member.
			who: T::AccountId,
		},
		/// A committee will sit from the next epoch.
		CommitteeQueued {
			/// The first epoch of its term.
			epoch: EpochIndex,
			/// The draw's number.
			draw: DrawIndex,
		},
		/// A committee's term began.
		CommitteeSeated {
			/// The first epoch of its term.
			epoch: EpochIndex,
			/// The draw's number.
			draw: DrawIndex,
		},
		/// The sitting committee stays for the next epoch too.
		CommitteeKept {
			/// The epoch that gets no new committee.
			epoch: EpochIndex,
			/// Why.
			reason: KeptBecause,
		},
		/// A member was paid.
		Rewarded {
			/// The member.
			who: T::AccountId,
			/// What was added to its free balance. That leaves out the part of any delegators.
			amount: Stake,
			/// The epoch in which it earned that.
			epoch: EpochIndex,
		},
		/// An account was found silent, and cannot stand for some time.
		WaitImposed {
			/// The account.
			who: T::AccountId,
			/// The first epoch in which it can stand again.
			until: EpochIndex,
		},
		/// The least total stake for a draw changed. It applies from the next freeze.
		MinTotalStakeSet {
			/// The new amount.
			min_total_stake: Stake,
		},
	}
}
