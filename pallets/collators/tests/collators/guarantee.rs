//! The guarantee of a list, against every coalition in real draws.

use sortition_algorithms::{
	seed_from_text, Algorithm, Lottery, Rules, Share, SliceIndex, Stream, TOTAL_WEIGHT, U256,
};
use sortition_collators::{slots::arrange, ListGuarantee};
use sp_runtime::Perbill;

const STAKES: [u128; 12] = [40, 41, 45, 50, 60, 70, 80, 95, 110, 130, 139, 140];
const TOTAL: u128 = 1_000;
const SEATS: u32 = 6;

fn index() -> SliceIndex<usize> {
	SliceIndex::new(STAKES.into_iter().enumerate().collect()).unwrap()
}

fn guarantee_of(algorithm: Algorithm, percent: u32, length: u32) -> ListGuarantee {
	let drawn = Lottery::new(&index(), &Rules::new(algorithm, SEATS)).unwrap().guarantee().unwrap();
	ListGuarantee::new(drawn, SEATS, (40, TOTAL), Perbill::from_percent(percent), length).unwrap()
}

/// Compares `part / whole` with `share`, exactly.
fn compare(part: u128, whole: u128, share: Share) -> std::cmp::Ordering {
	let times = |one: u128, other: u128| U256::from(one) * U256::from(other);
	times(part, Share::ONE.parts()).cmp(&times(share.parts(), whole))
}

#[test]
fn no_coalition_beats_it_with_any_seed_that_is_tried() {
	let index = index();
	for algorithm in [Algorithm::Graded, Algorithm::Plateau, Algorithm::Stitch, Algorithm::Rec] {
		let lottery = Lottery::new(&index, &Rules::new(algorithm, SEATS)).unwrap();
		for (percent, length) in [(100, 6), (100, 17), (100, 400), (60, 10), (60, 99), (10, 40)] {
			let ListGuarantee { rounding, slots } = guarantee_of(algorithm, percent, length);
			let (percent, whole) = (u128::from(percent), u128::from(TOTAL_WEIGHT));
			for seed in (0..40).map(|number| seed_from_text(&number.to_string())) {
				let seats = lottery.draw(&seed).unwrap();
				let votes = seats.iter().map(|seat| u128::from(seat.weight) * percent);
				let weights: Vec<u128> =
					[(100 - percent) * whole].into_iter().chain(votes).collect();
				let list = arrange(&weights, length, &mut Stream::new(&seed)).unwrap();
				let length = u128::from(length);
				for coalition in 1..1_u32 << SEATS {
					let has = |holder: &usize| coalition << 1 >> holder & 1 == 1;
					let entries = list.iter().filter(|holder| has(holder)).count() as u128;
					let members = || (1..weights.len()).filter(has);
					let stake: u128 = members().map(|holder| seats[holder - 1].stake).sum();
					let due: u128 = members().map(|holder| weights[holder]).sum();

					let gain = (entries * 100 * whole).saturating_sub(due * length);
					assert!(compare(gain, 100 * whole * length, rounding).is_lt());
					assert!(
						entries == 0
							|| compare(stake * length, entries * TOTAL, slots.lambda).is_ge()
					);
					if coalition.is_power_of_two() {
						assert!(compare(entries, length, slots.top_seat).is_le());
					}
					let capture = slots.capture;
					for (sixths, least) in
						[(2, capture.third), (3, capture.half), (4, capture.two_thirds)]
					{
						assert!(
							entries * 6 < sixths * length || compare(stake, TOTAL, least).is_ge()
						);
					}
				}
			}
		}
	}
}

#[test]
fn a_long_list_keeps_the_draw_s_lambda_and_reserved_slots_make_capture_dearer() {
	let rules = Rules::new(Algorithm::Graded, SEATS);
	let drawn = Lottery::new(&index(), &rules).unwrap().guarantee().unwrap();
	let all = guarantee_of(Algorithm::Graded, 100, 400);
	assert_eq!(all.rounding, "0.75%".parse().unwrap());
	assert!(all.slots.lambda < drawn.lambda);
	assert!(all.slots.lambda.parts() > drawn.lambda.parts() / 100 * 97);
	assert!(all.slots.capture.half >= drawn.capture.third);

	let half = guarantee_of(Algorithm::Graded, 50, 400).slots;
	assert!(half.capture.third >= drawn.capture.half);
	assert_eq!(half.capture.two_thirds, Share::ONE);
}
