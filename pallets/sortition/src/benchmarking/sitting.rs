//! A state for the benchmarks of pallets that are built on this one.

use super::setup::{amount, freeze, history, longest_unfinished_seed, newcomer, Bench, Outcome};
use crate::{
	cycle::Cycle, history::History, CurrentParameters, Freeze, LastDraw, Member, Pallet,
	Parameters, Phase, Records, TOTAL_WEIGHT,
};
use frame_benchmarking::BenchmarkError;
use frame_support::{pallet_prelude::*, weights::WeightMeter};
use sp_std::vec::Vec;

/// Fills the history, and seats `seats` new candidates with equal votes in this epoch and the next.
/// The floor can spare them all. Returns them in the committee's order.
pub fn seat_candidates<T: Bench>(seats: u32) -> Outcome<Vec<T::AccountId>> {
	CurrentParameters::<T>::put(Parameters::new(seats, 1, 1));
	let (stake, weight) = (amount::<T>(100), TOTAL_WEIGHT / u64::from(seats));
	let mut members: Vec<Member<T::AccountId>> = Vec::new();
	// One more than the seats, for the floor.
	for number in 0..=seats {
		let account = newcomer::<T>(number)?;
		Pallet::<T>::do_join(account.clone(), stake)?;
		members.push(Member {
			account,
			stake: Pallet::<T>::to_stake(stake).map_err(DispatchError::from)?,
			weight,
		});
	}
	members.pop();
	Pallet::<T>::follow_ledgers(&mut WeightMeter::new(), Weight::zero());

	let terms = T::HistoryDepth::get() + 2;
	history::<T>(0, terms, 1)?;
	for draw in terms - 2..terms {
		let record = Records::<T>::get(draw).ok_or(BenchmarkError::Stop("a record is missing"))?;
		History::<T>::remember(draw, members.clone(), record);
	}
	Ok(members.into_iter().map(|member| member.account).collect())
}

/// Freezes the draw after the last that has a term, so that as many draws are live as can be.
pub fn freeze_next<T: Bench>() -> Outcome {
	let last = History::<T>::load().terms.last().ok_or("there is no term")?.draw;
	let freeze = Freeze { number: last + 1, ..freeze::<T>(Parameters::new(1, 1, 1), 1) };
	LastDraw::<T>::put(freeze.number);
	Cycle::<T>::force(Phase::Gathering { freeze, entropy: longest_unfinished_seed::<T>() });
	Ok(())
}
