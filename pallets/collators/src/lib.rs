//! Makes the committee of `pallet-sortition` a parachain's Aura collators.
//!
//! It takes the place of `pallet-collator-selection`. Draws are seeded by the relay chain, each
//! member's share of the slots follows its vote, and governance can reserve slots. Authors are paid,
//! and members that author nothing are paused.
//!
//! ## Words
//!
//! They are those of [the glossary](pallet_sortition#glossary), and these:
//!
//! | Word | Meaning |
//! |---|---|
//! | list | A session's validators. Aura gives slot `s` to the *entry* `s` modulo its length. |
//! | collator | An account with one entry or more. |
//! | reserved | Given a fixed share of the list by governance, with or without a stake. |
//! | margin | The relay blocks after a freeze whose randomness does not count. |
//!
//! ## From a relay block to a slot
//!
//! 1. After a freeze, [`Pallet`] reads the relay parent's randomness from each block's verified proof.
//!    What was revealed after the margin is the `Randomness` of `pallet-sortition`.
//! 2. When a session turns, [`slots::arrange`] rounds the next committee's votes and the reserved
//!    shares to a list of [`Config::ListLength`] entries.
//! 3. That list, with its repeats, becomes the validators of `pallet-session`. So a place means the
//!    same there as in Aura, and the stock session handler and `FindAccountFromAuthorIndex` are right.
//!
//! ## Configuration
//!
//! | Where | What |
//! |---|---|
//! | `pallet_sortition::Config` | [`config_preludes::ParachainDefaultConfig`] |
//! | `pallet_sortition::Config::{Randomness, Schedule, Eligibility}` | [`Pallet`] |
//! | `pallet_session::Config::SessionManager` | [`Pallet`] |
//! | `cumulus_pallet_parachain_system::Config::OnSystemEvent` | [`Pallet`] |
//! | the fee handler of `pallet-transaction-payment` | [`FeesToAuthor`], to pay from fees |
//! | [`Config::Pay`] | [`PayByBlock`], to mint |
//! | [`Config::Migration`] | [`FromCollatorSelection`], on a running chain |
//!
//! In each block, `pallet-sortition` and this pallet must run before `pallet-session`.

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(
	not(test),
	deny(clippy::float_arithmetic, clippy::indexing_slicing, clippy::unwrap_used)
)]

extern crate alloc;

mod author;
#[cfg(feature = "runtime-benchmarks")]
mod benchmarking;
mod checks;
pub mod config_preludes;
mod cost;
mod entropy;
mod guarantee;
mod list;
mod migration;
mod reserved;
mod session;
pub mod slots;
mod weight_info;
pub mod weights;

// The benchmarks need private items, and share the mock runtime of the other tests.
#[cfg(all(test, feature = "runtime-benchmarks"))]
extern crate self as sortition_collators;
#[cfg(all(test, feature = "runtime-benchmarks"))]
#[allow(dead_code)]
#[path = "../tests/collators/mock.rs"]
mod mock;

pub use author::FeesToAuthor;
pub use guarantee::ListGuarantee;
pub use list::{Collator, ListRecord, ListView};
pub use migration::{FromCollatorSelection, Migration};
pub use pallet::*;
pub use reserved::MAX_RESERVED_SHARE;
pub use sortition_sessions::PayByBlock;
pub use weight_info::WeightInfo;

const LOG_TARGET: &str = "runtime::sortition";

type Sortition<T> = pallet_sortition::Pallet<T>;
type MaxSeats<T> = <T as pallet_sortition::Config>::MaxSeats;
type CurrencyOf<T> = <T as pallet_sortition::Config>::Currency;
type Weights<T> = <T as Config>::WeightInfo;

#[frame_support::pallet]
pub mod pallet {
	use crate::{
		author::Credit, entropy::Watch, list::StoredList, ListView, Migration, WeightInfo,
	};
	use alloc::vec::Vec;
	use frame_support::{pallet_prelude::*, traits::fungible::Mutate};
	use frame_system::pallet_prelude::*;
	use pallet_session::{QueuedKeys, Validators};
	use pallet_sortition::{BalanceOf, DrawIndex, EpochIndex, Stake};
	use sp_consensus_aura::Slot;
	use sp_runtime::Perbill;
	use sp_staking::SessionIndex;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What a runtime chooses.
	#[pallet::config]
	pub trait Config:
		frame_system::Config
		+ pallet_sortition::Config<Currency: Mutate<<Self as frame_system::Config>::AccountId>>
		+ pallet_session::Config<ValidatorId = <Self as frame_system::Config>::AccountId>
		+ pallet_aura::Config
		+ cumulus_pallet_parachain_system::Config
	{
		/// The entries of a list. More round the votes more finely, and add to every block's proof.
		#[pallet::constant]
		type ListLength: Get<u32>;

		/// The most reserved collators.
		#[pallet::constant]
		type MaxReserved: Get<u32>;

		/// The relay blocks after a freeze's relay parent whose randomness does not count. It must be
		/// at least the relay chain's scheduling lookahead, which is how far past its relay parent a
		/// block can still be backed.
		#[pallet::constant]
		type RelayMargin: Get<u32>;

		/// A member is paused once its entries should have won it this many slots and it authored in
		/// none.
		#[pallet::constant]
		type MissedBlocksToPause: Get<u32>;

		/// Told of the author of each slot's first block, unless that block has forfeited its pay. It
		/// registers its own weight.
		type Pay: pallet_authorship::EventHandler<Self::AccountId, BlockNumberFor<Self>>;

		/// How a running chain's collators are taken over. `()` takes nothing over.
		type Migration: Migration;

		/// The weights of this pallet's work.
		type WeightInfo: WeightInfo;
	}

	/// Each reserved collator with its share of the list. The bound is weak, so it can be lowered.
	#[pallet::storage]
	pub type Reserved<T: Config> =
		StorageValue<_, WeakBoundedVec<(T::AccountId, Perbill), T::MaxReserved>, ValueQuery>;

	/// The collators that sat when this pallet took over. They stay until a committee is queued.
	#[pallet::storage]
	pub(crate) type Incumbents<T: Config> =
		StorageValue<_, WeakBoundedVec<T::AccountId, T::ListLength>>;

	/// How this session's list was made.
	#[pallet::storage]
	pub(crate) type SittingList<T: Config> = StorageValue<_, StoredList<T>>;

	/// How the next session's list was made.
	#[pallet::storage]
	pub(crate) type QueuedList<T: Config> = StorageValue<_, StoredList<T>>;

	/// What has been seen of the relay chain since the latest freeze.
	#[pallet::storage]
	pub(crate) type RelayWatch<T: Config> = StorageValue<_, Watch<BlockNumberFor<T>>>;

	/// This block's author, and whether the block counts for it. It never outlives a block.
	#[pallet::storage]
	pub(crate) type Author<T: Config> = StorageValue<_, (T::AccountId, Credit)>;

	/// The slot of the latest block.
	#[pallet::storage]
	pub(crate) type LastSlot<T> = StorageValue<_, Slot>;

	/// The author of a turn, if no member authored in the session that it ends. It never outlives a
	/// block.
	#[pallet::storage]
	pub(crate) type Carrier<T: Config> = StorageValue<_, T::AccountId>;

	/// The fees that were burnt, and are to be minted again as an author's pay.
	#[pallet::storage]
	pub type FeesDue<T: Config> = StorageValue<_, BalanceOf<T>, ValueQuery>;

	/// The number of slots with a block in this session, and which places in the committee authored any.
	#[pallet::storage]
	pub(crate) type Presence<T: Config> =
		StorageValue<_, sortition_sessions::Presence<T>, ValueQuery>;

	/// The blocks that members were due since they last authored, in units of `TOTAL_WEIGHT`.
	#[pallet::storage]
	pub(crate) type Absences<T: Config> =
		StorageValue<_, sortition_sessions::Absences<T>, ValueQuery>;

	/// The sitting list's keys, when it must be queued again. It never outlives a block.
	#[pallet::storage]
	pub(crate) type KeysToRequeue<T: Config> =
		StorageValue<_, sortition_sessions::KeyList<T, T::ListLength>>;

	/// The session that started last.
	#[pallet::storage]
	pub(crate) type LastSession<T> = StorageValue<_, SessionIndex>;

	/// While a migration holds the draws back, the least total stake to set after it.
	#[pallet::storage]
	pub type Migrating<T> = StorageValue<_, Stake>;

	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	pub enum Event<T: Config> {
		/// The reserved collators have changed. The next list that is made has them.
		ReservedSet {
			/// Each with its share of the list.
			reserved: Vec<(T::AccountId, Perbill)>,
		},
		/// A session's list was made.
		ListQueued {
			/// The session.
			session: SessionIndex,
			/// The draw whose committee it follows, unless there is no committee yet.
			draw: Option<DrawIndex>,
			/// Its number of entries.
			length: u32,
		},
		/// No member or reserved collator has session keys, so the sitting list stays with its own.
		ListKept {
			/// The session that it stays for.
			session: SessionIndex,
		},
		/// A seed was waiting for the relay chain's randomness, and the block's proof left it out.
		RandomnessOmitted {
			/// The draw that was waiting.
			draw: DrawIndex,
			/// The block's author, which is not paid for it.
			author: T::AccountId,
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
		/// The migration cannot start, and has changed nothing. The sitting collators stay.
		MigrationRefused {
			/// Why.
			cause: DispatchError,
		},
		/// The migration found no room to reserve slots for an invulnerable.
		InvulnerableLeftOut {
			/// The invulnerable.
			who: T::AccountId,
		},
		/// The migration could not make a bond a stake. It is free in its owner's account.
		BondReturned {
			/// The owner.
			who: T::AccountId,
			/// What was freed.
			amount: BalanceOf<T>,
			/// Why the owner could not join.
			cause: DispatchError,
		},
		/// Every bond has become a stake or been returned, and draws can start.
		MigrationFinished,
	}

	#[pallet::error]
	pub enum Error<T> {
		/// There are more reserved collators than `MaxReserved`.
		TooManyReserved,
		/// An account is named twice. Add its shares up.
		ReservedTwice,
		/// A share is less than one entry of the list.
		ShareTooSmall,
		/// The shares add up to more than nine tenths of the list.
		SharesTooLarge,
		/// An account has no session keys. It must call `session.set_keys` first.
		NoSessionKeys,
		/// The old pallet's storage does not decode, or is older than its version 2.
		UnreadableOldStorage,
	}

	#[pallet::call]
	impl<T: Config> Pallet<T> {
		/// Replaces the reserved collators. Each comes with the share of the slots that it always holds.
		///
		/// Only governance may call. The list that is made at the next turn has them, and sits one
		/// session later. A reserved collator needs no stake, and keeps its share if it is silent. The
		/// committee has the slots that are left. One that is removed keeps a twentieth for as long as it
		/// turns sessions in which no member authors.
		///
		/// Fails if an account has no session keys or is named twice, if a share is less than one entry
		/// of the list, or if the shares add up to more than nine tenths.
		#[pallet::call_index(0)]
		#[pallet::weight(<T as Config>::WeightInfo::set_reserved(reserved.len() as u32))]
		pub fn set_reserved(
			origin: OriginFor<T>,
			reserved: Vec<(T::AccountId, Perbill)>,
		) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::check_shares(&reserved)?;
			ensure!(Self::all_have_keys(&reserved), Error::<T>::NoSessionKeys);
			Self::store_reserved(reserved);
			Ok(())
		}
	}

	#[pallet::view_functions]
	impl<T: Config> Pallet<T> {
		/// Who has this session's slots, and what is guaranteed of them.
		pub fn list() -> ListView<T::AccountId> {
			ListView::new::<T>(Validators::<T>::get(), SittingList::<T>::get())
		}

		/// The same for the next session.
		pub fn next_list() -> ListView<T::AccountId> {
			let entries = QueuedKeys::<T>::get().into_iter().map(|(who, _)| who).collect();
			ListView::new::<T>(entries, QueuedList::<T>::get())
		}

		/// Each reserved collator with its share, as the next list to be made will have them.
		pub fn reserved() -> Vec<(T::AccountId, Perbill)> {
			Reserved::<T>::get().into_inner()
		}
	}

	/// The first reserved collators.
	#[pallet::genesis_config]
	#[derive(frame_support::DefaultNoBound)]
	pub struct GenesisConfig<T: Config> {
		/// Each with its share of the list, in parts per billion.
		pub reserved: Vec<(T::AccountId, Perbill)>,
	}

	#[pallet::genesis_build]
	impl<T: Config> BuildGenesisConfig for GenesisConfig<T> {
		fn build(&self) {
			// A panic is the only way for a genesis to fail. No chain is running yet.
			if let Err(cause) = Pallet::<T>::check_shares(&self.reserved) {
				panic!("invalid genesis: `collators.reserved` is refused: {cause:?}");
			}
			Pallet::<T>::store_reserved(self.reserved.clone());
		}
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn on_runtime_upgrade() -> Weight {
			T::Migration::start()
		}

		fn on_initialize(now: BlockNumberFor<T>) -> Weight {
			let is_turning = Self::is_turning(now);
			Self::open_block(is_turning);
			let migrating = if is_turning { Weight::zero() } else { T::Migration::step() };
			Self::block_weight().saturating_add(migrating)
		}

		fn on_finalize(_: BlockNumberFor<T>) {
			Self::close_block();
		}

		fn integrity_test() {
			assert_eq!(Self::check_config(), Ok(()));
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::check_state()
		}
	}
}
