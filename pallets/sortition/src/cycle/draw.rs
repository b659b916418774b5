//! Turning a frozen index and a seed into a committee.

use super::{freeze::LOOK_UPS_FOR_MINIMUM, Phase};
use crate::{
	history::History,
	index::{Extent, Reader},
	Config, Contributions, Draw, Event, Fallback, Freeze, Member, Pallet, Record, Stake,
	WeightInfo, WrsTable,
};
use alloc::vec::Vec;
use codec::DecodeAll;
use frame_support::pallet_prelude::*;
use frame_system::pallet_prelude::BlockNumberFor;
use sortition_algorithms::{
	seed_from_entropy,
	wrs::{Table, MAX_CHAIN_CANDIDATES, MAX_CHAIN_SEATS},
	Algorithm, AtLeast, Error, Guarantee, Lottery, Seat, StakeIndex,
};

/// What the budget allows for a draw that does not read every candidate. A draw is charged for
/// the look-ups that it really makes.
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

/// A lottery that has accepted the frozen stakes.
struct Prepared<'a, T: Config> {
	lottery: Lottery<'a, Eligible<T>>,
	guarantee: Guarantee,
}

impl<T: Config> Pallet<T> {
	/// The weight that `HookBudget` must leave for a draw with any algorithm.
	pub(crate) fn draw_weight_bound() -> Weight {
		let (seats, shuffled) = (T::MaxSeats::get(), T::MaxShuffled::get());
		let look_ups = seats
			.saturating_mul(LOOK_UPS_PER_SEAT)
			.saturating_add(LOOK_UPS_FOR_SEARCHES + LOOK_UPS_FOR_MINIMUM);
		let reading = |candidates: u32| Extent::of(candidates).reading::<T>(look_ups);
		let scanning = |candidates: u32| Extent::of(candidates).scanning::<T>();
		let stitch = T::WeightInfo::shuffle(shuffled).saturating_add(scanning(shuffled));
		let wrs = T::WeightInfo::apply_table(MAX_CHAIN_CANDIDATES, seats.min(MAX_CHAIN_SEATS))
			.saturating_add(scanning(MAX_CHAIN_CANDIDATES));
		let dearest = reading(T::MaxCandidates::get())
			.max(stitch.saturating_add(reading(shuffled)))
			.max(wrs.saturating_add(reading(MAX_CHAIN_CANDIDATES)));
		T::WeightInfo::draw(seats).saturating_add(dearest)
	}

	/// Draws and stores a committee, and returns the next phase.
	pub(super) fn draw(
		freeze: Freeze<BlockNumberFor<T>>,
		entropy: Contributions,
		now: BlockNumberFor<T>,
		spent: &mut Weight,
	) -> Phase<BlockNumberFor<T>> {
		spent.saturating_accrue(T::WeightInfo::draw(freeze.seats()));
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
		// The algorithm is settled before the seed is looked at.
		let Prepared { lottery, guarantee } = match Self::prepare(index, &draw.freeze, spent) {
			Ok(prepared) => prepared,
			Err(cause) => {
				draw.freeze.fallback = Some(cause);
				Self::prepare_without_table(index, &draw.freeze)?
			}
		};
		let members = members_at(index, &lottery.draw(&draw.seed)?)?;
		let (number, algorithm) = (draw.freeze.number, draw.freeze.algorithm());
		if let Some(cause) = draw.freeze.fallback {
			Self::deposit_event(Event::FellBack { draw: number, cause });
		}
		History::<T>::remember(number, members, Record { algorithm, guarantee, draw: Some(draw) });
		Ok(algorithm)
	}

	fn prepare<'a>(
		index: &'a Eligible<T>,
		freeze: &Freeze<BlockNumberFor<T>>,
		spent: &mut Weight,
	) -> Result<Prepared<'a, T>, Fallback> {
		match freeze.algorithm() {
			Algorithm::Wrs => {
				spent.saturating_accrue(T::WeightInfo::apply_table(
					freeze.candidates,
					freeze.seats(),
				));
				// A table that cannot be used must not be reused either.
				return Self::prepare_wrs(index, freeze).inspect_err(|_| WrsTable::<T>::kill());
			}
			Algorithm::Stitch if freeze.parameters.shuffle => {
				spent.saturating_accrue(T::WeightInfo::shuffle(freeze.candidates))
			}
			_ => {}
		}
		Self::prepare_without_table(index, freeze).map_err(Fallback::Refused)
	}

	fn prepare_without_table<'a>(
		index: &'a Eligible<T>,
		freeze: &Freeze<BlockNumberFor<T>>,
	) -> Result<Prepared<'a, T>, Error> {
		let rules = freeze.parameters.rules(freeze.algorithm(), freeze.candidates)?;
		Prepared::new(Lottery::new(index, &rules)?)
	}

	fn prepare_wrs<'a>(
		index: &'a Eligible<T>,
		freeze: &Freeze<BlockNumberFor<T>>,
	) -> Result<Prepared<'a, T>, Fallback> {
		let adopted = WrsTable::<T>::get().ok_or(Fallback::NoTable)?;
		let table = Table::decode_all(&mut adopted.table.as_slice())
			.map_err(|_| Fallback::UnreadableTable)?;
		freeze
			.parameters
			.rules(Algorithm::Wrs, freeze.candidates)
			.and_then(|rules| Prepared::new(Lottery::with_table(index, &rules, &table)?))
			.map_err(Fallback::Refused)
	}
}

impl<'a, T: Config> Prepared<'a, T> {
	fn new(lottery: Lottery<'a, Eligible<T>>) -> Result<Self, Error> {
		Ok(Self { guarantee: lottery.guarantee()?, lottery })
	}
}
