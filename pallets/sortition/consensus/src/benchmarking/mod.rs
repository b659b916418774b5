//! This pallet's benchmarks, and its help with those of `pallet-sortition`.

// The macro does not document what it generates.
#![allow(missing_docs)]

#[cfg(test)]
mod mock;

use crate::{Attendance, Call, Config, MaxSeats, Pallet, StalledSet};
use alloc::vec::Vec;
use frame_benchmarking::v2::*;
use frame_support::pallet_prelude::*;
use frame_system::RawOrigin;
use pallet_authorship::EventHandler;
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

#[benchmarks]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn recover_finality() {
		#[extrinsic_call]
		_(RawOrigin::Root, Zero::zero(), Zero::zero(), 0);
		assert_eq!(StalledSet::<T>::get(), Some(0));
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

	impl_benchmark_test_suite!(Pallet, sp_io::TestExternalities::default(), mock::Test);
}
