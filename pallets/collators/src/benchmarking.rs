//! This pallet's benchmarks, and its help with those of `pallet-sortition`.

// The macro does not document what it generates.
#![allow(missing_docs)]

use crate::{
	author::Credit, entropy::Watch, session::Sessions, Absences, Author, Call, Carrier, Config,
	MaxSeats, Pallet, Presence, QueuedList, RelayWatch, Reserved, MAX_RESERVED_SHARE,
};
use alloc::vec::Vec;
use cumulus_pallet_parachain_system::{RelayChainStateProof, ValidationData};
use cumulus_primitives_core::{
	relay_chain::well_known_keys::CURRENT_BLOCK_RANDOMNESS, PersistedValidationData,
};
use frame_benchmarking::v2::*;
use frame_support::pallet_prelude::*;
use pallet_authorship::EventHandler;
use pallet_session::{NextKeys, QueuedChanged, QueuedKeys, Validators};
use pallet_sortition::{
	benchmarking::{seat_candidates, BenchmarkHelper},
	Contributions, CurrentPhase, Entropy, Freeze, Parameters, Phase, Waits, MAX_CONTRIBUTIONS,
};
use sortition_sessions::MaxAbsences;
use sp_io::hashing::blake2_256;
use sp_runtime::{traits::BlakeTwo256, DigestItem, Perbill};
use sp_trie::{LayoutV1, MemoryDB, StorageProof, TrieDBMutBuilder, TrieMut};

impl<T: Config> BenchmarkHelper<T::AccountId> for Pallet<T> {
	fn make_eligible(who: &T::AccountId) {
		let bytes = who.using_encoded(blake2_256).repeat(32);
		NextKeys::<T>::set(who, T::Keys::decode(&mut &bytes[..]).ok());
	}

	fn provide_randomness() {
		let fresh_at = Some(frame_system::Pallet::<T>::block_number());
		RelayWatch::<T>::put(Watch { draw: 1, next: 0, latest: Some([1; 32]), fresh_at });
	}
}

fn most_reserved<T: Config>() -> u32 {
	T::MaxReserved::get().min(MAX_RESERVED_SHARE.mul_floor(T::ListLength::get()) / 2)
}

/// Accounts with keys, and a share of one entry or two for each.
fn reserved_with_keys<T: Config>(count: u32) -> Vec<(T::AccountId, Perbill)> {
	let share = Perbill::from_rational(2, T::ListLength::get());
	let accounts = (0..count).map(|number| account("reserved", number, 0));
	accounts.inspect(Pallet::<T>::make_eligible).map(|who| (who, share)).collect()
}

/// Seats a committee of `seats`, which takes turns through a full list now and in the next session.
fn seat_in_list<T: Config>(seats: u32) -> Result<Vec<T::AccountId>, BenchmarkError> {
	let members = seat_candidates::<T>(seats)?;
	let list: Vec<_> = members.iter().cycle().take(T::ListLength::get() as usize).collect();
	let keyed = list.iter().map(|who| Some((*who, NextKeys::<T>::get(who)?)));
	let keyed = keyed.collect::<Option<Vec<_>>>().ok_or("BenchmarkHelper must be this pallet")?;
	let key = Decode::decode(&mut &[1; 1_024][..]).or(Err("a key does not decode"))?;
	pallet_aura::Authorities::<T>::put(BoundedVec::truncate_from(alloc::vec![key; list.len()]));
	QueuedKeys::<T>::put(keyed);
	QueuedChanged::<T>::put(true);
	Validators::<T>::put(list);
	Ok(members)
}

/// A proof in which the randomness lies under a full branch at each of its first 16 digits.
fn deep_relay_proof() -> Result<RelayChainStateProof, BenchmarkError> {
	let (mut nodes, mut root) = MemoryDB::<BlakeTwo256>::default_with_root();
	let mut trie = TrieDBMutBuilder::<LayoutV1<BlakeTwo256>>::new(&mut nodes, &mut root).build();
	for (place, change) in (0..8).flat_map(|place| (0..16).map(move |change| (place, change))) {
		for change in [change, change << 4] {
			let mut key = CURRENT_BLOCK_RANDOMNESS.to_vec();
			key.iter_mut().skip(place).take(1).for_each(|byte| *byte ^= change);
			trie.insert(&key, &Some([2_u8; 32]).encode()).or(Err("the trie refuses a key"))?;
		}
	}
	drop(trie);
	let proof = StorageProof::new(nodes.drain().into_values().map(|(node, _)| node));
	Ok(RelayChainStateProof::new(0.into(), root, proof).or(Err("the proof lacks its root"))?)
}

#[benchmarks]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn set_reserved(r: Linear<0, { most_reserved::<T>() }>) -> Result<(), BenchmarkError> {
		let origin = T::AdminOrigin::try_successful_origin().or(Err(BenchmarkError::Weightless))?;
		let reserved = reserved_with_keys::<T>(r);
		#[extrinsic_call]
		_(origin as T::RuntimeOrigin, reserved);
		assert_eq!(Reserved::<T>::get().len(), r as usize);
		Ok(())
	}

	#[benchmark]
	fn open_and_close_block() -> Result<(), BenchmarkError> {
		seat_in_list::<T>(MaxSeats::<T>::get())?;
		frame_system::Pallet::<T>::deposit_log(DigestItem::PreRuntime(*b"aura", 7_u64.encode()));
		#[block]
		{
			Pallet::<T>::open_block(false);
			let (author, _) = Author::<T>::get().ok_or("the block has no author")?;
			Author::<T>::put((author, Credit::Given));
			Pallet::<T>::close_block();
		}
		assert!(!Author::<T>::exists());
		Ok(())
	}

	#[benchmark]
	fn watch_relay() -> Result<(), BenchmarkError> {
		let freeze = Freeze {
			number: 1,
			frozen_at: Zero::zero(),
			parameters: Parameters::new(1, 1, 1),
			candidates: 1,
			total_stake: 1,
			fallback: None,
		};
		let entropy = Entropy {
			contributions: Contributions::truncate_from(
				[[0; 32]; MAX_CONTRIBUTIONS as usize].into(),
			),
			unknown_through: Zero::zero(),
			last_seen: None,
			idle_epochs: 0,
		};
		CurrentPhase::<T>::put(Phase::Gathering { freeze, entropy });
		ValidationData::<T>::put(PersistedValidationData {
			// The parent's header can hold a whole list.
			parent_head: alloc::vec![0; 32 * T::ListLength::get() as usize].into(),
			relay_parent_number: 9,
			relay_parent_storage_root: Default::default(),
			max_pov_size: 0,
		});
		Pallet::<T>::provide_randomness();
		let proof = deep_relay_proof()?;
		#[block]
		{
			Pallet::<T>::watch_relay(&proof).or(Err("the proof lacks the randomness"))?;
		}
		assert_eq!(RelayWatch::<T>::get().and_then(|watch| watch.latest), Some([2; 32]));
		Ok(())
	}

	#[benchmark]
	fn note_author() -> Result<(), BenchmarkError> {
		let author = seat_in_list::<T>(MaxSeats::<T>::get())?.pop().ok_or("nobody sits")?;
		Sessions::<T>::note_author(author.clone());
		#[block]
		{
			Author::<T>::put((&author, Credit::Given));
			Sessions::<T>::note_author(author);
		}
		assert_eq!(Presence::<T>::get().0, 2);
		Ok(())
	}

	#[benchmark]
	fn penalise_author() -> Result<(), BenchmarkError> {
		let author = seat_in_list::<T>(MaxSeats::<T>::get())?.pop().ok_or("nobody sits")?;
		Author::<T>::put((&author, Credit::Pending { opens_slot: true }));
		#[block]
		{
			Pallet::<T>::penalise_author(1);
		}
		assert!(Waits::<T>::contains_key(author));
		Ok(())
	}

	#[benchmark]
	fn turn(m: Linear<1, { MaxSeats::<T>::get() }>) -> Result<(), BenchmarkError> {
		let members = seat_in_list::<T>(m)?;
		Pallet::<T>::store_reserved(reserved_with_keys::<T>(most_reserved::<T>()));
		let strangers = (0..MaxAbsences::<T>::get() - m).map(|n| (account("absent", n, 0), 1));
		let overdue = members.iter().map(|who| (who.clone(), u128::MAX / 2));
		Absences::<T>::put(WeakBoundedVec::force_from(overdue.chain(strangers).collect(), None));
		QueuedList::<T>::kill();
		Carrier::<T>::set(members.first().cloned());
		#[block]
		{
			pallet_session::Pallet::<T>::rotate_session();
		}
		assert!(QueuedList::<T>::exists() && members.iter().any(Waits::<T>::contains_key));
		Ok(())
	}

	impl_benchmark_test_suite!(Pallet, sp_io::TestExternalities::default(), crate::mock::Test);
}
