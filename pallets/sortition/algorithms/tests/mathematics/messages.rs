//! What a user types, and what they are told.

use crate::{index_of, share, wrs};
use sortition_algorithms::{Algorithm, Error, Lottery, Rules, Share, SliceIndex, Spread};

fn refusal(stakes: &[u128], rules: Rules) -> String {
	Lottery::new(&index_of(stakes), &rules).unwrap_err().to_string()
}

#[test]
fn a_refusal_says_what_would_work() {
	let one_large = [vec![126], vec![38; 23]].concat();
	assert_eq!(
		refusal(&one_large, Rules::new(Algorithm::Stitch, 8)),
		"Stitch allows at most 7 seats: one candidate holds 12.6%"
	);
	assert_eq!(
		refusal(&[1, 49, 50], Rules::new(Algorithm::Crs, 2)),
		"CRS allows at most 1 seat: one candidate holds only 1.00%"
	);
	assert_eq!(
		refusal(&[1, 2, 3], wrs(2, Some(share("0.9")))),
		"WRS allows an α of at most 66.6%: too few committees hold more of the stake"
	);
	assert_eq!(
		refusal(&[1; 600], wrs(501, None)),
		"WRS allows at most 500 seats: ask for fewer, or use Graded"
	);
}

#[test]
fn every_algorithm_refuses_impossible_sizes() {
	for &algorithm in Algorithm::ALL {
		let error =
			|stakes, seats| Lottery::new(&index_of(stakes), &Rules::new(algorithm, seats)).err();
		assert_eq!(error(&[], 1), Some(Error::NoCandidates));
		assert_eq!(error(&[1, 1], 0), Some(Error::SeatsOutOfRange));
		assert_eq!(error(&[1, 1], 3), Some(Error::MoreSeatsThanCandidates { candidates: 2 }));
	}
	assert_eq!(SliceIndex::new(vec![("a", 1), ("b", 0)]), Err(Error::ZeroStake));
}

#[test]
fn shares_are_read_exactly() {
	for text in ["0.05", ".05", "5%", " 5.000 % ", "00.0500000000000000000000000000000000000000000"]
	{
		assert_eq!(text.parse(), Share::floor(1, 20), "{text}");
	}
	assert_eq!([share("0"), share("1"), share("100%")], [Share::ZERO, Share::ONE, Share::ONE]);
	assert_eq!(share(&format!("0.{:0>38}", 1)).parts(), 1);
	let too_fine = format!("0.{:0>39}", 1);
	for text in ["", ".", "%", "5", "1.01", "101%", "-0.1", "+0.1", "0,5", "1e-3", "5%%", &too_fine]
	{
		assert_eq!(text.parse::<Share>(), Err(Error::InvalidShare), "{text}");
	}
}

#[test]
fn shares_show_three_significant_digits() {
	let cases = [
		("0", "0%"),
		("1", "100%"),
		("0.9996", "100%"),
		("0.09996", "10.0%"),
		("0.12549", "12.5%"),
		("0.000000153248", "0.0000153%"),
	];
	for (text, shown) in cases {
		assert_eq!(share(text).to_string(), shown);
	}
	let least = Share::floor(1, Share::ONE.parts()).unwrap();
	assert_eq!(share(&least.to_string()), least);
}

#[test]
fn spreads_and_names_read_back_as_shown() {
	for text in ["1", "1.05", "1.5", "100"] {
		assert_eq!(text.parse::<Spread>().unwrap().to_string(), text);
	}
	for text in ["", "0.99", "100.01", "1.234", "two", "-2", "70000"] {
		assert_eq!(text.parse::<Spread>(), Err(Error::InvalidSpread), "{text}");
	}
	for &algorithm in Algorithm::ALL {
		assert_eq!(algorithm.to_string().to_uppercase().parse(), Ok(algorithm));
	}
	assert_eq!("phragmen".parse::<Algorithm>(), Err(Error::UnknownAlgorithm));
}

#[test]
fn a_fraction_that_is_no_share_is_called_that() {
	for (part, whole) in [(3, 2), (0, 0)] {
		assert_eq!(sortition_algorithms::Share::floor(part, whole), Err(Error::InvalidShare));
	}
}
