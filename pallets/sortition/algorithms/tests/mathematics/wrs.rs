//! WRS's counts, λ and search against brute force, and tables that cannot be trusted.

use crate::{audit, exact, fraction, index_of, paper, plain, seeded_runner, share, wrs, Fraction};
use proptest::{collection::vec, prelude::*};
use sortition_algorithms::{
	seed_from_text,
	wrs::{Builder, Progress, Table},
	Error, Lottery, Share, StakeIndex,
};

/// Ascending stakes of any scale, a number of seats, and an α that the richest committees reach.
fn inputs() -> impl Strategy<Value = (Vec<u128>, u32, Share)> {
	let scale = prop::sample::select(vec![4_u128, 30, 100_000, 1 << 124]);
	let stakes = scale.prop_flat_map(|scale| vec(1..=scale, 1..=11));
	(stakes, any::<prop::sample::Index>(), 0_u128..=105).prop_map(|(mut stakes, seats, percent)| {
		stakes.sort_unstable();
		let others = seats.index(stakes.len());
		let most = stakes[0] + stakes.iter().rev().take(others).sum::<u128>();
		let most = Share::floor(most, stakes.iter().sum()).unwrap().parts();
		let alpha =
			Share::floor((most / 100 * percent).min(Share::ONE.parts()), Share::ONE.parts());
		(stakes, others as u32 + 1, alpha.unwrap())
	})
}

/// One of each run of candidates that share a level.
fn per_level<Value>(stakes: &[u128], seats: u32, values: Vec<Value>) -> Vec<Value> {
	let mut pairs: Vec<_> =
		plain::levels(stakes, seats as usize).0.into_iter().zip(values).collect();
	pairs.dedup_by(|(a, _), (b, _)| a == b);
	pairs.into_iter().map(|(_, value)| value).collect()
}

/// The least share per vote and the greatest vote in any accepted committee, before rounding.
fn true_figures(stakes: &[u128], seats: u32, table: &Table) -> (Fraction, Fraction) {
	let (levels, _) = plain::levels(stakes, seats as usize);
	let distinct = per_level(stakes, seats, levels.clone());
	let factor = |rank: usize| table.factors()[distinct.binary_search(&levels[rank]).unwrap()];
	let height = |rank: &usize| num_bigint::BigInt::from(stakes[*rank]) * factor(*rank);
	let total_stake = num_bigint::BigInt::from(stakes.iter().sum::<u128>());
	let (mut lambda, mut top_seat) = (fraction(1, 1), fraction(0, 1));
	for members in plain::accepted_committees(stakes, seats as usize, table.alpha()) {
		let total: num_bigint::BigInt = members.iter().map(height).sum();
		let most_favoured = members.iter().map(|rank| factor(*rank)).max().unwrap();
		lambda = lambda.min(Fraction::new_raw(total.clone(), &total_stake * most_favoured));
		top_seat =
			top_seat.max(Fraction::new_raw(members.iter().map(height).max().unwrap(), total));
	}
	(lambda, top_seat)
}

#[test]
fn counts_match_brute_force() {
	let check = seeded_runner(600).run(&inputs(), |(stakes, seats, alpha)| {
		let accepted = plain::accepted_committees(&stakes, seats as usize, alpha);
		let counts = per_level(&stakes, seats, plain::memberships(stakes.len(), &accepted));
		let all = plain::committees(stakes.len() - 1, seats as usize - 1).len() as u128;
		match Table::build(&index_of(&stakes), seats, Some(alpha)) {
			Ok(table) => {
				let factors = counts.iter().map(|count| (all << 64) / *count as u128);
				prop_assert_eq!(table.factors(), factors.collect::<Vec<u128>>());
			}
			Err(Error::AlphaTooHigh { max_alpha }) => {
				prop_assert!(counts.contains(&0) && max_alpha < alpha);
				prop_assert!(Table::build(&index_of(&stakes), seats, Some(max_alpha)).is_ok());
			}
			Err(error) => panic!("{error}"),
		}
		let total: u128 = stakes.iter().sum();
		for members in accepted {
			let held: u128 = members.iter().map(|rank| stakes[*rank]).sum();
			prop_assert!(Share::floor(held, total).unwrap() >= alpha);
		}
		Ok(())
	});
	check.unwrap();
}

/// With two stakes, a count is a sum of products of binomials. These pass 2^128.
#[test]
fn counts_beyond_128_bits_match_their_closed_form() {
	use num_bigint::BigUint;
	let binomial =
		|n: u32, k: u32| (0..k).fold(BigUint::from(1_u8), |ways, i| ways * (n - i) / (i + 1));
	let stakes = [vec![1; 900], vec![2; 100]].concat();
	// 40 seats hold 46 of 1,100 units if at least six are large.
	let table = Table::build(&index_of(&stakes), 40, Share::floor(46, 1_100).ok()).unwrap();
	let factor = |small: u32, large: u32, needed: u32| {
		let ways = (needed..40).map(|j| binomial(large, j) * binomial(small, 39 - j));
		u128::try_from((binomial(999, 39) << 64) / ways.sum::<BigUint>()).unwrap()
	};
	assert_eq!(table.factors(), [factor(899, 100, 6), factor(900, 99, 5)]);
}

#[test]
fn lambda_is_the_minimum_over_accepted_committees() {
	let check = seeded_runner(300).run(&inputs(), |(stakes, seats, alpha)| {
		let index = index_of(&stakes);
		let Ok(table) = Table::build(&index, seats, Some(alpha)) else { return Ok(()) };
		let (lambda, top_seat) = true_figures(&stakes, seats, &table);
		let guarantee = table.guarantee(&index).unwrap();
		let shortfall = lambda - exact(guarantee.lambda);
		prop_assert!(fraction(0, 1) <= shortfall && shortfall < fraction(1, 10_u64.pow(12)));
		prop_assert!(top_seat <= exact(guarantee.top_seat));
		Ok(())
	});
	check.unwrap();
}

#[test]
fn false_factors_cannot_overstate_the_guarantee() {
	let factors = vec((1_u128 << 64)..(1 << 72), 11);
	let check =
		seeded_runner(300).run(&(inputs(), factors), |((stakes, seats, alpha), factors)| {
			let index = index_of(&stakes);
			let Ok(true_table) = Table::build(&index, seats, Some(alpha)) else { return Ok(()) };
			let mut factors = factors[..true_table.factors().len()].to_vec();
			factors.sort_unstable_by(|a, b| b.cmp(a));
			let table = Table::from_parts(seats, index.total(), alpha, factors);

			let lottery = Lottery::wrs_with_table(&index, &wrs(seats, None), &table).unwrap();
			let guarantee = lottery.guarantee().unwrap();
			let (lambda, top_seat) = true_figures(&stakes, seats, &table);
			prop_assert!(
				exact(guarantee.lambda) <= lambda && top_seat <= exact(guarantee.top_seat)
			);
			for seed in ["a", "b", "c"] {
				let members =
					audit::ranks_and_weights(&lottery.draw(&seed_from_text(seed)).unwrap());
				prop_assert_eq!(audit::committee(&stakes, seats, &members, &guarantee), Ok(()));
			}
			Ok(())
		});
	check.unwrap();
}

#[test]
fn tables_of_the_wrong_shape_are_refused() {
	let (index, alpha) = (index_of(&[1, 2, 3, 5, 8]), share("0.5"));
	let factors = Table::build(&index, 3, Some(alpha)).unwrap().factors().to_vec();
	let refusal = |rules_alpha: Option<Share>, table: Table| {
		Lottery::wrs_with_table(&index, &wrs(3, rules_alpha), &table).err()
	};
	let with_factors = |factors: Vec<u128>| Table::from_parts(3, 19, alpha, factors);
	assert_eq!(refusal(Some(alpha), with_factors(factors.clone())), None);
	assert_eq!(
		refusal(Some(share("0.4")), with_factors(factors.clone())),
		Some(Error::TableMismatch)
	);
	for table in [
		Table::from_parts(2, 19, alpha, factors.clone()),
		Table::from_parts(3, 20, alpha, factors.clone()),
		Table::from_parts(3, 19, Share::ONE, factors.clone()),
		with_factors(Vec::new()),
		with_factors(factors[1..].to_vec()),
		with_factors([factors.as_slice(), &[1 << 64]].concat()),
		with_factors(factors.iter().rev().copied().collect()),
		with_factors(vec![0; 5]),
		with_factors(vec![u128::MAX; 5]),
	] {
		assert_eq!(refusal(None, table.clone()), Some(Error::TableMismatch), "{table:?}");
	}
}

#[test]
fn the_search_finds_the_best_alpha_of_a_small_input() {
	let check = seeded_runner(60).run(&(vec(1_u128..=15, 5..=9), 2_u32..=5), |(stakes, seats)| {
		let index = index_of(&stakes);
		let lambda = |alpha: Option<Share>| {
			Table::build(&index, seats, alpha)
				.ok()
				.map(|table| table.guarantee(&index).unwrap().lambda)
		};
		let every_alpha = (0..=index.total()).map(|held| Share::floor(held, index.total()).ok());
		prop_assert_eq!(lambda(None), every_alpha.filter_map(lambda).max());
		Ok(())
	});
	check.unwrap();
}

#[test]
fn the_alpha_that_the_search_found_gives_the_same_table() {
	let index = index_of(&paper::integer_zipf(1.0));
	let table = Table::build(&index, 20, None).unwrap();
	assert_eq!(Table::build(&index, 20, Some(table.alpha())), Ok(table));
}

#[test]
fn an_alpha_that_needs_too_many_tries_is_refused_with_one_that_works() {
	let index = index_of(&paper::integer_zipf(1.0));
	// The 19 largest hold 47%, so everyone could sit, but hardly any try would be accepted.
	let Err(Error::AlphaTooHigh { max_alpha }) = Table::build(&index, 20, Some(share("40%")))
	else {
		panic!("α should be refused");
	};
	let typed_back = share(&max_alpha.to_string());
	assert_eq!(typed_back, max_alpha);
	assert!(Table::build(&index, 20, Some(typed_back)).is_ok());
	let higher = Share::floor(max_alpha.parts() / 100 * 101, Share::ONE.parts()).ok();
	assert_eq!(Table::build(&index, 20, higher), Err(Error::AlphaTooHigh { max_alpha }));
}

#[test]
fn progress_rises_with_every_step_to_a_fixed_total() {
	let index = index_of(&paper::integer_zipf(1.2));
	for alpha in [None, Some(share("5%"))] {
		let mut builder = Builder::new(&index, 8, alpha).unwrap();
		let Progress { mut done, total } = builder.progress();
		while builder.step().unwrap().is_none() {
			let Progress { done: now, total: all } = builder.progress();
			assert!(done < now && now < total && all == total);
			done = now;
		}
		assert_eq!(builder.progress(), Progress { done: total, total });
		assert_eq!(builder.step(), Table::build(&index, 8, alpha).map(Some));
	}
}

#[cfg(feature = "scale")]
mod encoding {
	use super::*;
	use codec::{DecodeAll, Encode};

	#[test]
	fn a_builder_resumes_from_its_encoding_after_any_step() {
		let index = index_of(&paper::integer_zipf(1.2));
		let mut stored = Builder::new(&index, 8, None).unwrap().encode();
		let table = loop {
			let mut builder = Builder::decode_all(&mut stored.as_slice()).unwrap();
			if let Some(table) = builder.step().unwrap() {
				break table;
			}
			stored = builder.encode();
		};
		assert_eq!(Table::build(&index, 8, None), Ok(table));
	}

	#[test]
	fn a_table_with_every_level_fits_its_bound() {
		for seats in [2, 3, 17, 18, 40] {
			// The largest are nearly equal, which leaves the most levels for the others.
			let stakes: Vec<u128> = (1..=2_000).collect();
			let table = Table::build(&index_of(&stakes), seats, Some(Share::ZERO)).unwrap();
			assert!(table.factors().len() > 50);
			assert!(table.encoded_size() <= Table::MAX_ENCODED_LEN as usize);
			assert_eq!(Table::decode_all(&mut table.encode().as_slice()), Ok(table));
		}
	}
}
