//! Lets any account back a candidate of `pallet-sortition`, and share its pay and its slashes.
//!
//! Delegated funds stay on hold in their owner's account. Draws see one number for each candidate,
//! its own stake plus its backing, so there is no limit on delegators and none is pushed out.
//!
//! A runtime names this pallet in `pallet_sortition::Config::Hooks`. It gives it a lower pallet index
//! than that pallet's, so that genesis delegations count in the first committee.
//!
//! ## Glossary
//!
//! This adds to the glossary of [`pallet_sortition`].
//!
//! | Word | Meaning |
//! |---|---|
//! | delegation | One account's funds behind one candidate. |
//! | pool | The running totals of all delegations to one candidate, and its terms. |
//! | revision | A state of a pool's backing. It collects changes until the index takes it. |
//! | lot | Funds that were in the same revisions. A delegation has a few, and a pool their sums. |
//! | reward index | All that one unit would have earned, had it been behind every seat of a candidate. |
//! | mark | The reward index at the moment when a revision's committee began to sit. |
//! | pot | What a pool owes in rewards. It is a number and not an account: a claim is minted. |
//! | settle | To bring one delegation up to date with its pool's pay and slashes. |
//!
//! ## The accounting
//!
//! A seat's pay and slashes fall on the funds that were behind it at its freeze. The index can lag
//! behind a pool, so time is counted in revisions, and a pool remembers which revision each live draw
//! had. A lot remembers the revisions in which it came and went.
//!
//! - **Pay** raises the reward index. A lot earns the rise between the marks of its coming and going.
//! - **A slash** lowers the pool's lots at once, and is written to a log. Each delegation replays that
//!   log when it is settled, and only then do the funds leave its account. Nothing is released first.
//!
//! Neither touches a delegation, and settling one touches no other. A mark or an entry of the log
//! counts the delegations that still need it, and goes with the last.
//!
//! ## Edge cases
//!
//! - Slashes for one seat add up. A slash for another seat takes its fraction of what is left.
//! - A slash rounds each lot of a delegation down to a whole unit. The pool cannot know those
//!   remainders, so its backing exceeds the delegations by them until all have left.
//! - Pay is counted in 2⁻¹²⁸ of a unit and rounded down. A claim pays the whole units, and keeps the
//!   fraction for the next.
//! - A call replays at most [`SLASHES_PER_CALL`] slashes. With more, [`Pallet::settle`] comes first.
//! - A pool outlives its candidate's stake. If the candidate joins again, its delegations count again.
//! - If slashes have taken all of both and the pool is gone, a candidate that joins again answers alone
//!   for the whole of its old seats, while they are live.

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(
	not(test),
	deny(clippy::float_arithmetic, clippy::indexing_slicing, clippy::unwrap_used)
)]

extern crate alloc;

#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod books;
mod calls;
#[cfg(any(feature = "std", feature = "try-runtime"))]
mod checks;
mod commission;
mod errors;
mod events;
mod funds;
mod lots;
mod pool;
mod settlement;
mod sharing;
mod timeline;
mod views;
mod weight_info;
pub mod weights;

#[cfg(all(test, feature = "runtime-benchmarks"))]
extern crate self as sortition_delegation;
#[cfg(all(test, feature = "runtime-benchmarks"))]
#[path = "../tests/delegation/mock.rs"]
mod mock;

pub use pallet::*;
pub use sortition_runtime_api::{BackingView, CommissionRise, DelegationView};
pub use weight_info::WeightInfo;

use frame_support::pallet_macros::import_section;

/// The most slashes that one call replays.
pub const SLASHES_PER_CALL: u32 = 4;

type Sortition<T> = pallet_sortition::Pallet<T>;

#[import_section(calls::call_section)]
#[import_section(errors::error_section)]
#[import_section(events::event_section)]
#[frame_support::pallet]
pub mod pallet {
	use crate::{
		books::Books,
		lots::{Lot, MaxPoolLots},
		pool::{Mark, Pool, Slash},
		settlement::Delegation,
		BackingView, DelegationView, Sortition, WeightInfo,
	};
	use alloc::vec::Vec;
	use frame_support::{
		pallet_prelude::*,
		traits::{fungible::Mutate, Defensive},
	};
	use frame_system::pallet_prelude::*;
	use pallet_sortition::{BalanceOf, CommitteeHooks, DrawIndex, EpochIndex, Stake};
	use sp_runtime::Perbill;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What a runtime chooses. The currency and the unbonding delay are those of `pallet-sortition`.
	#[pallet::config]
	pub trait Config:
		frame_system::Config
		+ pallet_sortition::Config<Currency: Mutate<<Self as frame_system::Config>::AccountId>>
	{
		/// The runtime's hold reasons.
		type RuntimeHoldReason: From<HoldReason>
			+ Into<<Self as pallet_sortition::Config>::RuntimeHoldReason>;

		/// The least that one account can have behind one candidate. It pays for the storage.
		#[pallet::constant]
		type MinDelegation: Get<BalanceOf<Self>>;

		/// The highest commission.
		#[pallet::constant]
		type MaxCommission: Get<Perbill>;

		/// The weights of calls, and of sharing pay and slashes.
		type WeightInfo: WeightInfo;
	}

	/// Why the pallet holds funds.
	#[pallet::composite_enum]
	pub enum HoldReason {
		/// The funds are delegated or unbonding.
		#[codec(index = 0)]
		Delegation,
	}

	/// Each delegation as it was last settled, by delegator and then by candidate.
	#[pallet::storage]
	pub(crate) type Delegations<T: Config> = StorageDoubleMap<
		_,
		Blake2_128Concat,
		T::AccountId,
		Blake2_128Concat,
		T::AccountId,
		Delegation<T>,
	>;

	/// Each candidate's running totals and terms. They stay while it has a stake or a delegation.
	#[pallet::storage]
	pub(crate) type Pools<T: Config> = StorageMap<_, Blake2_128Concat, T::AccountId, Pool<T>>;

	/// Each candidate's backing, in lots. It is apart from `Pools` so that pay need not read it.
	#[pallet::storage]
	pub(crate) type PoolLots<T: Config> = StorageMap<
		_,
		Blake2_128Concat,
		T::AccountId,
		WeakBoundedVec<Lot, MaxPoolLots<T>>,
		ValueQuery,
	>;

	/// The marks that a delegation has yet to read, by candidate and big-endian revision.
	///
	/// The second key is not hashed, so that the first mark from a revision on can be found.
	#[pallet::storage]
	pub(crate) type Marks<T: Config> =
		StorageDoubleMap<_, Blake2_128Concat, T::AccountId, Identity, [u8; 8], Mark>;

	/// The slashes that a delegation has yet to replay, by candidate and number.
	#[pallet::storage]
	pub(crate) type Slashes<T: Config> =
		StorageDoubleMap<_, Blake2_128Concat, T::AccountId, Twox64Concat, u64, Slash>;

	/// The first delegations.
	#[pallet::genesis_config]
	#[derive(frame_support::DefaultNoBound)]
	pub struct GenesisConfig<T: Config> {
		/// Each delegator, with the candidate that it backs and the amount.
		pub delegations: Vec<(T::AccountId, T::AccountId, BalanceOf<T>)>,
	}

	#[pallet::genesis_build]
	impl<T: Config> BuildGenesisConfig for GenesisConfig<T> {
		fn build(&self) {
			for (position, (who, candidate, amount)) in (1_u64..).zip(&self.delegations) {
				// A panic is the only way for a genesis to fail. No chain is running yet.
				if let Err(cause) = Pallet::<T>::delegate_at_genesis(who, candidate, *amount) {
					panic!("invalid delegation genesis: delegation {position} ({who:?}) {cause}");
				}
			}
		}
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn integrity_test() {
			assert!(
				<T as pallet_sortition::Config>::Hooks::BACKS_CANDIDATES,
				"pallet_sortition::Config::Hooks must name the delegation pallet"
			);
			assert!(!T::MinDelegation::get().is_zero(), "MinDelegation must be at least 1");
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::check_state()
		}
	}

	#[pallet::view_functions]
	impl<T: Config> Pallet<T> {
		/// What is delegated to a candidate and on what terms, if it has a stake or delegators.
		pub fn backing(candidate: T::AccountId) -> Option<BackingView> {
			Self::view_backing(&candidate)
		}

		/// All that an account has delegated, net of every slash.
		pub fn delegations(account: T::AccountId) -> Vec<DelegationView<T::AccountId>> {
			let candidates: Vec<T::AccountId> =
				Delegations::<T>::iter_key_prefix(&account).collect();
			// A fault in one must not hide the others.
			let view = |candidate| Self::view_delegation(&account, candidate).defensive().ok();
			candidates.iter().filter_map(view).collect()
		}
	}
}
