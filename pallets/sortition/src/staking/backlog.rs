//! The accounts whose change the index has yet to follow, largest change first.
//!
//! Changes are classed by their number of bits, and served in order of arrival within a class.
//! Every other step goes to the largest class, so only changes of at least half its size can delay
//! one, and each takes that much held stake. The steps between go round the classes, so that large
//! changes cannot shut small ones out for ever. An account has at most one place, so the backlog is
//! no longer than the list of ledgers.
//!
//! Storage may also hold a plain queue in `Backlog`, which is served first and never grows. It can
//! be too long for any migration to move in one block.

use crate::{
	Backlog, BacklogArrivals, BacklogPlaces, BacklogRota, BacklogSpan, Config, SortedBacklog, Stake,
};
use frame_support::pallet_prelude::*;
use sp_runtime::ArithmeticError;

/// The class of a change that the index refused. It holds up no other.
const LAST_CLASS: u8 = u8::MAX;

/// The plain queue fills the places `head..tail`.
#[derive(Clone, Copy, Debug, Default, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Span {
	pub head: u64,
	pub tail: u64,
	/// How many accounts in the whole backlog will leave the index.
	pub departures: u32,
}

/// A key of `SortedBacklog`. Storage orders keys by their bytes, which is the order of service.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Place {
	class: u8,
	big_endian_arrival: [u8; 8],
}

/// Whose step is next.
#[derive(Clone, Copy, Debug, Default, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Rota {
	/// Whether it is the round's, and not the largest class's.
	goes_round: bool,
	/// The class that the round served last.
	class: u8,
}

/// Gives `who` the place that a change of this size is due, and none for a change of zero.
///
/// Strangers can alter the change of an account that `is_backed`. So that they cannot send it to the
/// back, it keeps its arrival, and the class of the largest size that it has had.
pub(super) fn place<T: Config>(
	who: &T::AccountId,
	change: Stake,
	is_backed: bool,
) -> DispatchResult {
	// At most 128.
	let class = (change > 0).then_some(change.leading_zeros() as u8);
	move_to::<T>(who, class, is_backed)
}

pub(super) fn place_last<T: Config>(who: &T::AccountId) -> DispatchResult {
	move_to::<T>(who, Some(LAST_CLASS), false)
}

fn move_to<T: Config>(who: &T::AccountId, class: Option<u8>, only_gains: bool) -> DispatchResult {
	let old = BacklogPlaces::<T>::get(who);
	if old.map(|place| place.class) == class {
		return Ok(());
	}
	let place_in = |class: u8| match old.filter(|_| only_gains) {
		Some(old) => Ok(Place { class: class.min(old.class), ..old }),
		None => last_place_in::<T>(class),
	};
	let new = class.map(place_in).transpose()?;
	old.into_iter().for_each(SortedBacklog::<T>::remove);
	new.into_iter().for_each(|place| SortedBacklog::<T>::insert(place, who));
	BacklogPlaces::<T>::set(who, new);
	Ok(())
}

fn last_place_in<T: Config>(class: u8) -> Result<Place, ArithmeticError> {
	let arrival = BacklogArrivals::<T>::get();
	BacklogArrivals::<T>::put(arrival.checked_add(1).ok_or(ArithmeticError::Overflow)?);
	Ok(Place { class, big_endian_arrival: arrival.to_be_bytes() })
}

/// Takes the account whose turn it is. One from the plain queue may have been followed since.
pub(super) fn pop<T: Config>() -> Option<T::AccountId> {
	let span = BacklogSpan::<T>::get();
	let mut plain = span.head..span.tail;
	if let Some(first) = plain.next() {
		BacklogSpan::<T>::put(Span { head: plain.start, ..span });
		return Backlog::<T>::take(first);
	}
	let rota = BacklogRota::<T>::get();
	let next_in_round = || {
		let end_of_class = Place { class: rota.class, big_endian_arrival: [u8::MAX; 8] };
		SortedBacklog::<T>::iter_from(SortedBacklog::<T>::hashed_key_for(end_of_class)).next()
	};
	let (place, who) = rota
		.goes_round
		.then(next_in_round)
		.flatten()
		.or_else(|| SortedBacklog::<T>::iter().next())?;
	let class = if rota.goes_round { place.class } else { rota.class };
	BacklogRota::<T>::put(Rota { goes_round: !rota.goes_round, class });
	SortedBacklog::<T>::remove(place);
	BacklogPlaces::<T>::remove(&who);
	Some(who)
}

pub(super) fn count_departure<T: Config>(
	was_departing: bool,
	is_departing: bool,
) -> DispatchResult {
	if was_departing != is_departing {
		let span = BacklogSpan::<T>::get();
		let change = if is_departing { 1 } else { -1 };
		let departures =
			span.departures.checked_add_signed(change).ok_or(ArithmeticError::Overflow)?;
		BacklogSpan::<T>::put(Span { departures, ..span });
	}
	Ok(())
}
