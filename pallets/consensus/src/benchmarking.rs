//! This pallet's benchmarks, and its help with those of `pallet-sortition`.

// The macro does not document what it generates.
#![allow(missing_docs)]

use crate::{
	finality::{Finality, MaxSets, VoterSet},
	Attendance, Call, Config, LastRecovery, MaxSeats, Pallet, SecondChange, StalledSet, VoterSets,
};
use alloc::vec::Vec;
use frame_benchmarking::v2::*;
use frame_support::pallet_prelude::*;
use frame_system::{pallet_prelude::BlockNumberFor, RawOrigin};
use pallet_authorship::EventHandler;
use pallet_grandpa::CurrentSetId;
use pallet_sortition::benchmarking::BenchmarkHelper;
use sp_consensus_babe::AuthorityId;
use sp_runtime::{traits::TrailingZeroInput, RuntimeAppPublic};

impl<T: Config + pallet_babe::Config> BenchmarkHelper<T::AccountId> for Pallet<T> {
	fn make_eligible(who: &T::AccountId) {
		let keys = T::Keys::decode(&mut TrailingZeroInput::zeroes()).ok();
		pallet_session::NextKeys::<T>::set(who, keys);
	}

	fn seat(members: &[T::AccountId]) {
		let key = AuthorityId::generate_pair(None);
		let authorities = members.iter().map(|_| (key.clone(), 1)).collect();
		pallet_session::Validators::<T>::put(members);
		pallet_babe::Authorities::<T>::put(WeakBoundedVec::force_from(authorities, None));
	}

	fn provide_randomness() {
		pallet_babe::AuthorVrfRandomness::<T>::put(Some([1; 32]));
	}
}

/// A full history whose last `valid` sets are not void. Returns the current block and set id.
fn full_history<T: Config>(valid: u32) -> (u32, u64) {
	let sets = MaxSets::<T>::get();
	let set = |number: u32| VoterSet {
		id: u64::from(number.saturating_sub(sets - valid)) + 1,
		session: number + 1,
		first_block: (number + 1).into(),
		is_forced: false,
	};
	VoterSets::<T>::put(WeakBoundedVec::force_from((0..sets).map(set).collect(), None));
	LastRecovery::<T>::put((BlockNumberFor::<T>::one(), 1));
	CurrentSetId::<T>::put(u64::from(valid));
	frame_system::Pallet::<T>::set_block_number((4 * sets).into());
	(4 * sets, valid.into())
}

#[benchmarks]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn recover_finality() {
		full_history::<T>(MaxSets::<T>::get());
		#[extrinsic_call]
		_(RawOrigin::Root, Zero::zero(), One::one(), 1);
		assert_eq!(StalledSet::<T>::get(), Some(1));
	}

	#[benchmark]
	fn realign_set_id(s: Linear<1, { Finality::<T>::punishable_sets() }>) {
		let (now, current) = full_history::<T>(s);
		// So far off that no entry of `SetIdSession` can stay.
		let set_id = current + u64::from(s) + 1;
		#[extrinsic_call]
		_(RawOrigin::Root, (now - 1).into(), set_id);
		assert_eq!(CurrentSetId::<T>::get(), set_id);
	}

	#[benchmark]
	fn force_again() -> Result<(), BenchmarkError> {
		let key =
			Decode::decode(&mut TrailingZeroInput::zeroes()).or(Err("a key does not decode"))?;
		let voters = alloc::vec![(key, 1); MaxSeats::<T>::get() as usize];
		pallet_grandpa::Authorities::<T>::put(WeakBoundedVec::force_from(voters, None));
		SecondChange::<T>::put((BlockNumberFor::<T>::one(), BlockNumberFor::<T>::one()));
		#[block]
		{
			Finality::<T>::force_again_if_due();
		}
		assert!(pallet_grandpa::PendingChange::<T>::exists());
		Ok(())
	}

	#[benchmark]
	fn note_author() {
		let seats = MaxSeats::<T>::get();
		let others: Vec<T::AccountId> =
			(1..seats).map(|number| account("author", number, 0)).collect();
		Attendance::<T>::put((0, WeakBoundedVec::force_from(others, None)));
		let author: T::AccountId = account("author", 0, 0);
		#[block]
		{
			Pallet::<T>::note_author(author);
		}
		assert_eq!(Attendance::<T>::get().1.len(), seats as usize);
	}

	impl_benchmark_test_suite!(Pallet, sp_io::TestExternalities::default(), crate::mock::Test);
}
