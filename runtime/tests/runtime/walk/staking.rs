//! Steps that stakers and governance take.

use super::{dispatch, Walk, ACCOUNTS};
use crate::chain::*;
use pallet_sortition::Call;
use rand::{seq::SliceRandom, Rng};

impl Walk {
	pub fn stake(&mut self) {
		let rng = &mut self.rng;
		let tokens = rng.gen_range(1..400) * UNIT;
		let amount = *[0, 1, tokens, tokens, tokens, Balance::MAX].choose(rng).unwrap();
		let call: Call<Runtime> = match rng.gen_range(0..100) {
			0..25 => Call::join { stake: amount },
			25..35 => Call::add_stake { amount },
			35..47 => Call::unstake { amount },
			47..53 => Call::cancel_unstake { amount },
			53..70 => Call::withdraw {},
			70..73 => Call::pause {},
			73..98 => Call::resume {},
			_ => Call::leave {},
		};
		let is_withdrawal = call == Call::withdraw {};
		if dispatch(signed(rng.gen_range(1..=ACCOUNTS)), call).is_ok() && is_withdrawal {
			self.note("withdrawals");
		}
	}

	pub fn change_keys(&mut self) {
		let who = self.rng.gen_range(1..=ACCOUNTS);
		let call = match self.rng.gen_range(0..6) {
			0 => pallet_session::Call::purge_keys {},
			_ => set_keys(who, self.rng.gen_range(1..=VALIDATORS)),
		};
		dispatch(signed(who), call).ok();
	}

	pub fn govern(&mut self) {
		let rng = &mut self.rng;
		let call: Call<Runtime> = match rng.gen_range(0..4) {
			0 => Call::set_seats { seats: rng.gen_range(0..8), floor: rng.gen_range(0..5) },
			1 => Call::set_algorithm { algorithm: *Algorithm::ALL.choose(rng).unwrap() },
			2 => Call::set_min_stake { min_stake: rng.gen_range(0..100) * UNIT },
			_ => Call::set_min_total_stake { min_total_stake: rng.gen_range(0..800) * UNIT },
		};
		dispatch(root(), call).ok();
	}
}
