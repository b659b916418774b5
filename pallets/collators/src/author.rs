//! Crediting and paying each block's author.
//!
//! A block counts for its author only once its proof has been seen to hold the randomness that a
//! seed needs. So leaving that out never costs less than withholding the block.
//!
//! Only a slot's first block counts. Cumulus allows one block more than a chain's velocity, with
//! which an author could otherwise double its pay, or make up for a slot that it withheld.

use crate::{
	session::Sessions, Author, Carrier, Config, CurrencyOf, Event, FeesDue, LastSlot, Pallet,
	Presence, Sortition, WeightInfo, Weights, LOG_TARGET,
};
use frame_support::{
	defensive,
	pallet_prelude::*,
	traits::{
		fungible::{self, Mutate},
		FindAuthor, Imbalance, OnUnbalanced,
	},
};
use pallet_authorship::EventHandler;
use pallet_session::FindAccountFromAuthorIndex;
use pallet_sortition::{CommitteeProvider, DrawIndex, PauseReason, Terms};
use sp_consensus_aura::{Slot, AURA_ENGINE_ID};
use sp_runtime::{traits::CheckedAdd, Perbill};

/// Whether a block counts for its author.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) enum Credit {
	/// Its proof has not been seen.
	Pending {
		opens_slot: bool,
	},
	Given,
	/// It turns the session, and is the outgoing list's. Any fees wait for the next author.
	GivenBeforeTurn,
	Forfeited,
}

impl<T: Config> Pallet<T> {
	pub(crate) fn open_block(is_turning: bool) {
		let digest = frame_system::Pallet::<T>::digest();
		let items = || digest.logs.iter().filter_map(|item| item.as_pre_runtime());
		let author = FindAccountFromAuthorIndex::<T, pallet_aura::Pallet<T>>::find_author(items());
		let slot = digest.convert_first(|item| item.pre_runtime_try_to::<Slot>(&AURA_ENGINE_ID));
		let Some((author, slot)) = author.zip(slot) else { return };
		let opens_slot = LastSlot::<T>::mutate(|last| last.replace(slot)) != Some(slot);
		if !is_turning {
			return Author::<T>::put((author, Credit::Pending { opens_slot }));
		}
		if opens_slot {
			Self::note_block(&author);
		}
		let (_, members_present) = Presence::<T>::get();
		if members_present.is_empty() {
			Carrier::<T>::put(&author);
		}
		Author::<T>::put((author, Credit::GivenBeforeTurn));
	}

	/// Returns its weight.
	pub(crate) fn credit_author() -> Weight {
		if let Some((author, true)) = Self::decide(Credit::Given) {
			Self::note_block(&author);
		}
		Weights::<T>::note_author()
	}

	/// Unlike a missed slot, an omission is no accident, so the author is paused at once. Returns its
	/// weight.
	pub(crate) fn penalise_author(draw: DrawIndex) -> Weight {
		if let Some((author, _)) = Self::decide(Credit::Forfeited) {
			// It may be reserved, paused already, or needed for the floor.
			if let Err(cause) = Sortition::<T>::suspend(&author, PauseReason::Silent) {
				log::debug!(target: LOG_TARGET, "{author:?} is not paused: {cause:?}");
			}
			Self::deposit_event(Event::RandomnessOmitted { draw, author });
		}
		Weights::<T>::penalise_author().saturating_add(Sortition::<T>::entrants_weight())
	}

	pub(crate) fn close_block() {
		Sessions::<T>::requeue();
		match Author::<T>::take() {
			Some((author, Credit::Given)) => Self::pay_fees(&author),
			Some((_, Credit::Forfeited)) => FeesDue::<T>::kill(),
			Some((_, Credit::Pending { .. })) => {
				defensive!("`OnSystemEvent` must name the collators pallet, or nothing is drawn");
			}
			Some((_, Credit::GivenBeforeTurn)) | None => {}
		}
	}

	/// If the credit was still open, returns the author and whether this is its slot's first block.
	fn decide(credit: Credit) -> Option<(T::AccountId, bool)> {
		let (author, Credit::Pending { opens_slot }) = Author::<T>::get()? else { return None };
		Author::<T>::put((&author, credit));
		Some((author, opens_slot))
	}

	fn note_block(author: &T::AccountId) {
		Sessions::<T>::note_author(author.clone());
		T::Pay::note_author(author.clone());
	}

	fn pay_fees(author: &T::AccountId) {
		let fees = FeesDue::<T>::take();
		if fees.is_zero() {
			return;
		}
		let epoch = Sortition::<T>::epoch();
		if Terms::<T>::get().first().is_some_and(|term| term.first_epoch <= epoch) {
			Sortition::<T>::pay_author(author, fees);
		// That pays nobody before the first committee sits, and until then no seat has backers.
		} else if let Err(error) = CurrencyOf::<T>::mint_into(author, fees) {
			log::warn!(target: LOG_TARGET, "no fees for {author:?}: {error:?}");
		}
	}
}

/// Pays the part `Share` of what it is given to the block's author, and hands the rest to `Rest`.
/// Name it as the handler of fees in `pallet-transaction-payment`.
///
/// The part is burnt at once, and minted again at the block's end, so that delegators can share it
/// without a pot. It never raises the total issuance.
pub struct FeesToAuthor<T, Share, Rest = ()>(PhantomData<(T, Share, Rest)>);

type Fees<T> = fungible::Credit<<T as frame_system::Config>::AccountId, CurrencyOf<T>>;

impl<T: Config, Share: Get<Perbill>, Rest: OnUnbalanced<Fees<T>>> OnUnbalanced<Fees<T>>
	for FeesToAuthor<T, Share, Rest>
{
	fn on_nonzero_unbalanced(fees: Fees<T>) {
		let part = Share::get().mul_floor(fees.peek());
		let Some(due) = FeesDue::<T>::get().checked_add(&part) else {
			defensive!("the fees that are due were all in circulation");
			return Rest::on_unbalanced(fees);
		};
		let (_burnt, rest) = fees.split(part);
		FeesDue::<T>::put(due);
		Rest::on_unbalanced(rest);
	}
}
