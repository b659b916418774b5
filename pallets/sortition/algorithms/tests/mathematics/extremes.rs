//! Stakes at the edges of their type, and random streams that are stuck.

use crate::{audit, index_of, share, wrs};
use rand_chacha::rand_core::{impls, RngCore};
use sortition_algorithms::{
	seats_by_stake, Algorithm, Error, Lottery, RandomSource, Rules, SliceIndex, StakeIndex, Stream,
	U256,
};

#[test]
fn stakes_past_64_bits_keep_their_ratio_and_dust_keeps_a_vote() {
	let index = index_of(&[1 << 64, 1 << 65, 1]);
	let everyone: Vec<_> = (0..3).map(|rank| index.at_rank(rank).unwrap()).collect();
	let drawn = [Algorithm::Wrs, Algorithm::Rec, Algorithm::Graded, Algorithm::Plateau]
		.map(|algorithm| Lottery::new(&index, &Rules::new(algorithm, 3))?.draw(&[0; 32]));
	for seats in drawn.into_iter().chain([seats_by_stake(&everyone)]) {
		let weights: Vec<u64> = seats.unwrap().iter().map(|seat| seat.weight).collect();
		assert_eq!(weights, [1, 333_333_333_333_333_333, 666_666_666_666_666_666]);
	}
}

#[test]
fn a_total_past_128_bits_is_a_named_error() {
	for other in [u128::MAX, 1] {
		let index = SliceIndex::new(vec![("a", u128::MAX), ("b", other)]);
		assert_eq!(index, Err(Error::TotalStakeOverflow));
	}
}

#[test]
fn a_total_of_exactly_the_maximum_is_served() {
	let third = u128::MAX / 3;
	for (stakes, seats) in [(vec![u128::MAX], 1), (vec![third; 3], 2), (vec![third; 3], 3)] {
		let index = index_of(&stakes);
		for &algorithm in Algorithm::ALL {
			let lottery = Lottery::new(&index, &Rules::new(algorithm, seats)).unwrap();
			let members = audit::ranks_and_weights(&lottery.draw(&[1; 32]).unwrap());
			let verdict = audit::committee(&stakes, seats, &members, &lottery.guarantee().unwrap());
			assert_eq!(verdict, Ok(()));
		}
	}
}

/// Words that step by a constant.
struct Words {
	next: u64,
	step: u64,
}

impl RngCore for Words {
	fn next_u64(&mut self) -> u64 {
		let word = self.next;
		self.next += self.step;
		word
	}

	fn next_u32(&mut self) -> u32 {
		self.next_u64() as u32
	}

	fn fill_bytes(&mut self, bytes: &mut [u8]) {
		impls::fill_bytes_via_next(self, bytes);
	}

	fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), rand_chacha::rand_core::Error> {
		self.fill_bytes(bytes);
		Ok(())
	}
}

fn stuck_at(word: u64) -> Stream<Words> {
	Stream::from_words(Words { next: word, step: 0 })
}

#[test]
fn a_stuck_stream_ends_in_a_sound_committee_or_a_named_error() {
	for stakes in [vec![4; 8], vec![20, 21, 22, 23, 24, 25, 26]] {
		let index = index_of(&stakes);
		for &algorithm in Algorithm::ALL {
			let lottery = Lottery::new(&index, &Rules::new(algorithm, 3)).unwrap();
			let guarantee = lottery.guarantee().unwrap();
			let audit_draw = |word: u64| {
				let members = audit::ranks_and_weights(&lottery.draw_from(&mut stuck_at(word))?);
				Ok(audit::committee(&stakes, 3, &members, &guarantee))
			};
			assert_eq!(audit_draw(0), Ok(Ok(())));
			assert!(matches!(audit_draw(u64::MAX), Ok(Ok(())) | Err(Error::StreamExhausted)));
		}
	}
}

#[test]
fn wrs_falls_back_to_graded_when_every_try_is_rejected() {
	let index = index_of(&[1, 2, 3, 5, 8, 13]);
	let draw = |rules: Rules| Lottery::new(&index, &rules)?.draw_from(&mut stuck_at(0));
	let fallback = draw(Rules::new(Algorithm::Graded, 3)).unwrap();
	assert_eq!(draw(wrs(3, Some(share("0.6")))), Ok(fallback));
}

/// Counting words run through every masked value once per cycle, as a uniform stream would.
#[test]
fn the_stream_has_no_modulo_bias() {
	let counting = || Stream::from_words(Words { next: 0, step: 1 });
	for bound in 2..=33_u64 {
		let mut stream = counting();
		for expected in (0..bound).cycle().take(3 * bound as usize) {
			assert_eq!(stream.below(U256::from(bound)), Ok(U256::from(expected)));
		}
	}
	let (mut stream, totals) = (counting(), [2_u8, 2, 5].map(U256::from));
	assert_eq!([(); 5].map(|()| stream.weighted(&totals).unwrap()), [0, 0, 2, 2, 2]);
	let mut chance = || stream.chance(U256::from(2), U256::from(5)).unwrap();
	assert_eq!([(); 5].map(|()| chance()), [true, true, false, false, false]);
}
