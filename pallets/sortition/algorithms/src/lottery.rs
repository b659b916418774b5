//! One entry point for every algorithm.

use crate::{
	arithmetic::Checked,
	crs::Crs,
	graded::Graded,
	plateau,
	rec::Rec,
	rules::check_seats,
	stitch::Stitch,
	wrs::{self, Wrs},
	Algorithm, Error, Guarantee, RandomSource, Rules, Seat, Seed, Share, StakeIndex, Stream,
};
use alloc::{boxed::Box, vec::Vec};

/// An algorithm that has accepted a list of stakes, ready for any number of draws.
#[derive(Debug)]
pub struct Lottery<'a, Index> {
	index: &'a Index,
	seats: u32,
	sampler: Sampler<'a, Index>,
}

#[derive(Debug)]
enum Sampler<'a, Index> {
	Stitch(Stitch<'a, Index>),
	Crs(Crs<'a, Index>),
	Wrs(Box<Wrs<'a, Index>>),
	Rec(Rec<'a, Index>),
	/// Also Plateau, once its edge is chosen.
	Graded(Box<Graded<'a, Index>>),
}

impl<'a, Index: StakeIndex> Lottery<'a, Index> {
	/// Checks that `rules` can serve `index`, and says what would work if they cannot.
	///
	/// For WRS this builds the table, which is far too slow for a block: a chain builds it
	/// elsewhere and calls [`Lottery::wrs_with_table`].
	pub fn new(index: &'a Index, rules: &Rules) -> Result<Self, Error> {
		let seats = rules.seats;
		check_seats(index, seats)?;
		let sampler = match rules.algorithm {
			Algorithm::Stitch => Sampler::Stitch(Stitch::new(index, seats, rules.shuffle)?),
			Algorithm::Crs => Sampler::Crs(Crs::new(index, seats)?),
			Algorithm::Wrs => {
				let table = wrs::Table::build(index, seats, rules.alpha)?;
				return Self::wrs_with_table(index, rules, &table);
			}
			Algorithm::Rec => Sampler::Rec(Rec::new(index, seats)?),
			Algorithm::Graded => {
				Sampler::Graded(Box::new(Graded::new(index, seats, rules.spread)?))
			}
			Algorithm::Plateau => {
				Sampler::Graded(Box::new(plateau::sampler(index, seats, rules.spread)?))
			}
		};
		Ok(Self { index, seats, sampler })
	}

	/// WRS with a table that was built elsewhere, for `rules.alpha` if that is set, whatever
	/// `rules.algorithm` says.
	///
	/// The table is not trusted. One of the wrong shape is refused. False factors make the draw
	/// unfair, but the guarantee is derived from them and still holds.
	pub fn wrs_with_table(
		index: &'a Index,
		rules: &Rules,
		table: &wrs::Table,
	) -> Result<Self, Error> {
		let sampler = Sampler::Wrs(Box::new(Wrs::new(index, rules, table)?));
		Ok(Self { index, seats: rules.seats, sampler })
	}

	/// The committee for `seed`, in ascending order of rank.
	pub fn draw(&self, seed: &Seed) -> Result<Vec<Seat>, Error> {
		self.draw_from(&mut Stream::new(seed))
	}

	/// The committee that `source` decides, in ascending order of rank.
	pub fn draw_from(&self, source: &mut impl RandomSource) -> Result<Vec<Seat>, Error> {
		match &self.sampler {
			Sampler::Stitch(stitch) => stitch.draw(source),
			Sampler::Crs(crs) => crs.draw(source),
			Sampler::Wrs(wrs) => wrs.draw(source),
			Sampler::Rec(rec) => rec.draw(source),
			Sampler::Graded(graded) => graded.draw(source),
		}
	}

	/// What holds for every seed.
	pub fn guarantee(&self) -> Result<Guarantee, Error> {
		match &self.sampler {
			Sampler::Stitch(_) | Sampler::Crs(_) => {
				Guarantee::of_equal_seats(self.index, self.seats)
			}
			Sampler::Wrs(wrs) => wrs.guarantee(),
			Sampler::Rec(rec) => rec.guarantee(),
			Sampler::Graded(graded) => graded.guarantee(),
		}
	}

	/// Plateau's edge: the rank below which a chance is in proportion to stake.
	///
	/// It is 0 if Plateau found no edge that does better than Graded, and for other algorithms.
	pub fn edge(&self) -> u32 {
		match &self.sampler {
			Sampler::Graded(graded) => graded.tail_len(),
			Sampler::Stitch(_) | Sampler::Crs(_) | Sampler::Wrs(_) | Sampler::Rec(_) => 0,
		}
	}

	/// The probability that the candidate at `rank` gets a seat.
	///
	/// It is exact for Stitch, CRS and REC, but for rounding down. For Graded it is the clamped
	/// chance π, and the true probability lies within π · spread / seats of it. For Plateau it lies
	/// within twice that. WRS has no closed form and gives `None`.
	pub fn chance(&self, rank: u32) -> Result<Option<Share>, Error> {
		let candidate = self.index.at_rank(rank)?;
		match &self.sampler {
			Sampler::Stitch(_) | Sampler::Crs(_) => {
				Share::floor(candidate.stake.times(self.seats.into())?, self.index.total())
					.map(Some)
			}
			Sampler::Wrs(_) => Ok(None),
			Sampler::Rec(rec) => rec.chance(candidate).map(Some),
			Sampler::Graded(graded) => graded.chance(candidate).map(Some),
		}
	}
}
