//! This pallet's benchmarks, and its help with those of `pallet-sortition`.

// The macro does not document what it generates.
#![allow(missing_docs)]

use crate::{
	finality::{Finality, MaxSets, VoterSet},
	offences::{Case, MOST_SETTLED},
	Absences, Call, Cases, ChargedOrder, Config, LastRecovery, MaxSeats, Offenders, OldestSession,
	Pallet, Presence, SeatProof, SecondChange, Sortition, StalledSet, VoterSets, WeightedGrandpa,
};
use alloc::vec::Vec;
use frame_benchmarking::v2::*;
use frame_support::{
	pallet_prelude::*,
	traits::{KeyOwnerProofSystem, OneSessionHandler},
	weights::WeightMeter,
};
use frame_system::{pallet_prelude::BlockNumberFor, RawOrigin};
use pallet_authorship::EventHandler;
use pallet_grandpa::CurrentSetId;
use pallet_session::SessionManager;
use pallet_sortition::{
	benchmarking::{seat_candidates, Bench, BenchmarkHelper},
	CommitteeProvider, TOTAL_WEIGHT,
};
use sortition_sessions::{Keyed, MaxAbsences};
use sp_consensus_babe::AuthorityId;
use sp_runtime::{
	traits::{OpaqueKeys, TrailingZeroInput},
	RuntimeAppPublic,
};
use sp_staking::offence::ReportOffence;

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

/// Makes a committee of `seats` the validators, with made-up keys.
fn seat_with_keys<T: Config + Bench>(seats: u32) -> Result<Vec<Keyed<T>>, BenchmarkError> {
	let members = seat_candidates::<T>(seats)?;
	pallet_session::Validators::<T>::put(&members);
	let keyed = |who: T::AccountId| {
		let bytes = who.using_encoded(sp_io::hashing::blake2_256).repeat(32);
		Ok((who, T::Keys::decode(&mut &bytes[..]).or(Err("keys do not decode"))?))
	};
	members.into_iter().map(keyed).collect()
}

/// Puts `members` on record as this epoch's offenders. Nothing has been taken from them yet.
fn plant_offenders<T: Config>(members: &[Keyed<T>], unsettled: u32) {
	let epoch = Sortition::<T>::epoch();
	let offenders = members.iter().map(|(who, _)| (who.clone(), 0)).collect();
	Offenders::<T>::insert(epoch, WeakBoundedVec::force_from(offenders, None));
	let case = Case { epoch, vote: TOTAL_WEIGHT / 4, next: 0, unsettled };
	Cases::<T>::put(WeakBoundedVec::force_from(alloc::vec![case], None));
}

#[benchmarks(where T: Bench)]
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
	fn note_author() -> Result<(), BenchmarkError> {
		let author = seat_candidates::<T>(MaxSeats::<T>::get())?.pop().ok_or("nobody sits")?;
		Pallet::<T>::note_author(author.clone());
		#[block]
		{
			Pallet::<T>::note_author(author);
		}
		assert!(matches!(Presence::<T>::get(), (2, places) if places.iter().any(|bits| *bits > 0)));
		Ok(())
	}

	#[benchmark]
	fn punish() -> Result<(), BenchmarkError> {
		let mut keyed = seat_with_keys::<T>(MaxSeats::<T>::get())?;
		Pallet::<T>::record_key_owners(&keyed);
		let (account, keys) = keyed.pop().ok_or("nobody sits")?;
		plant_offenders::<T>(&keyed, 0);
		// The ring of offences is full, so that one has to go.
		ChargedOrder::<T>::insert(0, [1; 32]);
		let key = (sp_consensus_grandpa::KEY_TYPE, keys.get_raw(sp_consensus_grandpa::KEY_TYPE));
		let (_, set_id) = full_history::<T>(MaxSets::<T>::get());
		pallet_session::CurrentIndex::<T>::put(MaxSets::<T>::get());
		let proof =
			SeatProof { session: MaxSets::<T>::get(), validator_count: MaxSeats::<T>::get() };
		#[block]
		{
			let offender = Pallet::<T>::check_proof(key, proof).ok_or("the key has no owner")?;
			let offence = pallet_grandpa::EquivocationOffence {
				time_slot: pallet_grandpa::TimeSlot { set_id, round: 1 },
				session_index: proof.session,
				validator_set_count: proof.validator_count,
				offender,
			};
			Pallet::<T>::report_offence(Vec::new(), offence).or(Err("it was refused"))?;
		}
		assert!(Offenders::<T>::get(Sortition::<T>::epoch())
			.iter()
			.any(|(who, due)| *who == account && *due > 0));
		Ok(())
	}

	#[benchmark]
	fn settle(
		n: Linear<1, { MOST_SETTLED.min(MaxSeats::<T>::get()) }>,
	) -> Result<(), BenchmarkError> {
		plant_offenders::<T>(&seat_with_keys::<T>(MaxSeats::<T>::get())?, n);
		#[block]
		{
			Pallet::<T>::settle(&mut WeightMeter::new());
		}
		let offenders = Offenders::<T>::get(Sortition::<T>::epoch());
		assert_eq!(offenders.iter().filter(|(_, charged)| *charged > 0).count(), n as usize);
		Ok(())
	}

	#[benchmark]
	fn end_session(m: Linear<1, { MaxSeats::<T>::get() }>) -> Result<(), BenchmarkError> {
		let keyed = seat_with_keys::<T>(m)?;
		let silent = keyed.iter().map(|(who, _)| (who.clone(), u128::MAX / 2));
		let others = (0..).map(|number| (account("absent", number, 0), 1));
		let absences = silent.chain(others).take(MaxAbsences::<T>::get() as usize).collect();
		Absences::<T>::put(WeakBoundedVec::force_from(absences, None));
		OldestSession::<T>::put(0);
		let voter: sp_consensus_grandpa::AuthorityId =
			Decode::decode(&mut TrailingZeroInput::zeroes()).or(Err("a key does not decode"))?;
		#[block]
		{
			<Pallet<T> as SessionManager<T::AccountId>>::end_session(0);
			Pallet::<T>::record_key_owners(&keyed);
			// BABE's handler does as much for two committees.
			for _ in 0..3 {
				let voters = || keyed.iter().map(|(who, _)| (who, voter.clone()));
				pallet_grandpa::PendingChange::<T>::kill();
				WeightedGrandpa::<T>::on_new_session(true, voters(), voters());
			}
		}
		assert!(keyed.iter().any(|(who, _)| pallet_sortition::Waits::<T>::contains_key(who)));
		Ok(())
	}

	impl_benchmark_test_suite!(Pallet, sp_io::TestExternalities::default(), crate::mock::Test);
}
