//! Figures as people read them.

use sortition_algorithms::TOTAL_WEIGHT;
use sortition_rpc_types::Guarantee;

/// Which way a figure's last digit goes. A bound is rounded to its safe side.
#[derive(Clone, Copy)]
pub enum Round {
	Down,
	Nearest,
	Up,
}

/// Three significant digits, with an exponent if `value` is tiny.
pub fn number(value: f64, round: Round) -> String {
	if value <= 0.0 {
		return "0".into();
	}
	let scientific = format!("{value:.13e}");
	let (mantissa, exponent) = scientific.split_once('e').unwrap_or(("0", "0"));
	let hundredths = mantissa.replace('.', "").parse::<f64>().unwrap_or_default() / 1e11;
	let digits = match round {
		Round::Down => hundredths.floor(),
		Round::Nearest => hundredths.round(),
		Round::Up => hundredths.ceil(),
	};
	let rounded: f64 = format!("{}e{exponent}", digits / 100.0).parse().unwrap_or(value);
	if rounded < 1e-4 {
		format!("{rounded:e}")
	} else {
		rounded.to_string()
	}
}

pub fn percent(share: f64, round: Round) -> String {
	format!("{}%", number(share * 100.0, round))
}

/// `count` with commas between thousands.
pub fn grouped(count: impl Into<u128>) -> String {
	let digits = count.into().to_string();
	let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
	groups.collect::<Vec<_>>().join(",")
}

/// `count` and `noun`, in the right number.
pub fn counted(count: u32, noun: &str) -> String {
	format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// A stake in the unit of its file.
pub fn amount(stake: u128, decimals: u32) -> String {
	let decimals = decimals as usize;
	let digits = format!("{stake:0width$}", width = decimals + 1);
	match digits.split_at(digits.len() - decimals) {
		(whole, "") => whole.into(),
		(whole, fraction) => format!("{whole}.{fraction}"),
	}
}

/// A stake in the unit of its file, with commas between thousands.
pub fn grouped_amount(stake: u128, decimals: u32) -> String {
	let whole = 10_u128.checked_pow(decimals).map_or(0, |one| stake / one);
	match amount(stake, decimals).split_once('.') {
		Some((_, fraction)) => format!("{}.{fraction}", grouped(whole)),
		None => grouped(whole),
	}
}

pub fn vote(weight: u64) -> f64 {
	weight as f64 / TOTAL_WEIGHT as f64
}

pub fn guarantee(Guarantee { lambda, top_seat, capture }: &Guarantee) -> String {
	format!(
		"λ {}, top seat {}; stake needed for 1/3 of the vote {}, for 1/2 {}, for 2/3 {}",
		number(*lambda, Round::Down),
		percent(*top_seat, Round::Up),
		percent(capture.third, Round::Down),
		percent(capture.half, Round::Down),
		percent(capture.two_thirds, Round::Down),
	)
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn bounds_round_to_their_safe_side() {
		assert_eq!(percent(0.33339, Round::Down), "33.3%");
		assert_eq!(percent(0.33301, Round::Up), "33.4%");
		assert_eq!(percent(0.07, Round::Up), "7%");
		assert_eq!(percent(0.9999, Round::Up), "100%");
		assert_eq!(number(1.2079e-11, Round::Down), "1.2e-11");
		assert_eq!(number(0.014369, Round::Nearest), "0.0144");
	}

	#[test]
	fn amounts_return_to_the_unit_of_the_file() {
		assert_eq!([amount(5, 3), amount(12_345, 2), amount(7, 0)], ["0.005", "123.45", "7"]);
		assert_eq!([grouped(999_u32), grouped(1_234_567_u32)], ["999", "1,234,567"]);
		assert_eq!([grouped_amount(12_345_678, 4), grouped_amount(5, 1)], ["1,234.5678", "0.5"]);
	}
}
