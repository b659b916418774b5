//! Benchmarks, each on the fullest pool and the delegation that is dearest to settle.

// The macro does not document what it generates.
#![allow(missing_docs)]

use crate::{
	lots::{Kept, Lot, Lots, MaxLots, Moves, MAX_RETURNED_LOTS},
	pool::{Mark, Pool, Slash, FRACTION_BITS},
	settlement::Delegation,
	timeline::{Revision, Step, Timeline},
	*,
};
use alloc::vec::Vec;
use frame_benchmarking::v2::*;
use frame_support::{
	pallet_prelude::*,
	traits::fungible::{Inspect, Mutate, MutateHold},
};
use frame_system::RawOrigin;
use pallet_sortition::{
	benchmarking::{freeze_next, place_first, seat_candidates},
	CommitteeHooks, CommitteeProvider, CurrentParameters, Ledgers, Stake,
};
use sp_core::U256;

type Outcome<Value = ()> = Result<Value, BenchmarkError>;

/// The revisions between two steps, which leaves room for moves that are not rounded yet.
const GAP: Revision = 1_000;
/// The most marks that a delegation awaits.
const MARKS: Revision = 4;

struct Scene<T: Config> {
	who: T::AccountId,
	candidate: T::AccountId,
	/// The size of each of the delegator's lots.
	lot: Stake,
}

fn moves(revisions: impl IntoIterator<Item = Revision>) -> Outcome<Moves> {
	let moves = revisions.into_iter().try_fold(Moves::default(), Moves::then);
	moves.or(Err("too many moves".into()))
}

/// Each choice among `revisions` whose size is one of `sizes`.
fn choices<'a>(
	revisions: &'a [Revision],
	sizes: &'a [u32],
) -> impl Iterator<Item = Vec<Revision>> + Clone + 'a {
	let masks =
		(0..1_u32 << revisions.len().min(12)).filter(|mask| sizes.contains(&mask.count_ones()));
	masks.map(move |mask| {
		(0..12).zip(revisions).filter(|(bit, _)| mask >> bit & 1 == 1).map(|(_, it)| *it).collect()
	})
}

fn revisions<T: Config>(pool: &Pool<T>) -> Vec<Revision> {
	pool.timeline.steps().iter().map(|step| step.revision).collect()
}

impl<T: Config> Scene<T> {
	/// The delegation has four slashes to replay and four marks to read, and the pool one to write.
	/// All its lots are unbonding if `is_leaving`, and free.
	fn new(is_leaving: bool) -> Outcome<Self> {
		let members = seat_candidates::<T>(T::MaxSeats::get())?;
		// The first also sat in every past term, which would bind all its funds. One that sorts last
		// has its seat on the last page.
		let candidate = members.into_iter().skip(1).max().ok_or("`MaxSeats` must be at least 2")?;
		freeze_next::<T>()?;
		let floor = T::MinDelegation::get().max(T::Currency::minimum_balance());
		let lot = Pallet::<T>::to_stake(floor * 10_u32.into()).map_err(DispatchError::from)?;
		let scene = Self { who: account("delegator", 0, 0), candidate, lot };

		let pool = scene.pool()?;
		let lots = scene.lots(&pool, is_leaving)?;
		let backing = scene.backing(&pool, &lots)?;
		let held = scene.balance(lots.held().map_err(DispatchError::from)?)?;
		T::Currency::mint_into(&scene.who, held * 2_u32.into())?;
		T::Currency::hold(&Pallet::<T>::reason(), &scene.who, held)?;
		let delegation = Delegation::<T> {
			lots: WeakBoundedVec::force_from(lots.0, None),
			reached: pool.reached - MARKS,
			reward_index: U256::zero(),
			rewards: U256::from(lot) << FRACTION_BITS,
			next_slash: 0,
			compounds: true,
		};
		Delegations::<T>::insert(&scene.who, &scene.candidate, delegation);
		scene.write_logs(&pool);
		pool.write_backing(&scene.candidate, backing)?;
		place_first::<T>(&scene.candidate);
		Ok(scene)
	}

	fn balance(&self, stake: Stake) -> Outcome<pallet_sortition::BalanceOf<T>> {
		Ok(Pallet::<T>::to_balance(stake).map_err(DispatchError::from)?)
	}

	fn pool(&self) -> Outcome<Pool<T>> {
		let live = Sortition::<T>::live_draws();
		let revision = |draw: u32| (Revision::from(draw) + 1) * GAP;
		let step = |&draw: &u32| Step {
			revision: revision(draw),
			from_draw: Some(draw),
			backing: 1,
			readers: 1,
		};
		let sitting = Sortition::<T>::sitting_term().ok_or("nobody sits")?.draw;
		let slashed = live.iter().map(|draw| (*draw, 1)).collect();
		Ok(Pool {
			timeline: Timeline::from_steps(live.iter().map(step).collect()),
			reached: revision(sitting) - 1,
			reward_index: U256::one() << FRACTION_BITS,
			pot: Stake::MAX / 2,
			delegations: 2,
			backers: 2,
			slashes: SLASHES_PER_CALL.into(),
			slashed_seats: WeakBoundedVec::force_from(slashed, None),
			..Pool::default()
		})
	}

	/// As many as leave room for one more. Each has its own past, and a last move that has a mark.
	fn lots(&self, pool: &Pool<T>, is_leaving: bool) -> Outcome<Lots> {
		let now = Sortition::<T>::epoch();
		let past: Vec<Revision> =
			revisions(pool).into_iter().filter(|it| *it < pool.reached).collect();
		let lot = |number: u32| {
			let is_active = !is_leaving && number.is_multiple_of(2);
			let sizes: &[u32] = if is_active { &[0, 2, 4] } else { &[1, 3] };
			let earlier = choices(&past, sizes).cycle().nth(number as usize / 2);
			let last = pool.reached - Revision::from(number / 2) % MARKS;
			let moves = moves(earlier.ok_or("no term has ended")?.into_iter().chain([last]))?;
			let unlock_epoch = if is_leaving { now } else { now + number };
			Ok(Lot { amount: self.lot, moves, unlock_epoch: (!is_active).then_some(unlock_epoch) })
		};
		(1..MaxLots::<T>::get()).map(lot).collect::<Outcome<Vec<Lot>>>().map(Lots)
	}

	/// The delegation's lots, and as many others as leave room for it to cancel.
	fn backing(&self, pool: &Pool<T>, own: &Lots) -> Outcome<Lots> {
		let revisions = revisions(pool);
		let room = (MAX_RETURNED_LOTS as usize).saturating_sub(own.0.len());
		let others = choices(&revisions, &[1]).chain(choices(&revisions, &[3, 5]).take(room));
		let lot = |choice| Ok(Lot { amount: self.lot, moves: moves(choice)?, unlock_epoch: None });
		let own = own.0.iter().filter(|lot| lot.is_active()).cloned().map(Ok);
		others.map(lot).chain(own).collect::<Outcome<Vec<Lot>>>().map(Lots)
	}

	fn write_logs(&self, pool: &Pool<T>) {
		for back in 0..MARKS {
			let mark = Mark { reward_index: (MARKS - back).into(), readers: 2 };
			Marks::<T>::insert(&self.candidate, (pool.reached - back).to_be_bytes(), mark);
		}
		for number in 0..pool.slashes {
			// Amounts this wide make every division a long one.
			let kept = Kept { numerator: Stake::MAX - (1 << 120), denominator: Stake::MAX };
			let (revision, reward_index) = (pool.reached, (number + 10).into());
			let slash = Slash { draw: 0, revision, kept, reward_index, readers: 2 };
			Slashes::<T>::insert(&self.candidate, number, slash);
		}
	}

	fn origin(&self) -> RawOrigin<T::AccountId> {
		RawOrigin::Signed(self.who.clone())
	}

	fn is_settled(&self) -> bool {
		let delegation = Delegations::<T>::get(&self.who, &self.candidate);
		delegation.is_some_and(|delegation| delegation.next_slash == u64::from(SLASHES_PER_CALL))
	}

	/// The next change to the backing then pauses the candidate as well.
	fn raise_minimum(self) -> Self {
		CurrentParameters::<T>::mutate_extant(|parameters| parameters.min_stake = Stake::MAX);
		self
	}
}

#[benchmarks]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn delegate() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(false)?.raise_minimum();
		let amount = scene.balance(scene.lot)?;
		#[extrinsic_call]
		_(scene.origin(), scene.candidate.clone(), amount);
		assert!(scene.is_settled());
		Ok(())
	}

	#[benchmark]
	fn undelegate() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(false)?.raise_minimum();
		#[extrinsic_call]
		leave(scene.origin(), scene.candidate.clone());
		assert!(scene.is_settled());
		Ok(())
	}

	#[benchmark]
	fn withdraw() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(true)?;
		// Being the last backer, it also clears the remainders of the slashes.
		Pools::<T>::mutate_extant(&scene.candidate, |pool| pool.backers = 0);
		#[extrinsic_call]
		_(scene.origin(), scene.candidate.clone());
		assert!(!Delegations::<T>::contains_key(&scene.who, &scene.candidate));
		Ok(())
	}

	#[benchmark]
	fn claim() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(true)?;
		Pools::<T>::mutate_extant(&scene.candidate, |pool| pool.backers = 0);
		#[extrinsic_call]
		_(scene.origin(), scene.candidate.clone());
		assert!(scene.is_settled());
		Ok(())
	}

	#[benchmark]
	fn set_commission() -> Result<(), BenchmarkError> {
		let candidate = Scene::<T>::new(false)?.candidate;
		#[extrinsic_call]
		_(RawOrigin::Signed(candidate.clone()), T::MaxCommission::get());
		let rise = Pallet::<T>::backing(candidate).and_then(|view| view.rise);
		assert_eq!(rise.is_none(), T::MaxCommission::get().is_zero());
		Ok(())
	}

	#[benchmark]
	fn cancel_undelegate() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(false)?.raise_minimum();
		let amount = scene.balance(scene.lot * Stake::from(MaxLots::<T>::get() / 3))?;
		#[extrinsic_call]
		_(scene.origin(), scene.candidate.clone(), amount);
		assert!(scene.is_settled());
		Ok(())
	}

	#[benchmark]
	fn compound() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(false)?.raise_minimum();
		#[extrinsic_call]
		_(RawOrigin::Signed(whitelisted_caller()), scene.who.clone(), scene.candidate.clone());
		assert!(scene.is_settled());
		Ok(())
	}

	#[benchmark]
	fn settle() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(false)?.raise_minimum();
		// The slashes take everything, so it is paid and removed too.
		Slashes::<T>::mutate(&scene.candidate, 0, |slash| {
			slash.iter_mut().for_each(|it| it.kept.numerator = 0)
		});
		Delegations::<T>::mutate(&scene.who, &scene.candidate, |delegation| {
			delegation.iter_mut().for_each(|it| it.lots.retain(Lot::is_active));
		});
		// Being the last backer, it also clears the remainders of the slashes.
		Pools::<T>::mutate_extant(&scene.candidate, |pool| pool.backers = 1);
		#[extrinsic_call]
		_(RawOrigin::Signed(whitelisted_caller()), scene.who.clone(), scene.candidate.clone());
		assert!(!Delegations::<T>::contains_key(&scene.who, &scene.candidate));
		Ok(())
	}

	#[benchmark]
	fn subtract_backing() -> Result<(), BenchmarkError> {
		let candidate = Scene::<T>::new(false)?.candidate;
		let mut bindings = Sortition::<T>::bindings(&candidate);
		let before = bindings.clone();
		#[block]
		{
			Pallet::<T>::subtract_backing(&candidate, &mut bindings);
		}
		assert_ne!(bindings, before);
		Ok(())
	}

	#[benchmark]
	fn share_pay() -> Result<(), BenchmarkError> {
		let candidate = Scene::<T>::new(false)?.candidate;
		let (epoch, shared) = (Sortition::<T>::epoch(), &mut 0);
		#[block]
		{
			*shared = Pallet::<T>::share_pay(&candidate, epoch, 1 << 100)?;
		}
		assert!(*shared > 0);
		Ok(())
	}

	#[benchmark]
	fn share_slash() -> Result<(), BenchmarkError> {
		let candidate = Scene::<T>::new(false)?.raise_minimum().candidate;
		let draw = Sortition::<T>::sitting_term().ok_or("nobody sits")?.draw;
		#[block]
		{
			Pallet::<T>::share_slash(&candidate, draw, 1 << 120, 1 << 117)?;
		}
		assert!(Slashes::<T>::contains_key(&candidate, u64::from(SLASHES_PER_CALL)));
		Ok(())
	}

	#[benchmark]
	fn close_pool() -> Result<(), BenchmarkError> {
		let candidate = Scene::<T>::new(false)?.candidate;
		Pools::<T>::mutate_extant(&candidate, |pool| pool.delegations = 0);
		Ledgers::<T>::remove(&candidate);
		#[block]
		{
			Pallet::<T>::on_ledger_closed(&candidate);
		}
		assert!(!Pools::<T>::contains_key(&candidate));
		Ok(())
	}

	impl_benchmark_test_suite!(Pallet, sp_io::TestExternalities::default(), crate::mock::Test);
}
