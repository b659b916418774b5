//! One amount, read exactly.

use crate::{text::plain_form, DecimalMark, Fault};

/// Characters that can only separate thousands, once spaces and apostrophes are made plain.
const GROUPERS: [char; 3] = [' ', '\'', '_'];
const CURRENCY_SIGNS: [char; 9] = ['$', '€', '£', '¥', '₳', '◎', 'Ξ', '₿', 'ꜩ'];
const MULTIPLIERS: &[&str] = &[
	"k", "m", "b", "g", "t", "mm", "mn", "bn", "mio", "mil", "mln", "mrd", "bln", "thousand",
	"million", "billion", "trillion",
];
const MAX_UNIT_LETTERS: usize = 10;
const MAX_EXPONENT: i32 = 38;
/// Longer text is not searched for a number, since a sampled cell is tried many times.
const MAX_NUMBER_BYTES: usize = 1 << 10;

/// `digits` times ten to the power of `exponent`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Number {
	pub digits: u128,
	pub exponent: i8,
	pub notation: Notation,
	/// Empty if there is none.
	pub unit: String,
}

/// What a number tells of the file's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
	/// Nothing.
	Plain,
	/// The file's decimal mark is this one.
	Shows(DecimalMark),
	/// It was read with this as the decimal mark. Under the other it is a thousand times as large.
	Assumes(DecimalMark),
}

/// Whether `text` was meant as a number, be it a valid stake or not.
pub(crate) fn is_numeric(text: &str) -> bool {
	match parse(text) {
		Err(Fault::NotANumber) => false,
		// Addresses and hashes are names.
		Err(Fault::TooManyDigits) => !text.contains(|c: char| c.is_alphabetic()),
		_ => true,
	}
}

pub(crate) fn parse(text: &str) -> Result<Number, Fault> {
	if let Some(start) = text.as_bytes().get(..=MAX_NUMBER_BYTES) {
		let is_digits = start.iter().all(u8::is_ascii_digit);
		return Err(if is_digits { Fault::TooManyDigits } else { Fault::NotANumber });
	}
	if let Ok(digits) = text.parse() {
		return Ok(Number { digits, exponent: 0, notation: Notation::Plain, unit: String::new() });
	}
	let text: String = text.chars().map(plain_form).collect();
	// Spreadsheets keep a long number exact by marking it as text.
	let text = text.strip_prefix('\'').unwrap_or(&text);
	let negated = text
		.strip_prefix('-')
		.or_else(|| text.strip_suffix('-'))
		.or_else(|| text.strip_prefix('(')?.strip_suffix(')'));
	let number = unsigned(negated.or(text.strip_prefix('+')).unwrap_or(text).trim())?;
	if negated.is_some() && number.digits != 0 {
		return Err(Fault::Negative);
	}
	Ok(number)
}

fn unsigned(text: &str) -> Result<Number, Fault> {
	if let Some(hex) = text.strip_prefix("0x").or(text.strip_prefix("0X")) {
		if hex.is_empty() || !hex.bytes().all(|byte| byte.is_ascii_hexdigit()) {
			return Err(Fault::NotANumber);
		}
		let digits = u128::from_str_radix(hex, 16).map_err(|_| Fault::TooManyDigits)?;
		return Ok(Number { digits, exponent: 0, notation: Notation::Plain, unit: String::new() });
	}
	let (sign, text) = text.split_at(text.len() - text.trim_start_matches(CURRENCY_SIGNS).len());
	let in_body = |c: char| c.is_ascii_digit() || c == '.' || c == ',' || GROUPERS.contains(&c);
	let (body, rest) = text.split_at(text.find(|c| !in_body(c)).unwrap_or(text.len()));
	let (power, unit) = split_exponent(rest)?;
	let (whole, fraction, notation) = split_fraction(body.trim(), power.is_some())?;
	let unit = checked_unit(format!("{sign}{}", unit.trim()))?;

	let mut digits: String = whole.chars().filter(char::is_ascii_digit).collect();
	digits.push_str(fraction);
	let significant = digits.trim_end_matches('0');
	if significant.is_empty() {
		return Ok(Number { digits: 0, exponent: 0, notation, unit });
	}
	let zeros = digits.len() - significant.len();
	let exponent = i64::from(power.unwrap_or(0)) + zeros as i64 - fraction.len() as i64;
	match significant.parse() {
		Ok(digits) if exponent.abs() <= MAX_EXPONENT.into() => {
			Ok(Number { digits, exponent: exponent as i8, notation, unit })
		}
		_ => Err(Fault::TooManyDigits),
	}
}

/// Splits `e+17 DOT`. The `E` of a unit such as `ETH` has no digits after it.
fn split_exponent(text: &str) -> Result<(Option<i32>, &str), Fault> {
	let Some(signed) = text.strip_prefix(['e', 'E']) else { return Ok((None, text)) };
	let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
	let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
	if rest.len() == digits.len() {
		return Ok((None, text));
	}
	let power = signed[..signed.len() - rest.len()].parse().map_err(|_| Fault::TooManyDigits)?;
	Ok((Some(power), rest))
}

fn checked_unit(unit: String) -> Result<String, Fault> {
	let first_word = unit.trim_start_matches(CURRENCY_SIGNS).split(' ').next().unwrap_or_default();
	if MULTIPLIERS.iter().any(|word| word.eq_ignore_ascii_case(first_word)) {
		return Err(Fault::Abbreviated);
	}
	let is_letter = |c: char| c.is_alphabetic() || c == '%' || CURRENCY_SIGNS.contains(&c);
	let is_unit = unit.chars().all(is_letter) && unit.chars().count() <= MAX_UNIT_LETTERS;
	// A lone `e` is an exponent that was cut short.
	if is_unit && !unit.eq_ignore_ascii_case("e") {
		Ok(unit)
	} else {
		Err(Fault::NotANumber)
	}
}

/// The whole part with its separators, the fraction's digits, and how that was decided.
fn split_fraction(body: &str, has_exponent: bool) -> Result<(&str, &str, Notation), Fault> {
	let (whole, fraction, notation) = match body.rfind(['.', ',']) {
		None => (body, "", Notation::Plain),
		Some(at) => {
			let (whole, symbol, fraction) = (&body[..at], &body[at..=at], &body[at + 1..]);
			let (mark, other) = match symbol {
				"." => (DecimalMark::Point, DecimalMark::Comma),
				_ => (DecimalMark::Comma, DecimalMark::Point),
			};
			let could_be_thousands = fraction.len() == 3
				&& (1..=3).contains(&whole.len())
				&& !whole.starts_with('0')
				&& !has_exponent;
			if whole.contains(symbol) {
				(body, "", Notation::Shows(other))
			} else if could_be_thousands {
				(whole, fraction, Notation::Assumes(mark))
			} else {
				(whole, fraction, Notation::Shows(mark))
			}
		}
	};
	let has_digits = !whole.is_empty() || !fraction.is_empty();
	if has_digits && is_well_grouped(whole) && fraction.bytes().all(|byte| byte.is_ascii_digit()) {
		Ok((whole, fraction, notation))
	} else {
		Err(Fault::NotANumber)
	}
}

/// Whether one separator cuts `whole` into threes, or into twos and a last three as in India.
fn is_well_grouped(whole: &str) -> bool {
	let Some(separator) = whole.chars().find(|c| !c.is_ascii_digit()) else { return true };
	let groups: Vec<&str> = whole.split(separator).collect();
	let [first, middle @ .., last] = groups.as_slice() else { return false };
	let middle_has = |length: usize| middle.iter().all(|group| group.len() == length);
	groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()))
		&& (1..=3).contains(&first.len())
		&& !first.starts_with('0')
		&& last.len() == 3
		&& (middle_has(3) || (separator == ',' && first.len() <= 2 && middle_has(2)))
}
