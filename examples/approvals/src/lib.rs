//! A pallet that accepts a statement once members holding two thirds of the vote approve it.
//!
//! This is how an oracle or a bridge would use a committee. The statement is a hash: of a price,
//! say, or of another chain's header. No consensus pallet is involved. The rule is one of votes, not
//! of heads:
//!
//! ```
//! use pallet_sortition::{Member, Quorum, TOTAL_WEIGHT};
//!
//! let member = |account, tenths| Member { account, stake: 1, weight: TOTAL_WEIGHT / 10 * tenths };
//! let members = [member('a', 1), member('b', 2), member('c', 7)];
//! assert!(Quorum::AtLeast(2, 3).is_met(&members, |who| *who == 'c'));
//! assert!(!Quorum::AtLeast(2, 3).is_met(&members, |who| *who != 'c'));
//! ```

#![cfg_attr(not(feature = "std"), no_std)]

pub use pallet::*;

#[frame_support::pallet]
pub mod pallet {
	use frame_support::pallet_prelude::*;
	use frame_system::pallet_prelude::*;
	use pallet_sortition::{CommitteeHooks, CommitteeProvider, EpochIndex, Member, Quorum};

	#[pallet::pallet]
	pub struct Pallet<T>(_);

	/// What a runtime chooses.
	#[pallet::config]
	pub trait Config: frame_system::Config {
		/// Who approves.
		type Committee: CommitteeProvider<Self::AccountId>;

		/// The committee's largest size.
		#[pallet::constant]
		type MaxSeats: Get<u32>;

		/// The weight of `approve` with a full committee.
		type ApproveWeight: Get<Weight>;
	}

	/// The statement that each sitting member backs. One each keeps this bounded.
	#[pallet::storage]
	pub type Approvals<T: Config> =
		StorageValue<_, BoundedBTreeMap<T::AccountId, T::Hash, T::MaxSeats>, ValueQuery>;

	/// The statement that was accepted last.
	#[pallet::storage]
	pub type Accepted<T: Config> = StorageValue<_, T::Hash>;

	#[pallet::event]
	#[pallet::generate_deposit(fn deposit_event)]
	pub enum Event<T: Config> {
		/// Two thirds of the vote approved a statement.
		Accepted {
			/// The statement.
			statement: T::Hash,
		},
	}

	#[pallet::error]
	pub enum Error<T> {
		/// The sender does not sit on the committee.
		NotAMember,
		/// The committee is larger than `MaxSeats`. Raise it.
		TooManyMembers,
	}

	#[pallet::call]
	impl<T: Config> Pallet<T> {
		/// Backs `statement`, in place of any that the sender backed before.
		#[pallet::call_index(0)]
		#[pallet::weight(T::ApproveWeight::get())]
		pub fn approve(origin: OriginFor<T>, statement: T::Hash) -> DispatchResult {
			let who = ensure_signed(origin)?;
			let members = T::Committee::current().unwrap_or_default();
			ensure!(Member::find(&members, &who).is_some(), Error::<T>::NotAMember);
			let mut approvals = Approvals::<T>::take();
			approvals.try_insert(who, statement).map_err(|_| Error::<T>::TooManyMembers)?;

			let backs = |member: &T::AccountId| approvals.get(member) == Some(&statement);
			if Quorum::AtLeast(2, 3).is_met(&members, backs) {
				Accepted::<T>::put(statement);
				Self::deposit_event(Event::Accepted { statement });
			} else {
				Approvals::<T>::put(approvals);
			}
			Ok(())
		}
	}

	/// An approval is worth its member's vote, so it ends with the committee.
	impl<T: Config> CommitteeHooks<T::AccountId> for Pallet<T> {
		fn on_seated(_: EpochIndex, _: &[Member<T::AccountId>]) {
			Approvals::<T>::kill();
		}

		fn weight(_: u32) -> Weight {
			T::DbWeight::get().writes(1)
		}
	}
}
