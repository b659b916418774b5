//! A candidate's terms: its commission, and whether it takes new delegators.

use crate::{pool::Pool, CommissionRise, Config, Error, Event, Pallet, Pools, Sortition};
use frame_support::pallet_prelude::*;
use pallet_sortition::{CommitteeProvider, EpochIndex};
use sp_runtime::{ArithmeticError, Perbill};

/// Funds that are undelegated just after a freeze are behind a term that ends three epochs later,
/// and then wait out the unbonding delay. A rise waits one epoch more.
const RISE_WAITS_BEYOND_DELAY: EpochIndex = 4;

#[derive(Clone, Copy, Debug, Default, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Commission {
	rate: Perbill,
	/// A higher rate, for terms that begin in this epoch or later.
	rise: Option<(Perbill, EpochIndex)>,
}

impl Commission {
	/// A rise goes by the term and not by the epoch, since no funds can leave a committee that is kept.
	pub fn enter_term(&mut self, first_epoch: EpochIndex) {
		if let Some((rate, _)) = self.rise.take_if(|(_, from)| *from <= first_epoch) {
			self.rate = rate;
		}
	}

	/// Follows an upgrade that has lowered the cap. Raising it again then brings no rise unannounced.
	pub fn limit_to(&mut self, cap: Perbill) {
		self.rate = self.rate.min(cap);
		let rise = self.rise.map(|(rate, from)| (rate.min(cap), from));
		self.rise = rise.filter(|(rate, _)| *rate > self.rate);
	}

	pub fn rate(&self) -> Perbill {
		self.rate
	}

	pub fn rise(&self) -> Option<CommissionRise> {
		self.rise.map(|(commission, from_epoch)| CommissionRise { commission, from_epoch })
	}

	fn set(&mut self, rate: Perbill, rise_from: EpochIndex) {
		match self.rise {
			_ if rate <= self.rate => *self = Self { rate, rise: None },
			// Delegators have been warned of more than this.
			Some((announced, from)) if rate <= announced => self.rise = Some((rate, from)),
			_ => self.rise = Some((rate, rise_from)),
		}
	}
}

impl<T: Config> Pallet<T> {
	pub(crate) fn do_set_commission(
		candidate: T::AccountId,
		commission: Perbill,
	) -> DispatchResult {
		ensure!(commission <= T::MaxCommission::get(), Error::<T>::CommissionOverCap);
		let rise_from = Sortition::<T>::epoch()
			.checked_add(T::UnbondingDelay::get())
			.and_then(|epoch| epoch.checked_add(RISE_WAITS_BEYOND_DELAY))
			.ok_or(ArithmeticError::Overflow)?;
		let pool = Self::set_terms(&candidate, |pool| pool.commission.set(commission, rise_from))?;
		let from_epoch = pool.commission.rise().map(|rise| rise.from_epoch);
		Self::deposit_event(Event::CommissionSet { candidate, commission, from_epoch });
		Ok(())
	}

	pub(crate) fn do_set_open(candidate: T::AccountId, is_open: bool) -> DispatchResult {
		Self::set_terms(&candidate, |pool| pool.is_closed = !is_open)?;
		Self::deposit_event(Event::OpenSet { candidate, is_open });
		Ok(())
	}

	fn set_terms(
		candidate: &T::AccountId,
		change: impl FnOnce(&mut Pool<T>),
	) -> Result<Pool<T>, DispatchError> {
		Self::ensure_candidate(candidate)?;
		let mut pool = Pool::<T>::read(candidate).unwrap_or_default();
		change(&mut pool);
		Pools::<T>::insert(candidate, &pool);
		Ok(pool)
	}
}
