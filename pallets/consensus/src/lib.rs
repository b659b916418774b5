//! Makes the committee of `pallet-sortition` the validator set of BABE and GRANDPA, with its votes.
//!
//! It also slashes for equivocation, pauses members that author nothing, and lets Root recover from
//! stalled finality. The words used here are those of [the glossary](pallet_sortition#glossary).
//!
//! ## Example
//!
//! Two accounts join, and two sessions after their draw GRANDPA has their keys and votes.
//!
//! ```
//! # #[path = "../tests/pallet/mock.rs"] mod mock;
//! # use mock::*;
//! # fn main() { without_committee().execute_with(|| {
//! use pallet_sortition::{Parameters, TOTAL_WEIGHT};
//!
//! Sortition::configure(Parameters::new(2, 2, 10)).unwrap();
//! Sortition::join(RuntimeOrigin::signed(1), 100).unwrap();
//! Sortition::join(RuntimeOrigin::signed(2), 300).unwrap();
//! run_to_session(2);
//!
//! let quarter = TOTAL_WEIGHT / 4;
//! let voters = [(keys(1).grandpa, quarter), (keys(2).grandpa, 3 * quarter)];
//! assert_eq!(Grandpa::grandpa_authorities(), voters);
//! # }) }
//! ```
//!
//! ## From a committee to a weight in GRANDPA
//!
//! [`pallet_sortition`](pallet_sortition#from-a-stake-to-a-vote) tells how a stake wins a seat.
//! Then, each time that `pallet-session` starts a session:
//!
//! 1. It calls [`Pallet`] as its `SessionManager`, which forwards to
//!    [`Sessions`](sortition_sessions::Sessions). That turns the epoch, so the queued committee
//!    sits and the drawn one is queued.
//! 2. `pallet-session` takes the queued members as its next validators, and loads their keys.
//! 3. It hands the sitting and the next validators to [`Seated`], which notes who owns which key and
//!    passes them on to [`WeightedBabe`] and [`WeightedGrandpa`].
//! 4. Those give each key its member's vote, unchanged, as its weight. The block's header announces
//!    the next committee to BABE, and the sitting one to GRANDPA. Nodes change to those voters once
//!    they have finalised that block.
//!
//! A member is a *validator* to `pallet-session`, an *authority* to BABE and a *voter* to GRANDPA.
//!
//! ## Configuration
//!
//! The stock session handlers give every authority a weight of 1, which would void fairness and
//! every guarantee. Use these in their place:
//!
//! | Where | What |
//! |---|---|
//! | the fields of `SessionKeys` | [`WeightedBabe`], [`WeightedGrandpa`] |
//! | `pallet_session::Config::SessionHandler` | [`Seated`] |
//! | `pallet_session::Config::SessionManager` | [`Pallet`] |
//! | `pallet_sortition::Config::{Schedule, Eligibility}` | [`Pallet`] |
//! | `pallet_sortition::Config::Attestor` | [`BabeAttestor`] |
//! | `pallet_authorship::Config::EventHandler` | [`Pallet`], to pause silent members, and [`PayByBlock`] |
//! | the reporter and prover of both `EquivocationReportSystem`s | [`Pallet`], to slash |
//!
//! In each block, `pallet-sortition` must run before `pallet-session`, and `pallet-authorship`
//! should run after it. That is the order of the indices under
//! `#[frame_support::runtime]`, and the order of declaration under `construct_runtime!`.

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
#[cfg(any(feature = "std", feature = "try-runtime"))]
mod checks;
mod cost;
mod finality;
mod grandpa;
mod key_owners;
mod offences;
pub mod runtime_api;
mod session;
mod weight_info;
pub mod weights;

// The benchmarks need private items, and share the mock runtime of all other tests.
#[cfg(all(test, feature = "runtime-benchmarks"))]
extern crate self as sortition_consensus;
#[cfg(all(test, feature = "runtime-benchmarks"))]
#[allow(dead_code)]
#[path = "../tests/pallet/mock.rs"]
mod mock;

pub use attestor::BabeAttestor;
pub use babe::{PerBabeBlock, WeightedBabe};
pub use finality::{FinalityView, Recovery};
pub use grandpa::WeightedGrandpa;
pub use key_owners::{Offender, SeatProof};
pub use pallet::*;
pub use session::Seated;
pub use sortition_sessions::PayByBlock;
pub use weight_info::WeightInfo;

type Sortition<T> = pallet_sortition::Pallet<T>;
type MaxSeats<T> = <T as pallet_sortition::Config>::MaxSeats;

#[frame_support::pallet]
pub mod pallet {
	use crate::{
		finality::{Finality, MaxSets, VoterSet},
		key_owners::MaxKeys,
		offences::{Case, MaxCases},
		session::Sessions,
		FinalityView, MaxSeats, WeightInfo,
	};
	use frame_support::{pallet_prelude::*, weights::WeightMeter};
	use frame_system::pallet_prelude::*;
	use pallet_sortition::{
		paged::{Directory, Page},
		EpochIndex, Hash32, Stake,
	};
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
		/// A member is paused once its vote should have won it this many blocks and it authored
		/// none. That befalls a healthy member with a chance of at most e to the minus this.
		#[pallet::constant]
		type MissedBlocksToPause: Get<u32>;

		/// The weights of this pallet's work.
		type WeightInfo: WeightInfo;
	}

	/// For each epoch that can still be punished, the directory of its `KeyPages`.
	#[pallet::storage]
	pub(crate) type KeyDirectories<T: Config> =
		StorageMap<_, Twox64Concat, EpochIndex, Directory<Hash32, MaxKeys<T>>>;

	/// The hash of each key with its owner, in pages.
	#[pallet::storage]
	pub(crate) type KeyPages<T: Config> =
		StorageMap<_, Twox64Concat, (EpochIndex, u32), Page<Hash32, T::AccountId>>;

	/// The number of validators in each epoch that has `KeyPages`.
	#[pallet::storage]
	pub(crate) type ValidatorCounts<T> = StorageMap<_, Twox64Concat, EpochIndex, u32>;

	/// The keys and owners of an epoch that an older runtime began, in one list. It is never written.
	#[pallet::storage]
	pub(crate) type KeyOwners<T: Config> = StorageMap<
		_,
		Twox64Concat,
		EpochIndex,
		WeakBoundedVec<(Hash32, T::AccountId), MaxKeys<T>>,
		ValueQuery,
	>;

	/// For each epoch that can still be punished, who equivocated and what it was charged.
	#[pallet::storage]
	pub(crate) type Offenders<T: Config> = StorageMap<
		_,
		Twox64Concat,
		EpochIndex,
		WeakBoundedVec<(T::AccountId, Stake), MaxSeats<T>>,
		ValueQuery,
	>;

	/// The sum of each epoch's `Offenders`, and how far they have been charged for it.
	#[pallet::storage]
	pub(crate) type Cases<T: Config> =
		StorageValue<_, WeakBoundedVec<Case, MaxCases<T>>, ValueQuery>;

	/// The first epoch whose keys and offenders may be on record.
	#[pallet::storage]
	pub(crate) type OldestSession<T> = StorageValue<_, EpochIndex>;

	/// The fingerprints of the latest offences that were charged.
	#[pallet::storage]
	pub(crate) type ChargedOffences<T> = StorageMap<_, Identity, Hash32, ()>;

	/// The keys of `ChargedOffences` in a ring, in which the newest replaces the oldest.
	#[pallet::storage]
	pub(crate) type ChargedOrder<T> = StorageMap<_, Twox64Concat, u32, Hash32>;

	/// The place in `ChargedOrder` after the newest.
	#[pallet::storage]
	pub(crate) type NextCharged<T> = StorageValue<_, u32, ValueQuery>;

	/// The number of blocks in this session, and which places in the committee authored any.
	#[pallet::storage]
	pub(crate) type Presence<T: Config> =
		StorageValue<_, sortition_sessions::Presence<T>, ValueQuery>;

	/// The same by account, for the part of a session that an older runtime saw.
	#[pallet::storage]
	pub(crate) type Attendance<T: Config> =
		StorageValue<_, sortition_sessions::Attendance<T>, ValueQuery>;

	/// The blocks that members were due since they last authored, in units of `TOTAL_WEIGHT`.
	#[pallet::storage]
	pub(crate) type Absences<T: Config> =
		StorageValue<_, sortition_sessions::Absences<T>, ValueQuery>;

	/// The sitting validators' keys, when some must be queued again. It never outlives a block.
	#[pallet::storage]
	pub(crate) type KeysToRequeue<T: Config> =
		StorageValue<_, sortition_sessions::KeyList<T, MaxSeats<T>>>;

	/// The session that started last.
	#[pallet::storage]
	pub(crate) type LastSession<T> = StorageValue<_, SessionIndex>;

	/// The latest voter sets that were announced to GRANDPA, oldest first.
	#[pallet::storage]
	pub(crate) type VoterSets<T: Config> =
		StorageValue<_, WeakBoundedVec<VoterSet<BlockNumberFor<T>>, MaxSets<T>>, ValueQuery>;

	/// The set that the nodes are stuck in, while a recovery of finality is planned.
	#[pallet::storage]
	pub(crate) type StalledSet<T> = StorageValue<_, SetId>;

	/// The delay and the starting block of a recovery's second change, while its first is pending.
	#[pallet::storage]
	pub(crate) type SecondChange<T> = StorageValue<_, (BlockNumberFor<T>, BlockNumberFor<T>)>;

	/// The first block and the id of the set that the last recovery forced.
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
			/// The part of its stake that each of that session's offenders loses by now.
			fraction: Perquintill,
		},
		/// The next session forces its committee on GRANDPA.
		RecoveryPlanned {
			/// The block at which finality has stalled.
			best_finalized: BlockNumberFor<T>,
		},
		/// The planned recovery will not take place.
		RecoveryCancelled,
		/// This session's committee is being forced on GRANDPA. That cannot be cancelled.
		RecoveryStarted {
			/// The id of its voter set.
			set_id: SetId,
			/// The block at which it takes over.
			first_block: BlockNumberFor<T>,
		},
		/// GRANDPA's current set id was changed to that of the nodes.
		SetIdRealigned {
			/// The old id.
			from: SetId,
			/// The new id.
			to: SetId,
		},
		/// The session index did not rise by one, as on a fork. Epochs go on counting.
		SessionJumped {
			/// The session that started last.
			previous: SessionIndex,
			/// The one that is starting.
			session: SessionIndex,
			/// The epoch that it is.
			epoch: EpochIndex,
		},
	}

	#[pallet::error]
	pub enum Error<T> {
		/// No such set has begun. Use `restart_finality`, which needs no set id.
		UnknownSet,
		/// That block is not in the past. Name the best finalised block.
		UnknownBlock,
		/// No set can change while the delay runs. Choose one of at most a session's length.
		DelayTooLong,
		/// That block belongs to another set. Name the best finalised block, not the best block.
		BlockNotInSet,
		/// The chain does not remember that block's set. Use the call that a node prints in its log.
		BlockTooOld,
		/// No recovery is planned. One that has started cannot be cancelled.
		NoRecoveryPlanned,
		/// The chain has had fewer blocks than that many sets take. Name the nodes' set id.
		SetIdTooHigh,
		/// The chain already gives that block that set id.
		AlreadyAligned,
		/// That would put the current set's id under zero. Name the nodes' latest finalised block.
		SetIdTooLow,
	}

	#[pallet::call(weight = <T as Config>::WeightInfo)]
	impl<T: Config> Pallet<T> {
		/// Restarts stalled finality, like `restart_finality` but with every number spelled out.
		///
		/// Only Root may call. `best_finalized` is the nodes' best finalised block, and `set_id`
		/// their GRANDPA set. `delay` is a number of blocks that no reorganisation will exceed, and
		/// counts as at least 4 and at most half a session's slots. The next session's committee takes
		/// over twice that many blocks into its session.
		///
		/// Fails if the block or the set is still to come, if the block is not of that set, or if the
		/// delay is longer than a session.
		#[pallet::call_index(0)]
		pub fn recover_finality(
			origin: OriginFor<T>,
			delay: BlockNumberFor<T>,
			best_finalized: BlockNumberFor<T>,
			set_id: SetId,
		) -> DispatchResult {
			ensure_root(origin)?;
			Finality::<T>::plan(delay, best_finalized, Some(set_id))
		}

		/// Restarts finality that has stalled at block `best_finalized`.
		///
		/// Only Root may call. The next session's committee takes over without the consent of the
		/// stalled one, after a quarter as many blocks as a session has slots. Until that session starts, a new call
		/// replaces this one and `cancel_recovery` withdraws it. Naming the wrong block halts nothing,
		/// but reports of equivocation then fail until `realign_set_id` is called.
		///
		/// Fails if the block is still to come, or is more than 256 sessions old. A node whose finality
		/// has stalled prints the call that will work in its log.
		#[pallet::call_index(1)]
		#[pallet::weight(<T as Config>::WeightInfo::recover_finality())]
		pub fn restart_finality(
			origin: OriginFor<T>,
			best_finalized: BlockNumberFor<T>,
		) -> DispatchResult {
			ensure_root(origin)?;
			Finality::<T>::plan(Finality::<T>::usual_delay(), best_finalized, None)
		}

		/// Withdraws a planned recovery, for when finality has resumed by itself.
		///
		/// Only Root may call. It takes effect at once.
		///
		/// Fails if no recovery is planned, or if the session that carries it out has started.
		#[pallet::call_index(2)]
		#[pallet::weight(<T as Config>::WeightInfo::recover_finality())]
		pub fn cancel_recovery(origin: OriginFor<T>) -> DispatchResult {
			ensure_root(origin)?;
			Finality::<T>::cancel()
		}

		/// Tells the chain that nodes which have finalised block `finalized` are in set `set_id`.
		///
		/// Only Root may call. The chain's set ids move up or down to match at once, so that reports
		/// of equivocation work again. A node that disagrees with the chain prints this call in its
		/// log, and its numbers stay right until the next recovery.
		///
		/// Fails if the block is still to come or more than 256 sessions old, if no node can have
		/// that id, or if the chain already agrees.
		#[pallet::call_index(3)]
		#[pallet::weight(<T as Config>::WeightInfo::realign_set_id(Finality::<T>::punishable_sets()))]
		pub fn realign_set_id(
			origin: OriginFor<T>,
			finalized: BlockNumberFor<T>,
			set_id: SetId,
		) -> DispatchResult {
			ensure_root(origin)?;
			Finality::<T>::realign(finalized, set_id)
		}
	}

	#[pallet::view_functions]
	impl<T: Config> Pallet<T> {
		/// What the chain makes of a node that has finalised block `finalized`.
		pub fn finality(finalized: BlockNumberFor<T>) -> FinalityView<BlockNumberFor<T>> {
			Finality::<T>::view(finalized)
		}
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn on_initialize(_: BlockNumberFor<T>) -> Weight {
			Finality::<T>::force_again_if_due()
		}

		fn on_idle(_: BlockNumberFor<T>, spare: Weight) -> Weight {
			let mut meter = WeightMeter::with_limit(spare);
			Self::settle(&mut meter);
			meter.consumed()
		}

		fn integrity_test() {
			assert_eq!(Sessions::<T>::check_config(), Ok(()));
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::check_state()
		}
	}
}
