//! Turning a frozen index and a seed into a committee.

use crate::{
	history::History,
	index::{entrants, Entrants},
	Config, Contributions, Draw, DrawIndex, Event, Fallback, Freeze, Member, Pallet, Record,
	WrsTable, LOG_TARGET,
};
use codec::DecodeAll;
use frame_support::weights::WeightMeter;
use frame_system::pallet_prelude::BlockNumberFor;
use sortition_algorithms::{
	seed_from_entropy, wrs::Table, Algorithm, Error, Guarantee, Lottery, Rules, Seat, Seed,
	SliceIndex, StakeIndex,
};
use sp_std::vec::Vec;

/// The seats, and what held for every seed.
type Outcome = (Vec<Seat>, Guarantee);

/// Why the chosen algorithm gave no committee.
enum Failure {
	/// The cause does not depend on the seed, so Graded may draw with the same one.
	BeforeSeed(Fallback),
	/// To draw again would give this seed a second chance.
	AfterSeed(Error),
}

fn refused(error: Error) -> Failure {
	Failure::BeforeSeed(Fallback::Refused(error))
}

fn run<Index: StakeIndex>(lottery: Lottery<Index>, seed: &Seed) -> Result<Outcome, Failure> {
	let guarantee = lottery.guarantee().map_err(refused)?;
	Ok((lottery.draw(seed).map_err(Failure::AfterSeed)?, guarantee))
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
	/// Draws and stores a committee. Returns the draw's number, unless it failed.
	pub(crate) fn draw(
		freeze: Freeze<BlockNumberFor<T>>,
		entropy: Contributions,
		now: BlockNumberFor<T>,
		meter: &mut WeightMeter,
	) -> Option<DrawIndex> {
		meter.consume(Self::draw_weight(&freeze));
		let draw = freeze.number;
		let seed = seed_from_entropy(draw, &entropy);
		let outcome = entrants::<T>(freeze.parameters.min_stake).and_then(|index| {
			let outcome =
				Self::draw_from(&index, Draw { freeze, entropy, seed, drawn_at: now }, meter);
			meter.consume(index.inner().spent());
			outcome
		});
		match outcome {
			Ok(algorithm) => {
				Self::deposit_event(Event::Drawn { draw, algorithm, seed });
				Some(draw)
			}
			Err(error) => {
				log::error!(target: LOG_TARGET, "draw {draw} failed: {error:?}");
				Self::deposit_event(Event::DrawFailed { draw, error });
				None
			}
		}
	}

	fn draw_from(
		index: &Entrants<T>,
		mut draw: Draw<BlockNumberFor<T>>,
		meter: &mut WeightMeter,
	) -> Result<Algorithm, Error> {
		let (seats, guarantee) = match Self::attempt(index, &draw) {
			Ok(outcome) => outcome,
			Err(Failure::AfterSeed(error)) => return Err(error),
			Err(Failure::BeforeSeed(cause)) => {
				draw.freeze.fallback = Some(cause);
				meter.consume(Self::draw_weight(&draw.freeze));
				let lottery = Lottery::new(index, &draw.freeze.rules()?)?;
				(lottery.draw(&draw.seed)?, lottery.guarantee()?)
			}
		};
		let members = members_at(index, &seats)?;
		let (number, algorithm) = (draw.freeze.number, draw.freeze.algorithm());
		if let Some(cause) = draw.freeze.fallback {
			Self::deposit_event(Event::FellBack { draw: number, cause });
		}
		History::<T>::remember(number, members, Record { algorithm, guarantee, draw: Some(draw) });
		Ok(algorithm)
	}

	fn attempt(index: &Entrants<T>, draw: &Draw<BlockNumberFor<T>>) -> Result<Outcome, Failure> {
		let rules = draw.freeze.rules().map_err(refused)?;
		if rules.algorithm != Algorithm::Wrs {
			return run(Lottery::new(index, &rules).map_err(refused)?, &draw.seed);
		}
		let outcome = Self::attempt_wrs(index, &rules, &draw.seed);
		// A table that cannot be used must not be reused either.
		if matches!(outcome, Err(Failure::BeforeSeed(_))) {
			WrsTable::<T>::kill();
		}
		outcome
	}

	fn attempt_wrs(index: &Entrants<T>, rules: &Rules, seed: &Seed) -> Result<Outcome, Failure> {
		let adopted = WrsTable::<T>::get().ok_or(Failure::BeforeSeed(Fallback::NoTable))?;
		let table = Table::decode_all(&mut adopted.table.as_slice())
			.map_err(|_| Failure::BeforeSeed(Fallback::UnreadableTable))?;
		// WRS can make thousands of look-ups. In memory, their cost is the same at any depth.
		let stakes = index.stakes_from(0).map_err(refused)?;
		let ranked = SliceIndex::new((0_u32..).zip(stakes).collect()).map_err(refused)?;
		run(Lottery::wrs_with_table(&ranked, rules, &table).map_err(refused)?, seed)
	}
}
