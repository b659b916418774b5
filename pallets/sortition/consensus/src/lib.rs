//! Carries the weighted committee of `pallet-sortition` into `pallet-session`, BABE and GRANDPA.
//!
//! The stock session handlers give every authority a weight of 1, which would void fairness and
//! every guarantee without any error. Use these in their place:
//!
//! | Where | What |
//! |---|---|
//! | the fields of `SessionKeys` | [`WeightedBabe`], [`WeightedGrandpa`] |
//! | `pallet_session::Config::SessionHandler` | [`Seated`] |
//! | `pallet_session::Config::SessionManager` | [`Pallet`] |
//! | `pallet_sortition::Config::{Schedule, Eligibility}` | [`Pallet`] |
//! | `pallet_sortition::Config::Attestor` | [`BabeAttestor`] |
//! | `pallet_authorship::Config::EventHandler` | [`Pallet`], to pause silent members |
//! | the reporter and prover of both `EquivocationReportSystem`s | [`Pallet`], to slash |
//!
//! Hooks run in the order of pallet indices. Put `pallet-sortition` before `pallet-session`, and
//! `pallet-authorship` after it.

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(
	not(test),
	deny(clippy::float_arithmetic, clippy::indexing_slicing, clippy::unwrap_used)
)]

extern crate alloc;

mod attestor;
mod babe;
#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod grandpa;
mod key_owners;
mod liveness;
mod offences;
mod recovery;
mod session;
mod weight_info;
pub mod weights;

pub use attestor::BabeAttestor;
pub use babe::WeightedBabe;
pub use grandpa::WeightedGrandpa;
pub use key_owners::{Offender, SeatProof};
pub use pallet::*;
pub use session::Seated;
pub use weight_info::WeightInfo;

const LOG_TARGET: &str = "runtime::sortition";

type Sortition<T> = pallet_sortition::Pallet<T>;
type MaxSeats<T> = <T as pallet_sortition::Config>::MaxSeats;

#[frame_support::pallet]
pub mod pallet {
	use crate::{key_owners::MaxKeys, liveness::MaxAbsences, MaxSeats, Sortition, WeightInfo};
	use alloc::vec::Vec;
	use frame_support::{pallet_prelude::*, traits::PalletInfo};
	use frame_system::pallet_prelude::*;
	use pallet_sortition::{Hash32, Stake};
	use sp_consensus_grandpa::SetId;
	use sp_runtime::Perquintill;
	use sp_staking::SessionIndex;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What a runtime chooses.
	#[pallet::config]
	pub trait Config:
		frame_system::Config
		+ pallet_sortition::Config
		+ pallet_session::Config<ValidatorId = <Self as frame_system::Config>::AccountId>
		+ pallet_grandpa::Config
	{
		/// A member is paused once its weight should have won it this many blocks and it authored
		/// none. That befalls a healthy member with a chance of at most e to the minus this.
		#[pallet::constant]
		type MissedBlocksToPause: Get<u32>;

		/// The weights of this pallet's work.
		type WeightInfo: WeightInfo;
	}

	/// For each session that can still be punished, the hash of each key with its owner.
	#[pallet::storage]
	pub(crate) type KeyOwners<T: Config> = StorageMap<
		_,
		Twox64Concat,
		SessionIndex,
		WeakBoundedVec<(Hash32, T::AccountId), MaxKeys<T>>,
		ValueQuery,
	>;

	/// For each session that can still be punished, who equivocated and what it was charged.
	#[pallet::storage]
	pub(crate) type Offenders<T: Config> = StorageMap<
		_,
		Twox64Concat,
		SessionIndex,
		WeakBoundedVec<(T::AccountId, Stake), MaxSeats<T>>,
		ValueQuery,
	>;

	/// The first session that `KeyOwners` and `Offenders` may have.
	#[pallet::storage]
	pub(crate) type OldestSession<T> = StorageValue<_, SessionIndex>;

	/// The number of blocks in this session, and who authored any.
	#[pallet::storage]
	pub(crate) type Attendance<T: Config> =
		StorageValue<_, (u32, WeakBoundedVec<T::AccountId, MaxSeats<T>>), ValueQuery>;

	/// The blocks that members were due since they last authored, in units of `TOTAL_WEIGHT`.
	#[pallet::storage]
	pub(crate) type Absences<T: Config> =
		StorageValue<_, WeakBoundedVec<(T::AccountId, u128), MaxAbsences<T>>, ValueQuery>;

	/// The sitting validators' keys, when they must be queued again. It never outlives a block.
	#[pallet::storage]
	#[pallet::unbounded]
	pub(crate) type KeysToRequeue<T: Config> = StorageValue<_, Vec<(T::AccountId, T::Keys)>>;

	/// The set that the nodes are stuck in, while a recovery of finality is pending.
	#[pallet::storage]
	pub(crate) type StalledSet<T> = StorageValue<_, SetId>;

	/// The block that enacted the last recovery, and the set that it began.
	#[pallet::storage]
	pub(crate) type LastRecovery<T> = StorageValue<_, (BlockNumberFor<T>, SetId)>;

	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	pub enum Event<T: Config> {
		/// A member was proven to have equivocated.
		Equivocated {
			/// The member.
			who: T::AccountId,
			/// When.
			session: SessionIndex,
			/// The part of its stake that each of that session's offenders has now lost.
			fraction: Perquintill,
		},
		/// The next session forces its committee on GRANDPA.
		RecoveryPlanned {
			/// The block from which that committee votes.
			best_finalized: BlockNumberFor<T>,
		},
	}

	#[pallet::error]
	pub enum Error<T> {
		/// No such set has begun. Ask `GrandpaApi_current_set_id` at the best finalised block.
		UnknownSet,
		/// That block is not in the past. Name the best finalised block.
		UnknownBlock,
		/// No set can change while the delay runs. Choose one of at most a session's length.
		DelayTooLong,
	}

	#[pallet::call]
	impl<T: Config> Pallet<T> {
		/// Restarts stalled finality: `delay` blocks into the next session, its committee takes
		/// over from `best_finalized`, whose state has the GRANDPA set id `set_id`.
		///
		/// Prefer this to `Grandpa::note_stalled`. The chain counts a set for each committee
		/// during a stall, while the nodes count none. That call leaves the two counts apart for
		/// good, which breaks equivocation reports.
		///
		/// The chain cannot tell what is finalised. If `best_finalized` is later than a change of
		/// set that the nodes have not finalised, they refuse the block that enacts the recovery.
		#[pallet::call_index(0)]
		#[pallet::weight(<T as Config>::WeightInfo::recover_finality())]
		pub fn recover_finality(
			origin: OriginFor<T>,
			delay: BlockNumberFor<T>,
			best_finalized: BlockNumberFor<T>,
			set_id: SetId,
		) -> DispatchResult {
			ensure_root(origin)?;
			Self::plan_recovery(delay, best_finalized, set_id)
		}
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn integrity_test() {
			let session = T::PalletInfo::index::<pallet_session::Pallet<T>>();
			assert!(
				T::PalletInfo::index::<Sortition<T>>() < session,
				"pallet-sortition must come before pallet-session, which asks it for the first committee"
			);
			let authorship = T::PalletInfo::index::<pallet_authorship::Pallet<T>>();
			assert!(
				authorship.is_none() || authorship > session,
				"pallet-authorship must come after pallet-session, or it misnames an epoch's first author"
			);
			assert!(T::MissedBlocksToPause::get() > 0, "MissedBlocksToPause must be at least 1");
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::check_state()
		}
	}
}
