//! Crediting and paying each block's author.
//!
//! A block counts for its author only once its proof has been seen to hold the randomness that a
//! seed needs. So leaving that out never costs less than withholding the block.

use crate::{
	session::Sessions, Author, Config, CurrencyOf, Event, FeesDue, Pallet, Sortition, WeightInfo,
	Weights, LOG_TARGET,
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
use sp_runtime::{traits::CheckedAdd, Perbill};

/// Whether a block counts for its author.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) enum Credit {
	/// Its proof has not been seen.
	Pending,
	Given,
	/// It turns the session, and is the outgoing list's. Any fees wait for the next author.
	GivenBeforeTurn,
	Forfeited,
}

impl<T: Config> Pallet<T> {
	pub(crate) fn open_block(is_turning: bool) {
		let digest = frame_system::Pallet::<T>::digest();
		let slot = digest.logs.iter().filter_map(|item| item.as_pre_runtime());
		let Some(author) =
			FindAccountFromAuthorIndex::<T, pallet_aura::Pallet<T>>::find_author(slot)
		else {
			return;
		};
		if is_turning {
			Self::note_block(&author);
		}
		let credit = if is_turning { Credit::GivenBeforeTurn } else { Credit::Pending };
		Author::<T>::put((author, credit));
	}

	/// Returns its weight.
	pub(crate) fn credit_author() -> Weight {
		if let Some(author) = Self::decide(Credit::Given) {
			Self::note_block(&author);
		}
		Weights::<T>::note_author()
	}

	/// Unlike a missed slot, an omission is no accident, so the author is paused at once. Returns its
	/// weight.
	pub(crate) fn penalise_author(draw: DrawIndex) -> Weight {
		if let Some(author) = Self::decide(Credit::Forfeited) {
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
			Some((_, Credit::Pending)) => {
				defensive!("`OnSystemEvent` must name the collators pallet, or nothing is drawn");
			}
			Some((_, Credit::GivenBeforeTurn)) | None => {}
		}
	}

	/// Returns the author, if its credit was still open.
	fn decide(credit: Credit) -> Option<T::AccountId> {
		let (author, _) = Author::<T>::get().filter(|(_, credit)| *credit == Credit::Pending)?;
		Author::<T>::put((&author, credit));
		Some(author)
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
