//! Seeded properties on inputs too large to walk.

use crate::{
	audit, exact, fraction, graded, index_of, plain::Clamp, plateau, seeded_runner,
	unshuffled_stitch, wrs, Fraction,
};
use proptest::{collection::vec, prelude::*, sample::Index};
use sortition_algorithms::{
	Algorithm, AtLeast, Error, Lottery, Remainder, Rules, Seat, Seed, Share, SliceIndex,
	StakeIndex, TOTAL_WEIGHT,
};

/// Ascending stakes: ties, nearly equal, any magnitude, one whale, dust, or a total near 2^128.
fn stakes(longest: usize) -> impl Strategy<Value = Vec<u128>> {
	let len = || 1..=longest;
	let any_magnitude =
		(any::<u128>(), 16_u32..128).prop_map(|(bits, shift)| (bits >> shift).max(1));
	let with_whale = |mut stakes: Vec<u128>| {
		stakes.push(u128::MAX - stakes.iter().sum::<u128>());
		stakes
	};
	let filling_u128 = |stakes: Vec<u128>| {
		let unit = u128::MAX / stakes.iter().sum::<u128>();
		stakes.into_iter().map(|stake| stake * unit).collect()
	};
	let shapes = prop_oneof![
		vec(1_u128..=3, len()),
		vec(1_000_000_u128..1_000_100, len()),
		vec(any_magnitude, len()),
		vec(1_u128..1 << 64, len()).prop_map(with_whale),
		vec(prop_oneof![1_u128..=2, 1_u128 << 90..1 << 92], len()),
		vec(1_u128..1_000, len()).prop_map(filling_u128),
	];
	shapes.prop_map(|mut stakes| {
		stakes.sort_unstable();
		stakes
	})
}

/// Stakes with one seat, with as many as allowed, or with any number between.
pub fn inputs(longest: usize, most_seats: usize) -> impl Strategy<Value = (Vec<u128>, u32)> {
	(stakes(longest), 0_usize..5, any::<Index>()).prop_map(move |(stakes, kind, seats)| {
		let most = stakes.len().min(most_seats);
		let seats = [1, most].get(kind).copied().unwrap_or(seats.index(most) + 1);
		(stakes, seats as u32)
	})
}

/// A refusal must name the exact limit. Anything else must draw a sound committee.
fn check_draw(stakes: &[u128], rules: &Rules, seed: &Seed) {
	let index = index_of(stakes);
	let lottery = match Lottery::new(&index, rules) {
		Err(
			Error::StakeTooLargeForStitch { max_seats, .. }
			| Error::StakeTooSmallForCrs { max_seats, .. },
		) => {
			let serves = |seats| Lottery::new(&index, &Rules::new(rules.algorithm, seats)).is_ok();
			assert!(max_seats < rules.seats && serves(max_seats) && !serves(max_seats + 1));
			return;
		}
		lottery => lottery.unwrap(),
	};
	let (seats, guarantee) = (lottery.draw(seed).unwrap(), lottery.guarantee().unwrap());
	let members = audit::ranks_and_weights(&seats);
	assert_eq!(audit::committee(stakes, rules.seats, &members, &guarantee), Ok(()), "{rules:?}");
	assert!(seats.iter().all(|seat| seat.stake == stakes[seat.rank as usize]));
	assert!(exact(guarantee.lambda) <= fraction(rules.seats, stakes.len()), "λ beats M/N");
}

#[test]
fn every_committee_keeps_its_guarantee() {
	let cases = (prop_oneof![inputs(12, 12), inputs(300, 300), inputs(5_000, 100)], any::<Seed>());
	let check = seeded_runner(300).run(&cases, |((stakes, seats), seed)| {
		for algorithm in [Algorithm::Stitch, Algorithm::Crs, Algorithm::Rec] {
			check_draw(&stakes, &Rules::new(algorithm, seats), &seed);
		}
		check_draw(&stakes, &unshuffled_stitch(seats), &seed);
		for spread in ["1", "2", "99.99"] {
			check_draw(&stakes, &graded(seats, spread), &seed);
			check_draw(&stakes, &plateau(seats, spread), &seed);
		}
		Ok(())
	});
	check.unwrap();
}

#[test]
fn every_wrs_committee_keeps_its_guarantee() {
	let cases = (prop_oneof![inputs(16, 16), inputs(2_000, 12)], any::<Seed>());
	let check = seeded_runner(80).run(&cases, |((stakes, seats), seed)| {
		check_draw(&stakes, &wrs(seats, None), &seed);
		Ok(())
	});
	check.unwrap();
}

/// The bounds are on exact votes, so shares of a few units of weight are left out.
#[test]
fn graded_is_within_its_factor_of_the_best_possible() {
	let inputs = (vec(1_u128..100_000, 2..40), any::<Index>(), 1_u32..=3);
	let check = seeded_runner(150).run(&inputs, |(roots, seats, spread)| {
		let mut stakes: Vec<u128> = roots.iter().map(|root| root * root).collect();
		stakes.sort_unstable();
		let rules = graded(seats.index(stakes.len()) as u32 + 1, &spread.to_string());
		let index = index_of(&stakes);
		let guarantee = Lottery::new(&index, &rules).unwrap().guarantee().unwrap();

		let Clamp { base, cap, .. } = Clamp::new(&stakes, &rules);
		let total = fraction(index.total(), 1);
		let (cap_share, one) = (&cap / &total, fraction(1, 1));
		let rounding = fraction(999_999, 1_000_000);
		prop_assert!(exact(guarantee.lambda) >= (&one - &cap_share) * base / cap * &rounding);
		let largest = (fraction(stakes[stakes.len() - 1], 1) / total).max(cap_share.clone());
		prop_assert!(exact(guarantee.top_seat) * (one - cap_share) * rounding <= largest);
		Ok(())
	});
	check.unwrap();
}

#[test]
fn weights_are_running_votes_rounded_down() {
	let check = seeded_runner(300).run(&stakes(60), |stakes| {
		let index = index_of(&stakes);
		let lottery = Lottery::new(&index, &Rules::new(Algorithm::Rec, index.len())).unwrap();
		let due = |rank: u32| {
			let vote: Fraction = fraction(index.sum_below(rank).unwrap(), index.total());
			u64::try_from((vote * fraction(TOTAL_WEIGHT, 1)).to_integer()).unwrap()
		};
		let mut weights: Vec<u64> =
			(0..index.len()).map(|rank| due(rank + 1) - due(rank)).collect();
		let raised = weights.iter().filter(|weight| **weight == 0).count() as u64;
		weights.iter_mut().for_each(|weight| *weight = (*weight).max(1));
		*weights.iter_mut().max().unwrap() -= raised;
		let drawn = lottery.draw(&[0; 32]).unwrap();
		prop_assert_eq!(drawn.iter().map(|seat| seat.weight).collect::<Vec<u64>>(), weights);
		Ok(())
	});
	check.unwrap();
}

#[test]
fn what_is_left_of_a_committee_keeps_the_weakened_guarantee() {
	let algorithm =
		prop::sample::select(vec![Algorithm::Rec, Algorithm::Graded, Algorithm::Plateau]);
	let cases = (inputs(12, 8), algorithm, any::<Seed>(), vec(prop::bool::weighted(0.7), 8));
	let check = seeded_runner(1_000).run(&cases, |((stakes, seats), algorithm, seed, stays)| {
		let index = index_of(&stakes);
		let lottery = Lottery::new(&index, &Rules::new(algorithm, seats)).unwrap();
		let drawn = lottery.draw(&seed).unwrap().into_iter().zip(stays);
		let left: Vec<Seat> = drawn.filter_map(|(seat, stays)| stays.then_some(seat)).collect();
		let remainder = Remainder::new(&left, lottery.guarantee().unwrap());
		if left.is_empty() {
			prop_assert_eq!(remainder, Err(Error::NoCandidates));
			return Ok(());
		}
		let Remainder { seats, guarantee } = remainder.unwrap();
		let members = audit::ranks_and_weights(&seats);
		let verdict = audit::committee(&stakes, left.len() as u32, &members, &guarantee);
		prop_assert_eq!(verdict, Ok(()));
		Ok(())
	});
	check.unwrap();
}

#[test]
fn dropping_a_tenth_of_the_vote_costs_about_a_tenth_of_the_guarantee() {
	let index = index_of(&[5; 100]);
	let lottery = Lottery::new(&index, &graded(10, "2")).unwrap();
	let (seats, guarantee) = (lottery.draw(&[0; 32]).unwrap(), lottery.guarantee().unwrap());
	let after = Remainder::new(&seats[1..], guarantee).unwrap().guarantee;
	let twice = [seats.as_slice(), &seats].concat();
	assert_eq!(Remainder::new(&twice, guarantee), Err(Error::Arithmetic));
	assert_eq!(Remainder::new(&seats, guarantee), Ok(Remainder { seats, guarantee }));
	let figures = [after.lambda, after.top_seat, after.capture.third, after.capture.two_thirds];
	assert_eq!(figures.map(|share: Share| share.to_string()), ["9.00%", "11.1%", "3.00%", "6.00%"]);
}

#[test]
fn the_order_of_the_input_does_not_matter() {
	let pairs = stakes(40).prop_map(|stakes| stakes.into_iter().enumerate().collect::<Vec<_>>());
	let check = seeded_runner(100).run(&pairs.prop_shuffle(), |pairs| {
		let index = SliceIndex::new(pairs).unwrap();
		prop_assert!((0..index.len()).all(|rank| index.id_at(rank) == Ok(rank as usize)));
		Ok(())
	});
	check.unwrap();
}

#[test]
fn a_minimum_stake_draws_as_if_the_others_were_absent() {
	let cases = (inputs(40, 6), any::<Index>(), any::<Seed>());
	let check = seeded_runner(60).run(&cases, |((stakes, seats), minimum, seed)| {
		let minimum = *minimum.get(&stakes);
		let kept: Vec<u128> = stakes.iter().copied().filter(|stake| *stake >= minimum).collect();
		let (hidden, absent) = (AtLeast::new(index_of(&stakes), minimum).unwrap(), index_of(&kept));
		for rules in Algorithm::ALL.iter().map(|algorithm| Rules::new(*algorithm, seats)) {
			prop_assert_eq!(
				Lottery::new(&hidden, &rules).map(|l| (l.draw(&seed), l.guarantee())),
				Lottery::new(&absent, &rules).map(|l| (l.draw(&seed), l.guarantee()))
			);
		}
		Ok(())
	});
	check.unwrap();
}
