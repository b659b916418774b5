//! Turning a frozen index and a seed into a committee.

use super::{freeze::LOOK_UPS_FOR_MINIMUM, Phase};
use crate::{
	history::History,
	index::{Extent, Reader, Traffic},
	wrs, Config, Contributions, Draw, Event, Fallback, Freeze, Member, Pallet, Record, Stake,
	TableAttestor, WeightInfo, WrsTable,
};
use alloc::vec::Vec;
use codec::DecodeAll;
use frame_support::pallet_prelude::*;
use frame_system::pallet_prelude::BlockNumberFor;
use sortition_algorithms::{
	seed_from_entropy, wrs::Table, Algorithm, AtLeast, Error, Guarantee, Lottery, Rules, Seat,
	Seed, SliceIndex, StakeIndex,
};

/// What the budget allows for a draw's look-ups. It is charged for those that it really makes.
const LOOK_UPS_PER_SEAT: u32 = 8;
const LOOK_UPS_FOR_SEARCHES: u32 = 100;

/// The indexed candidates that hold a minimum stake.
pub(crate) type Eligible<T> = AtLeast<Reader<T>>;

pub(crate) fn eligible<T: Config>(min_stake: Stake) -> Result<Eligible<T>, Error> {
	AtLeast::new(Reader::open()?, min_stake)
}

/// Names the occupants of `seats`.
pub(crate) fn members_at<Index: StakeIndex>(
	index: &Index,
	seats: &[Seat],
) -> Result<Vec<Member<Index::Id>>, Error> {
	let member =
		|&Seat { rank, stake, weight }| Ok(Member { account: index.id_at(rank)?, stake, weight });
	seats.iter().map(member).collect()
}

impl<T: Config> Pallet<T> {
	/// The weight that `HookBudget` must leave for a draw with any algorithm that can be chosen.
	pub(crate) fn draw_weight_bound() -> Weight {
		let (seats, shuffled) = (T::MaxSeats::get(), T::MaxShuffled::get());
		let look_ups = seats
			.saturating_mul(LOOK_UPS_PER_SEAT)
			.saturating_add(LOOK_UPS_FOR_SEARCHES + LOOK_UPS_FOR_MINIMUM);
		let whole = Extent::of(T::MaxCandidates::get());
		// One that reads every eligible candidate touches only their pages, and the way to them.
		let reading_all = |candidates: u32| {
			let part = Extent::of(candidates);
			let scans = whole.reading(part.leaves.saturating_add(look_ups)).scans;
			Traffic { scans, ..part.reading(u32::MAX) }
				.weight::<T>()
				.saturating_add(whole.reading(2 * LOOK_UPS_FOR_MINIMUM).weight::<T>())
		};
		let searching = T::WeightInfo::draw_stitch(seats)
			.max(T::WeightInfo::draw_crs(seats))
			.max(T::WeightInfo::draw_rec(seats))
			.saturating_add(whole.reading(look_ups).weight::<T>());
		let shuffling =
			T::WeightInfo::draw_shuffled_stitch(shuffled).saturating_add(reading_all(shuffled));
		let rejecting = if T::Attestor::AVAILABLE {
			Self::wrs_weight().saturating_add(reading_all(wrs::MAX_CANDIDATES))
		} else {
			Weight::zero()
		};
		// Graded may have to draw after any of them.
		searching.max(shuffling).max(rejecting).saturating_add(T::WeightInfo::draw_graded(seats))
	}

	/// More seats make the guarantee dearer, and fewer allow more tries.
	fn wrs_weight() -> Weight {
		T::WeightInfo::draw_wrs_most_seats().max(T::WeightInfo::draw_wrs_most_tries())
	}

	/// The weight of a draw with `freeze`'s algorithm, without the index's pages.
	fn draw_weight(freeze: &Freeze<BlockNumberFor<T>>) -> Weight {
		match freeze.algorithm() {
			Algorithm::Stitch if freeze.parameters.shuffle => {
				T::WeightInfo::draw_shuffled_stitch(freeze.candidates)
			}
			Algorithm::Stitch => T::WeightInfo::draw_stitch(freeze.seats()),
			Algorithm::Crs => T::WeightInfo::draw_crs(freeze.seats()),
			Algorithm::Wrs => Self::wrs_weight(),
			Algorithm::Rec => T::WeightInfo::draw_rec(freeze.seats()),
			Algorithm::Graded => T::WeightInfo::draw_graded(freeze.seats()),
			// The algorithms crate may be newer than these weights.
			_ => Self::draw_weight_bound(),
		}
	}

	/// Draws and stores a committee, and returns the next phase.
	pub(crate) fn draw(
		freeze: Freeze<BlockNumberFor<T>>,
		entropy: Contributions,
		now: BlockNumberFor<T>,
		spent: &mut Weight,
	) -> Phase<BlockNumberFor<T>> {
		spent.saturating_accrue(Self::draw_weight(&freeze));
		let draw = freeze.number;
		let seed = seed_from_entropy(draw, &entropy);
		let outcome = eligible::<T>(freeze.parameters.min_stake).and_then(|index| {
			let outcome =
				Self::draw_from(&index, Draw { freeze, entropy, seed, drawn_at: now }, spent);
			spent.saturating_accrue(index.inner().spent());
			outcome
		});
		match outcome {
			Ok(algorithm) => {
				Self::deposit_event(Event::Drawn { draw, algorithm, seed });
				Phase::Drawn { draw }
			}
			Err(error) => {
				Self::deposit_event(Event::DrawFailed { draw, error });
				Phase::Failed
			}
		}
	}

	fn draw_from(
		index: &Eligible<T>,
		mut draw: Draw<BlockNumberFor<T>>,
		spent: &mut Weight,
	) -> Result<Algorithm, Error> {
		let mut attempt = Self::attempt(index, &draw);
		if let Err(cause) = attempt {
			draw.freeze.fallback = Some(cause);
			spent.saturating_accrue(Self::draw_weight(&draw.freeze));
			attempt = Self::attempt(index, &draw);
		}
		let (seats, guarantee) = attempt.map_err(|cause| match cause {
			Fallback::Refused(error) => error,
			_ => Error::Arithmetic,
		})??;
		let members = members_at(index, &seats)?;
		let (number, algorithm) = (draw.freeze.number, draw.freeze.algorithm());
		if let Some(cause) = draw.freeze.fallback {
			Self::deposit_event(Event::FellBack { draw: number, cause });
		}
		History::<T>::remember(number, members, Record { algorithm, guarantee, draw: Some(draw) });
		Ok(algorithm)
	}

	fn attempt(index: &Eligible<T>, draw: &Draw<BlockNumberFor<T>>) -> Attempt {
		let Draw { freeze, seed, .. } = draw;
		let rules = freeze
			.parameters
			.rules(freeze.algorithm(), freeze.candidates)
			.map_err(Fallback::Refused)?;
		if rules.algorithm != Algorithm::Wrs {
			return run(Lottery::new(index, &rules), seed);
		}
		// A table that cannot be used must not be reused either.
		Self::attempt_wrs(index, &rules, seed).inspect_err(|_| WrsTable::<T>::kill())
	}

	fn attempt_wrs(index: &Eligible<T>, rules: &Rules, seed: &Seed) -> Attempt {
		let adopted = WrsTable::<T>::get().ok_or(Fallback::NoTable)?;
		let table = Table::decode_all(&mut adopted.table.as_slice())
			.map_err(|_| Fallback::UnreadableTable)?;
		// WRS can make thousands of look-ups. In memory, their cost is the same at any depth.
		let ranked = index
			.stakes_from(0)
			.and_then(|stakes| SliceIndex::new((0_u32..).zip(stakes).collect()));
		run(Lottery::wrs_with_table(&ranked.map_err(Fallback::Refused)?, rules, &table), seed)
	}
}

/// The outer error never depends on the seed, so another algorithm may draw instead. After the
/// inner one, none may.
type Attempt = Result<Result<(Vec<Seat>, Guarantee), Error>, Fallback>;

fn run<Index: StakeIndex>(lottery: Result<Lottery<Index>, Error>, seed: &Seed) -> Attempt {
	let lottery = lottery.map_err(Fallback::Refused)?;
	let guarantee = lottery.guarantee().map_err(Fallback::Refused)?;
	Ok(lottery.draw(seed).map(|seats| (seats, guarantee)))
}
