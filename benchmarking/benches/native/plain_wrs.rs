//! The paper's dynamic programme for WRS as written, on big integers: the baseline for our table.

use num_bigint::{BigInt, BigUint};
use sortition_algorithms::Share;
use std::collections::BTreeSet;

/// The stake that a committee must hold.
pub fn threshold(stakes: &[usize], alpha: Share) -> usize {
	let scaled = BigUint::from(alpha.parts()) * stakes.iter().sum::<usize>();
	let one = Share::ONE.parts();
	usize::try_from((scaled + (one - 1)) / one).expect("a share of the total fits its type")
}

/// A table's factors, one for each distinct stake in ascending order.
pub fn factors(stakes: &[usize], seats: usize, threshold: usize) -> Vec<u128> {
	// `sets[m][v]` counts the sets of m candidates whose stakes sum to v.
	let mut sets = vec![vec![BigUint::ZERO; threshold]; seats + 1];
	sets[0][0] = BigUint::from(1_u8);
	for &stake in stakes {
		for size in (1..=seats).rev() {
			let (smaller, larger) = sets.split_at_mut(size);
			for (to, from) in larger[0].iter_mut().skip(stake).zip(&smaller[size - 1]) {
				*to += from;
			}
		}
	}
	for row in &mut sets {
		for sum in 1..threshold {
			let (before, rest) = row.split_at_mut(sum);
			rest[0] += &before[sum - 1];
		}
	}

	let all = (1..seats).fold(BigInt::from(1), |ways, m| ways * (stakes.len() - m) / m);
	let factor = |stake: &usize| {
		let terms = (1..=seats).filter(|m| m * stake < threshold).map(|m| {
			let count = BigInt::from(sets[seats - m][threshold - m * stake - 1].clone());
			count * if m % 2 == 1 { 1 } else { -1 }
		});
		let accepted = &all - terms.sum::<BigInt>();
		u128::try_from((&all << 64) / accepted).expect("a usable α has factors under 2^128")
	};
	BTreeSet::from_iter(stakes).into_iter().map(factor).collect()
}
