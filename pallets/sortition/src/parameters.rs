//! What governance chooses about draws.

use crate::{
	wrs, Config, CurrentParameters, Error, Event, MinTotalStake, Pallet, Stake, TableAttestor,
};
use frame_support::pallet_prelude::*;
use serde::{Deserialize, Serialize};
use sortition_algorithms::{Algorithm, Rules, Share, Spread};
use sp_runtime::{PerThing, Perbill};

/// The parameters of a draw. A freeze copies them, so a change waits for the next one.
#[derive(
	Clone,
	Copy,
	Debug,
	PartialEq,
	Eq,
	Encode,
	Decode,
	DecodeWithMemTracking,
	MaxEncodedLen,
	TypeInfo,
	Serialize,
	Deserialize,
)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Parameters {
	/// How members are picked.
	pub algorithm: Algorithm,
	/// The committee's size. With fewer entrants, all of them sit.
	pub seats: u32,
	/// The fewest entrants that a draw is made from. With fewer, the committee stays.
	pub floor: u32,
	/// The least stake that takes part in a draw.
	pub min_stake: Stake,
	/// The spread of Graded and Plateau, in hundredths.
	pub spread: Spread,
	/// Whether Stitch shuffles the candidates.
	pub shuffle: bool,
	/// WRS's α. `None` has the offchain workers search for the best.
	pub alpha: Option<Perbill>,
}

impl Parameters {
	/// Graded, with every algorithm's default settings.
	pub fn new(seats: u32, floor: u32, min_stake: Stake) -> Self {
		let Rules { algorithm, spread, shuffle, .. } = Rules::new(Algorithm::default(), seats);
		Self { algorithm, seats, floor, min_stake, spread, shuffle, alpha: None }
	}

	/// What a freeze records. Stitch and CRS are chosen where heads count, so if Graded has to draw
	/// in their place, it does so with the spread that gives seats by stake.
	pub(crate) fn for_freeze(self) -> Result<Self, sortition_algorithms::Error> {
		Ok(match self.algorithm {
			Algorithm::Stitch | Algorithm::Crs => {
				Self { spread: Spread::from_hundredths(100)?, ..self }
			}
			_ => self,
		})
	}

	/// The rules for running `algorithm` on this many candidates.
	pub(crate) fn rules(
		&self,
		algorithm: Algorithm,
		candidates: u32,
	) -> Result<Rules, sortition_algorithms::Error> {
		let to_share =
			|alpha: Perbill| Share::floor(alpha.deconstruct().into(), Perbill::ACCURACY.into());
		let mut rules = Rules::new(algorithm, self.seats.min(candidates));
		rules.spread = self.spread;
		rules.shuffle = self.shuffle;
		rules.alpha = self.alpha.map(to_share).transpose()?;
		Ok(rules)
	}

	pub(crate) fn check<T: Config>(&self) -> Result<(), Error<T>> {
		ensure!((1..=T::MaxSeats::get()).contains(&self.seats), Error::SeatsOutOfRange);
		ensure!((1..=self.seats).contains(&self.floor), Error::FloorOutOfRange);
		ensure!(self.min_stake > 0, Error::ZeroMinimum);
		ensure!(self.spread.is_valid(), Error::SpreadOutOfRange);
		ensure!(self.alpha.is_none_or(|alpha| alpha <= Perbill::one()), Error::AlphaOutOfRange);
		if self.algorithm == Algorithm::Plateau {
			ensure!(Pallet::<T>::plateau_fits(self.seats), Error::TooManySeatsForPlateau);
		}
		if self.algorithm == Algorithm::Wrs {
			ensure!(T::Attestor::AVAILABLE, Error::WrsUnavailable);
			ensure!(self.seats <= wrs::MAX_SEATS, Error::TooManySeatsForWrs);
		}
		Ok(())
	}
}

impl<T: Config> Pallet<T> {
	/// What a freeze would use now. An upgrade may have lowered `MaxSeats` under what is stored.
	pub(crate) fn parameters_in_force() -> Option<Parameters> {
		let stored = CurrentParameters::<T>::get()?;
		let seats = stored.seats.min(T::MaxSeats::get());
		Some(Parameters { seats, floor: stored.floor.min(seats), ..stored })
	}

	pub(crate) fn required_parameters() -> Result<Parameters, Error<T>> {
		Self::parameters_in_force().ok_or(Error::NotConfigured)
	}

	/// Sets the least total stake for a draw. A migration can call this before [`Self::configure`].
	pub fn require_total_stake(min_total_stake: Stake) {
		MinTotalStake::<T>::put(min_total_stake);
		Self::deposit_event(Event::MinTotalStakeSet { min_total_stake });
	}

	/// Checks and stores `parameters`. A migration can call this to start a pallet that it adds.
	pub fn configure(parameters: Parameters) -> DispatchResult {
		parameters.check::<T>()?;
		CurrentParameters::<T>::put(parameters);
		Self::deposit_event(Event::ParametersSet { parameters });
		Ok(())
	}
}
