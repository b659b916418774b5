//! Connects `pallet-sortition` to `pallet-session` and `pallet-authorship`, for any consensus engine.
//!
//! | Item | Job |
//! |---|---|
//! | [`Sessions`] | Makes each session an epoch and each committee the validator set. Pauses members that author nothing. |
//! | [`PayByBlock`] | Pays each block's author. |
//!
//! This crate has no pallet. A pallet for an engine declares the storage that [`Host`] names and
//! forwards to [`Sessions`]. `sortition-consensus` does so for BABE and GRANDPA, and
//! `sortition-collators` for Aura. A runtime needs this crate only for its pay:
//!
//! ```
//! use frame_support::traits::{fungible::Mutate, ConstU128};
//! use frame_system::pallet_prelude::BlockNumberFor;
//! use pallet_authorship::EventHandler;
//! use sortition_sessions::{PayByBlock, SessionRuntime};
//!
//! /// For `pallet_authorship::Config::EventHandler`: 5 units for each block.
//! type Pay<T> = PayByBlock<T, ConstU128<5>>;
//!
//! fn on_block<T>(author: T::AccountId)
//! where
//!     T: SessionRuntime + pallet_sortition::Config<Currency: Mutate<T::AccountId, Balance = u128>>,
//! {
//!     <Pay<T> as EventHandler<T::AccountId, BlockNumberFor<T>>>::note_author(author);
//! }
//! ```
//!
//! The words used here are those of [the glossary](pallet_sortition#glossary).

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(
	not(test),
	deny(clippy::float_arithmetic, clippy::indexing_slicing, clippy::unwrap_used)
)]

extern crate alloc;

mod attendance;
mod author;
mod checks;
mod epochs;
mod pay;
mod validators;

pub use attendance::{Absences, Attendance, MaxAbsences, Presence, PresenceBytes};
pub use pay::PayByBlock;
pub use validators::{FixedSize, KeyList, Keyed};

use alloc::vec::Vec;
use core::marker::PhantomData;
use frame_support::{storage::StorageValue, traits::Get};
use pallet_session::Validators;
use pallet_sortition::{EpochIndex, Member};
use sp_staking::SessionIndex;

const LOG_TARGET: &str = "runtime::sortition";

type Sortition<T> = pallet_sortition::Pallet<T>;

/// A runtime whose validators are named by their staking accounts.
pub trait SessionRuntime:
	pallet_sortition::Config
	+ pallet_session::Config<ValidatorId = <Self as frame_system::Config>::AccountId>
{
}

impl<T> SessionRuntime for T where
	T: pallet_sortition::Config
		+ pallet_session::Config<ValidatorId = <T as frame_system::Config>::AccountId>
{
}

/// The pallet that keeps the state of [`Sessions`] and speaks for it.
pub trait Host<T: SessionRuntime> {
	/// This session's blocks and authors.
	type Presence: StorageValue<Presence<T>, Query = Presence<T>>;
	/// The same by account, if an older runtime began the session. It is read once, and never written.
	type Attendance: StorageValue<Attendance<T>, Query = Attendance<T>>;
	/// What silent members were due.
	type Absences: StorageValue<Absences<T>, Query = Absences<T>>;
	/// The length of the longest list of validators.
	type MaxValidators: Get<u32>;
	/// The sitting validators' keys, while some must be queued again. It never outlives a block.
	type KeysToRequeue: StorageValue<
		KeyList<T, Self::MaxValidators>,
		Query = Option<KeyList<T, Self::MaxValidators>>,
	>;
	/// The session that started last.
	type LastSession: StorageValue<SessionIndex, Query = Option<SessionIndex>>;
	/// How many blocks a member must have been due, without authoring one, to be paused.
	type MissedBlocksToPause: Get<u32>;

	/// `session` has started as `epoch`, although the session before it was `previous`.
	fn on_session_jump(previous: SessionIndex, session: SessionIndex, epoch: EpochIndex);

	/// The sitting `members`, each with its share of this session's slots as its weight. `None` if
	/// they had no chance to author.
	fn with_slot_shares(members: Vec<Member<T::AccountId>>) -> Option<Vec<Member<T::AccountId>>> {
		members.iter().map(|member| &member.account).eq(&Validators::<T>::get()).then_some(members)
	}
}

/// A `SessionManager` that follows the committee, and an authorship handler that counts blocks.
pub struct Sessions<T, H>(PhantomData<(T, H)>);
