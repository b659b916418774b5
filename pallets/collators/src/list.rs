//! Making a session's list from the committee and the reserved collators.

use crate::{
	session::Sessions, slots, Author, Carrier, Config, Incumbents, ListGuarantee, Pallet,
	QueuedList, Reserved, SittingList,
};
use alloc::{
	collections::{BTreeMap, BTreeSet},
	vec::Vec,
};
use cumulus_pallet_parachain_system::HostConfiguration;
use frame_support::{pallet_prelude::*, traits::Defensive};
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_session::Validators;
use pallet_sortition::{Committee, DrawIndex, Guarantee, Seed};
use sortition_algorithms::{Remainder, Seat, Stream};
use sp_runtime::{PerThing, Perbill};
use sp_staking::SessionIndex;

const SEED_DOMAIN: &[u8; 17] = b"sortition/list/v1";

/// What a header may hold beside the list's keys, in bytes.
const REST_OF_HEADER: u32 = 2_048;

/// What a collator that is no longer reserved keeps while the chain depends on it. It fits beside
/// the most that can be reserved.
const CARRIERS_SHARE: Perbill = Perbill::from_percent(5);

/// How a list was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct ListRecord {
	/// The draw whose committee it follows, unless there was no committee yet.
	pub draw: Option<DrawIndex>,
	/// The seed of its rounding and order: the hash of the draw's seed and the session's index.
	pub seed: Seed,
	/// `None` unless a drawn committee has the slots that are not reserved.
	pub guarantee: Option<ListGuarantee>,
}

/// A record, and the entries that each reserved collator has by reservation.
pub(crate) type StoredList<T> = (
	ListRecord,
	WeakBoundedVec<(<T as frame_system::Config>::AccountId, u32), <T as Config>::MaxReserved>,
);

/// One account's part of a list.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct Collator<AccountId> {
	/// Who authors.
	pub account: AccountId,
	/// How many entries it has.
	pub entries: u32,
	/// How many of those are reserved for it.
	pub reserved: u32,
}

/// A session's list.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
pub struct ListView<AccountId> {
	/// In ascending order of account. A member that was rounded to no entry is not among them.
	pub collators: Vec<Collator<AccountId>>,
	/// Slot `s` belongs to the entry `s` modulo their number. Each is a place in `collators`.
	pub entries: Vec<u32>,
	/// `None` for a list that this pallet did not make.
	pub record: Option<ListRecord>,
}

impl<AccountId: Ord + Clone> ListView<AccountId> {
	pub(crate) fn new<T: Config<AccountId = AccountId>>(
		entries: Vec<AccountId>,
		stored: Option<StoredList<T>>,
	) -> Self {
		let (record, reserved) = stored.unzip();
		let reserved: BTreeMap<AccountId, u32> = reserved.into_iter().flatten().collect();
		let collator = |(account, entries): (&AccountId, u32)| Collator {
			account: account.clone(),
			entries,
			reserved: reserved.get(account).copied().unwrap_or(0),
		};
		let collators: Vec<_> = count(&entries).into_iter().map(collator).collect();
		let place = |who| collators.partition_point(|collator| collator.account < who) as u32;
		Self { entries: entries.into_iter().map(place).collect(), collators, record }
	}
}

/// How often each of `entries` occurs.
pub(crate) fn count<Entry: Ord>(entries: &[Entry]) -> BTreeMap<&Entry, u32> {
	let mut counts = BTreeMap::new();
	entries.iter().for_each(|entry| *counts.entry(entry).or_insert(0) += 1);
	counts
}

/// Those that share the slots which are not reserved.
struct Unreserved<AccountId> {
	/// Each with its weight among them.
	holders: Vec<(AccountId, u64)>,
	/// Of their weights, if they are a committee's.
	guarantee: Option<Guarantee>,
}

impl<AccountId> Unreserved<AccountId> {
	fn equally(holders: impl IntoIterator<Item = AccountId>) -> Self {
		Self { holders: holders.into_iter().map(|who| (who, 1)).collect(), guarantee: None }
	}
}

impl<T: Config> Pallet<T> {
	/// Makes and records the list of `session`, unless nobody who could be in it has keys.
	pub(crate) fn make_list(
		session: SessionIndex,
		committee: Option<Committee<T::AccountId, BlockNumberFor<T>>>,
	) -> Option<(Vec<T::AccountId>, ListRecord)> {
		let mut reserved = Reserved::<T>::get().into_inner();
		reserved.retain(|(who, _)| Sessions::<T>::has_keys(who));
		let mut rest = committee.as_ref().map_or_else(Self::incumbents, Self::members);
		let carrier = Self::take_carrier();
		if rest.holders.is_empty() {
			if reserved.is_empty() {
				return None;
			}
			rest = Self::stand_in(&reserved);
		}
		let is_unlisted = |carrier: &T::AccountId| {
			reserved.iter().all(|(who, _)| who != carrier)
				&& rest.holders.iter().all(|(who, _)| who != carrier)
		};
		reserved.extend(carrier.filter(is_unlisted).map(|who| (who, CARRIERS_SHARE)));

		let taken = reserved.iter().map(|(_, share)| share.deconstruct()).sum();
		let unreserved = Perbill::from_parts(taken).left_from_one();
		// Each product has a share of 30 bits and a weight of 60. With no others, the reserved
		// collators have the whole list in proportion.
		let others: u128 = rest.holders.iter().map(|(_, weight)| u128::from(*weight)).sum();
		let scaled = |share: Perbill, weight: u128| u128::from(share.deconstruct()) * weight;
		let (accounts, weights): (Vec<&T::AccountId>, Vec<u128>) = (reserved.iter())
			.map(|(who, share)| (who, scaled(*share, others.max(1))))
			.chain(rest.holders.iter().map(|(who, vote)| (who, scaled(unreserved, (*vote).into()))))
			.unzip();

		let draw = committee.as_ref().and_then(|committee| committee.record.draw.as_ref());
		let seed = (SEED_DOMAIN, draw.map(|draw| draw.seed), session)
			.using_encoded(sp_io::hashing::blake2_256);
		let length = Self::length_in_force();
		let places = slots::arrange(&weights, length, &mut Stream::new(&seed)).ok().defensive()?;
		let entries = places.iter().map(|place| accounts.get(*place).map(|who| (*who).clone()));
		let entries = entries.collect::<Option<Vec<T::AccountId>>>().defensive()?;

		let guarantee = draw.zip(rest.guarantee).and_then(|(draw, drawn)| {
			let stakes = (draw.freeze.parameters.min_stake, draw.freeze.total_stake);
			ListGuarantee::new(drawn, draw.freeze.seats(), stakes, unreserved, length).defensive()
		});
		// The genesis committee has number 0.
		let draw = committee.is_some().then(|| draw.map_or(0, |draw| draw.freeze.number));
		let record = ListRecord { draw, seed, guarantee };
		let counts = count(&places);
		let by_reservation = (0..)
			.zip(reserved)
			.filter_map(|(place, (who, _))| counts.get(&place).map(|entries| (who, *entries)));
		QueuedList::<T>::put((record, WeakBoundedVec::force_from(by_reservation.collect(), None)));
		Some((entries, record))
	}

	/// The members that have keys. One that has purged its keys would only leave its slots empty.
	fn members(committee: &Committee<T::AccountId, BlockNumberFor<T>>) -> Unreserved<T::AccountId> {
		Incumbents::<T>::kill();
		let (accounts, seats): (Vec<&T::AccountId>, Vec<Seat>) = (0..)
			.zip(&committee.members)
			.filter(|(_, member)| Sessions::<T>::has_keys(&member.account))
			.map(|(rank, member)| {
				(&member.account, Seat { rank, stake: member.stake, weight: member.weight })
			})
			.unzip();
		let remainder = (!seats.is_empty())
			.then(|| Remainder::new(&seats, committee.record.guarantee).ok().defensive())
			.flatten();
		let Some(Remainder { seats, guarantee }) = remainder else {
			return Unreserved::equally(None);
		};
		let votes = seats.into_iter().map(|seat| seat.weight);
		Unreserved {
			holders: accounts.into_iter().cloned().zip(votes).collect(),
			guarantee: Some(guarantee),
		}
	}

	/// Until there is a committee, those that were collators before keep the slots that are not reserved.
	fn incumbents() -> Unreserved<T::AccountId> {
		let mut incumbents = Incumbents::<T>::get().map(WeakBoundedVec::into_inner);
		// At genesis nobody sits yet.
		if incumbents.is_none() && Validators::<T>::exists() {
			let mut sitting: BTreeSet<T::AccountId> = Validators::<T>::get().into_iter().collect();
			for (who, _) in Reserved::<T>::get() {
				sitting.remove(&who);
			}
			let sitting = incumbents.insert(sitting.into_iter().collect());
			Incumbents::<T>::put(WeakBoundedVec::force_from(sitting.clone(), None));
		}
		Unreserved::equally(incumbents.into_iter().flatten().filter(Sessions::<T>::has_keys))
	}

	/// The author of this block, unless it is reserved. Governance may have named collators that run
	/// no node, so they get the whole list only once one of them has turned a session.
	fn stand_in(reserved: &[(T::AccountId, Perbill)]) -> Unreserved<T::AccountId> {
		let author = Author::<T>::get().map(|(who, _)| who).filter(Sessions::<T>::has_keys);
		Unreserved::equally(author.filter(|author| reserved.iter().all(|(who, _)| who != author)))
	}

	/// A reserved collator that has turned a session in which no member authored. It may be the only
	/// one with a node, so governance must not be able to take all its slots.
	fn take_carrier() -> Option<T::AccountId> {
		let carrier = Carrier::<T>::take().filter(Sessions::<T>::has_keys)?;
		let (_, reserved) = SittingList::<T>::get()?;
		reserved.iter().any(|(who, _)| *who == carrier).then_some(carrier)
	}

	/// Aura announces a new list in a header, and the relay chain refuses a header over its limit. That
	/// would halt the chain at the turn, so the list is shortened to fit.
	fn length_in_force() -> u32 {
		let key = <T as pallet_aura::Config>::AuthorityId::max_encoded_len() as u32;
		let fitting = HostConfiguration::<T>::get().and_then(|relay| {
			let limit = relay.max_head_data_size;
			(limit - REST_OF_HEADER.min(limit / 2)).checked_div(key)
		});
		let longest = T::ListLength::get().min(T::MaxAuthorities::get());
		fitting.map_or(longest, |fitting| fitting.min(longest)).max(1)
	}
}
