//! Benchmarks of every call and every step of the hook.
//!
//! The hook counts the pages of the index as it uses them, so each step is measured on a small
//! index, without their proof, and pages are measured apart.

// The macro does not document what it generates.
#![allow(missing_docs)]

mod helper;
mod setup;
mod sitting;
#[cfg(test)]
mod tests;
mod two_sizes;

pub use helper::BenchmarkHelper;
pub use setup::{place_first, Bench};
pub use sitting::{freeze_next, seat_candidates};

use crate::{
	cycle::Cycle,
	history::History,
	index::{
		fixtures::{FullPage, FULL_ROOT},
		Reader,
	},
	wrs::local::table_hash,
	*,
};
use frame_benchmarking::v2::*;
use frame_support::{pallet_prelude::*, traits::fungible::Inspect, weights::WeightMeter};
use frame_system::RawOrigin;
use setup::*;
use sortition_algorithms::{Lottery, Rules, StakeIndex};
use two_sizes::TwoSizes;

#[benchmarks(where T: Bench)]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn join() -> Result<(), BenchmarkError> {
		let who = staker::<T>()?;
		Pallet::<T>::do_unstake(who.clone(), None)?;
		settle::<T>(&who);
		#[extrinsic_call]
		_(RawOrigin::Signed(who.clone()), amount::<T>(1));
		assert_eq!(status::<T>(&who), Some(Status::Candidate));
		Ok(())
	}

	#[benchmark]
	fn add_stake() -> Result<(), BenchmarkError> {
		let who = staker::<T>()?;
		#[extrinsic_call]
		_(RawOrigin::Signed(who.clone()), amount::<T>(1));
		assert!(Ledgers::<T>::get(&who).is_some_and(|ledger| ledger.queued));
		Ok(())
	}

	#[benchmark]
	fn unstake() -> Result<(), BenchmarkError> {
		let who = staker::<T>()?;
		#[extrinsic_call]
		leave(RawOrigin::Signed(who.clone()));
		assert_eq!(status::<T>(&who), Some(Status::Left));
		Ok(())
	}

	#[benchmark]
	fn cancel_unstake() -> Result<(), BenchmarkError> {
		let who = staker::<T>()?;
		Pallet::<T>::do_unstake(who.clone(), None)?;
		settle::<T>(&who);
		#[extrinsic_call]
		_(RawOrigin::Signed(who.clone()), amount::<T>(1));
		assert_eq!(status::<T>(&who), Some(Status::Candidate));
		Ok(())
	}

	#[benchmark]
	fn withdraw(
		c: Linear<3, { History::<T>::most_binding_committees() }>,
	) -> Result<(), BenchmarkError> {
		let who = staker::<T>()?;
		history::<T>(MAX_UNBONDING + T::UnbondingDelay::get(), c - 1, T::MaxSeats::get())?;
		remember::<T>(c, T::MaxSeats::get())?;
		Cycle::<T>::force(Phase::Drawn { draw: c });
		Pallet::<T>::note_penalties_pending(true);
		#[extrinsic_call]
		_(RawOrigin::Signed(who.clone()));
		assert!(Ledgers::<T>::get(&who).is_some_and(|ledger| ledger.unbonding.is_empty()));
		Ok(())
	}

	#[benchmark]
	fn pause() -> Result<(), BenchmarkError> {
		let who = staker::<T>()?;
		#[extrinsic_call]
		_(RawOrigin::Signed(who.clone()));
		assert_eq!(status::<T>(&who), Some(Status::Paused(PauseReason::Requested)));
		Ok(())
	}

	#[benchmark]
	fn resume() -> Result<(), BenchmarkError> {
		let who = staker::<T>()?;
		Pallet::<T>::do_pause(&who, PauseReason::Requested)?;
		settle::<T>(&who);
		#[extrinsic_call]
		_(RawOrigin::Signed(who.clone()));
		assert_eq!(status::<T>(&who), Some(Status::Candidate));
		Ok(())
	}

	#[benchmark]
	fn set_parameters() -> Result<(), BenchmarkError> {
		let origin = T::AdminOrigin::try_successful_origin().or(Err(BenchmarkError::Weightless))?;
		Pallet::<T>::configure(Parameters::new(1, 1, 1))?;
		#[extrinsic_call]
		set_min_stake(origin as T::RuntimeOrigin, 2);
		assert_eq!(CurrentParameters::<T>::get(), Some(Parameters::new(1, 1, 2)));
		Ok(())
	}

	#[benchmark]
	fn attest_table() -> Result<(), BenchmarkError> {
		let attestation = await_table::<T>(None)?;
		#[block]
		{
			Pallet::<T>::do_attest(attestation)?;
		}
		assert_eq!(
			CurrentPhase::<T>::get().awaited_table().and_then(|it| it.approved),
			Some(TABLE)
		);
		Ok(())
	}

	#[benchmark]
	fn authorize_attest_table() -> Result<(), BenchmarkError> {
		let attestation = await_table::<T>(None)?;
		let payload = attestation.payload::<T>(&TABLE);
		let signature =
			T::Attestor::sign(&attestation.member, &payload).ok_or(BenchmarkError::Weightless)?;
		#[block]
		{
			Pallet::<T>::authorize_attestation(&attestation, &signature).map_err(failed)?;
		}
		Ok(())
	}

	#[benchmark]
	fn submit_table() -> Result<(), BenchmarkError> {
		await_table::<T>(Some(TABLE))?;
		T::BenchmarkHelper::provide_randomness();
		#[extrinsic_call]
		_(RawOrigin::Authorized, 1, longest_table());
		assert!(WrsTable::<T>::exists());
		Ok(())
	}

	#[benchmark]
	fn authorize_submit_table() -> Result<(), BenchmarkError> {
		let table = longest_table();
		await_table::<T>(Some(table_hash(&table)))?;
		#[block]
		{
			Pallet::<T>::authorize_table(1, &table).map_err(failed)?;
		}
		Ok(())
	}

	#[benchmark]
	fn idle() -> Result<(), BenchmarkError> {
		full_root::<T>()?;
		Cycle::<T>::force(Phase::Failed);
		// In a real block, the consensus pallet has prepared what this reads.
		assert!(!T::Schedule::turns_at(One::one()));
		#[block]
		{
			Pallet::<T>::advance(One::one());
		}
		Ok(())
	}

	#[benchmark(pov_mode = MaxEncodedLen {
		Sortition::IndexRoot: Ignored,
		Sortition::IndexBranches: Ignored,
		Sortition::IndexLeaves: Ignored
	})]
	fn follow_ledger() -> Result<(), BenchmarkError> {
		let who = staker::<T>()?;
		Pallet::<T>::follow_ledgers(&mut WeightMeter::new(), Weight::zero());
		Pallet::<T>::do_pause(&who, PauseReason::Requested)?;
		// With nothing to change in the index, what remains is the step's own work. It costs the
		// most when it ends the ledger.
		Ledgers::<T>::insert(&who, Ledger { queued: true, ..Ledger::default() });
		#[block]
		{
			Pallet::<T>::follow_ledgers(&mut WeightMeter::new(), Weight::zero());
		}
		assert!(!Ledgers::<T>::contains_key(&who));
		Ok(())
	}

	#[benchmark(pov_mode = MaxEncodedLen {
		Sortition::IndexRoot: Ignored,
		Sortition::IndexBranches: Ignored,
		Sortition::IndexLeaves: Ignored
	})]
	fn freeze() -> Result<(), BenchmarkError> {
		index::<T>(1..=2)?;
		T::BenchmarkHelper::provide_randomness();
		#[block]
		{
			Pallet::<T>::try_freeze(One::one(), &mut WeightMeter::new());
		}
		assert!(matches!(CurrentPhase::<T>::get(), Phase::Gathering { .. }));
		Ok(())
	}

	#[benchmark(pov_mode = MaxEncodedLen {
		Sortition::IndexRoot: Ignored,
		Sortition::IndexBranches: Ignored,
		Sortition::IndexLeaves: Ignored
	})]
	fn freeze_for_wrs(n: Linear<1, { wrs::MAX_CANDIDATES }>) -> Result<(), BenchmarkError> {
		ensure!(T::Attestor::AVAILABLE, BenchmarkError::Weightless);
		index::<T>(1..=n.into())?;
		CurrentParameters::<T>::mutate_extant(|parameters| parameters.algorithm = Algorithm::Wrs);
		WrsTable::<T>::put(wrs::AdoptedTable { inputs: TABLE, table: longest_table() });
		#[block]
		{
			Pallet::<T>::try_freeze(One::one(), &mut WeightMeter::new());
		}
		assert!(Pallet::<T>::awaited_table().is_some());
		Ok(())
	}

	#[benchmark]
	fn gather() -> Result<(), BenchmarkError> {
		let frozen = setup::freeze::<T>(Parameters::new(1, 1, 1), 1);
		let mut entropy = longest_unfinished_seed::<T>();
		Cycle::<T>::force(Phase::Gathering { freeze: frozen, entropy: entropy.clone() });
		T::BenchmarkHelper::provide_randomness();
		#[block]
		{
			cycle::entropy::gather::<T>(&mut entropy, u32::MAX.into());
			Cycle::<T>::keep_gathering(frozen, entropy.clone());
		}
		assert!(entropy.last_seen.is_some());
		Ok(())
	}

	#[benchmark(pov_mode = MaxEncodedLen {
		Sortition::IndexRoot: Ignored,
		Sortition::IndexBranches: Ignored,
		Sortition::IndexLeaves: Ignored
	})]
	fn draw_stitch(m: Linear<1, { T::MaxSeats::get() }>) -> Result<(), BenchmarkError> {
		let frozen = Frozen::<T>::new(Algorithm::Stitch, m, few_candidates(m), false)?;
		#[block]
		{
			frozen.draw();
		}
		frozen.verify()
	}

	#[benchmark(pov_mode = MaxEncodedLen {
		Sortition::IndexRoot: Ignored,
		Sortition::IndexBranches: Ignored,
		Sortition::IndexLeaves: Ignored
	})]
	fn draw_shuffled_stitch(
		n: Linear<{ T::MaxSeats::get() }, { T::MaxShuffled::get().max(T::MaxSeats::get()) }>,
	) -> Result<(), BenchmarkError> {
		let frozen = Frozen::<T>::new(Algorithm::Stitch, T::MaxSeats::get(), n, true)?;
		#[block]
		{
			frozen.draw();
		}
		frozen.verify()
	}

	#[benchmark(pov_mode = MaxEncodedLen {
		Sortition::IndexRoot: Ignored,
		Sortition::IndexBranches: Ignored,
		Sortition::IndexLeaves: Ignored
	})]
	fn draw_crs(m: Linear<1, { T::MaxSeats::get() }>) -> Result<(), BenchmarkError> {
		let frozen = Frozen::<T>::new(Algorithm::Crs, m, few_candidates(m), false)?;
		#[block]
		{
			frozen.draw();
		}
		frozen.verify()
	}

	#[benchmark(pov_mode = MaxEncodedLen {
		Sortition::IndexRoot: Ignored,
		Sortition::IndexBranches: Ignored,
		Sortition::IndexLeaves: Ignored
	})]
	fn draw_rec(m: Linear<1, { T::MaxSeats::get() }>) -> Result<(), BenchmarkError> {
		let frozen = Frozen::<T>::new(Algorithm::Rec, m, few_candidates(m), false)?;
		#[block]
		{
			frozen.draw();
		}
		frozen.verify()
	}

	#[benchmark(pov_mode = MaxEncodedLen {
		Sortition::IndexRoot: Ignored,
		Sortition::IndexBranches: Ignored,
		Sortition::IndexLeaves: Ignored
	})]
	fn draw_graded(m: Linear<1, { T::MaxSeats::get() }>) -> Result<(), BenchmarkError> {
		let frozen = Frozen::<T>::new(Algorithm::Graded, m, few_candidates(m), false)?;
		#[block]
		{
			frozen.draw();
		}
		frozen.verify()
	}

	#[benchmark(pov_mode = MaxEncodedLen {
		Sortition::IndexRoot: Ignored,
		Sortition::IndexBranches: Ignored,
		Sortition::IndexLeaves: Ignored
	})]
	fn draw_plateau(m: Linear<1, { T::MaxSeats::get() }>) -> Result<(), BenchmarkError> {
		let frozen = Frozen::<T>::for_plateau(m)?;
		#[block]
		{
			frozen.draw();
		}
		frozen.verify()
	}

	#[benchmark]
	fn search_edge(b: Linear<6, 32>) -> Result<(), BenchmarkError> {
		let index = TwoSizes::new(u32::MAX >> (32 - b));
		let rules = Rules::new(Algorithm::Plateau, 4);
		let lottery;
		#[block]
		{
			lottery = Lottery::new(&index, &rules);
		}
		lottery.map(drop).map_err(failed)
	}

	#[benchmark(pov_mode = MaxEncodedLen {
		Sortition::IndexRoot: Ignored,
		Sortition::IndexBranches: Ignored,
		Sortition::IndexLeaves: Ignored
	})]
	fn draw_wrs_most_seats() -> Result<(), BenchmarkError> {
		let frozen = Frozen::<T>::for_wrs(wrs::MAX_SEATS, 400)?;
		#[block]
		{
			frozen.draw();
		}
		frozen.verify()
	}

	#[benchmark(pov_mode = MaxEncodedLen {
		Sortition::IndexRoot: Ignored,
		Sortition::IndexBranches: Ignored,
		Sortition::IndexLeaves: Ignored
	})]
	fn draw_wrs_most_tries() -> Result<(), BenchmarkError> {
		let frozen = Frozen::<T>::for_wrs(16, 72)?;
		#[block]
		{
			frozen.draw();
		}
		frozen.verify()
	}

	#[benchmark]
	fn start_epoch(m: Linear<1, { T::MaxSeats::get() }>) -> Result<(), BenchmarkError> {
		let epoch = before_dearest_turn::<T>(m)?;
		#[block]
		{
			Pallet::<T>::start_epoch(epoch);
		}
		assert!(Pallet::<T>::next_committee().is_some());
		Ok(())
	}

	#[benchmark]
	fn pay(m: Linear<1, { T::MaxSeats::get() }>) -> Result<(), BenchmarkError> {
		let members = members::<T>(m);
		full_ledgers::<T>(m);
		longest_history::<T>()?;
		#[block]
		{
			PayByWeight::<T, Reward<T>>::on_epoch_end(0, &members);
		}
		assert!(members.iter().all(|member| !T::Currency::balance(&member.account).is_zero()));
		Ok(())
	}

	#[benchmark]
	fn pay_author() -> Result<(), BenchmarkError> {
		longest_history::<T>()?;
		let author = candidate::<T>(0);
		Forfeits::<T>::insert(&author, 0);
		#[block]
		{
			Pallet::<T>::pay_author(&author, amount::<T>(1));
		}
		assert_eq!(T::Currency::balance(&author), amount::<T>(1));
		Ok(())
	}

	#[benchmark(pov_mode = MaxEncodedLen {
		Sortition::IndexRoot: Ignored,
		Sortition::IndexBranches: Ignored,
		Sortition::IndexLeaves: Ignored
	})]
	fn scan_pages(p: Linear<2, 2_000>) -> Result<(), BenchmarkError> {
		index::<T>((0..FULL_ROOT).map(|_| 1 << 100))?;
		let index = Reader::<T>::open().map_err(failed)?;
		let last_ticket = index.total() - 1;
		index.at_ticket(last_ticket).map_err(failed)?;
		#[block]
		{
			// Each look-up scans the root and a leaf.
			for _ in 0..p / 2 {
				core::hint::black_box(index.at_ticket(last_ticket).map_err(failed)?);
			}
		}
		Ok(())
	}

	#[benchmark]
	fn read_leaves(p: Linear<1, 300>) -> Result<(), BenchmarkError> {
		let page = FullPage::<T>::leaf(candidate::<T>(0));
		page.write(p).map_err(failed)?;
		#[block]
		{
			page.read(p).map_err(failed)?;
		}
		Ok(())
	}

	#[benchmark]
	fn write_leaves(p: Linear<1, 20>) -> Result<(), BenchmarkError> {
		let page = FullPage::<T>::leaf(candidate::<T>(0));
		#[block]
		{
			page.write(p).map_err(failed)?;
		}
		page.read(p).map_err(failed)
	}

	#[benchmark]
	fn read_branches(p: Linear<1, 300>) -> Result<(), BenchmarkError> {
		let page = FullPage::<T>::branch(candidate::<T>(0));
		page.write(p).map_err(failed)?;
		#[block]
		{
			page.read(p).map_err(failed)?;
		}
		Ok(())
	}

	#[benchmark]
	fn write_branches(p: Linear<1, 20>) -> Result<(), BenchmarkError> {
		let page = FullPage::<T>::branch(candidate::<T>(0));
		#[block]
		{
			page.write(p).map_err(failed)?;
		}
		page.read(p).map_err(failed)
	}

	/// The macro keeps its runner private.
	#[cfg(test)]
	pub(super) fn run_as_test(name: &[u8]) -> Outcome {
		Pallet::<crate::mock::Test>::test_bench_by_name(name)
	}

	impl_benchmark_test_suite!(Pallet, sp_io::TestExternalities::default(), crate::mock::Test);
}
