//! Gathers rows, then settles what only the whole column can tell: its decimal mark and its scale.

use crate::{
	columns::Column,
	filter::{Cells, Sieve},
	ids,
	number::{self, Notation},
	states::Census,
	summary::{self, Claim, Statistic},
	text::{counted, line_at, quoted},
	Candidate, DecimalMark, Error, Fault, Options, StakeList, MAX_ROWS,
};

/// A stake's text, and its offset in the file.
struct Sighting {
	offset: usize,
	text: String,
}

/// What turns a row's digits into its stake.
struct Scale {
	exponent: i8,
	notation: Notation,
}

pub(crate) struct Collector<'a> {
	text: &'a str,
	/// Until the end, a row's stake holds only its digits.
	rows: Vec<Candidate>,
	scales: Vec<Scale>,
	/// The decimal mark, with the offset of the stake that showed it unless an option did.
	mark: Option<(DecimalMark, Option<usize>)>,
	first_with_point: Option<Sighting>,
	first_with_comma: Option<Sighting>,
	unit: Option<(String, Sighting)>,
	first_without_unit: Option<usize>,
	claims: Vec<Claim>,
	sieve: Sieve,
	/// How many rows the sieve did not keep.
	left_out: usize,
	censuses: Vec<Census>,
	warnings: Vec<String>,
}

impl<'a> Collector<'a> {
	pub fn new(text: &'a str, options: &Options) -> Self {
		Self {
			text,
			rows: Vec::new(),
			scales: Vec::new(),
			mark: options.decimal_mark.map(|mark| (mark, None)),
			first_with_point: None,
			first_with_comma: None,
			unit: None,
			first_without_unit: None,
			claims: Vec::new(),
			sieve: Sieve::default(),
			left_out: 0,
			censuses: Vec::new(),
			warnings: Vec::new(),
		}
	}

	/// The offset of `part`, which is a slice of the file's text.
	pub fn offset_of(&self, part: &str) -> usize {
		part.as_ptr().addr() - self.text.as_ptr().addr()
	}

	pub fn line(&self, offset: usize) -> usize {
		line_at(self.text, offset)
	}

	pub fn fault(&self, offset: usize, value: &str, fault: Fault) -> Error {
		Error::Row { line: self.line(offset), value: quoted(value), fault }
	}

	pub fn warn(&mut self, warning: String) {
		self.warnings.push(warning);
	}

	/// Sets up the filters, and a count of the states that they leave open.
	pub fn screen_by(
		&mut self,
		columns: &[Column],
		stake: usize,
		options: &Options,
	) -> Result<(), Error> {
		self.sieve = Sieve::new(columns, &options.filters)?;
		self.censuses = Census::of_each(columns, |at| at != stake && !self.sieve.tests(at));
		Ok(())
	}

	/// Whether a row meets the filters.
	pub fn keeps(&mut self, cells: Cells) -> bool {
		self.sieve.keeps(cells)
	}

	/// Adds a row that fails the filters. It keeps its position, and may show the decimal mark.
	pub fn leave_out(&mut self, offset: usize, stake: &str) -> Result<(), Error> {
		if let Ok(Notation::Shows(mark)) = number::parse(stake).map(|number| number.notation) {
			self.note_mark(mark, offset, stake)?;
		}
		self.left_out += 1;
		self.push(offset, "", "", "", &|_| "".into())
	}

	/// Adds a row. `label` is its first text, which may call it a summary.
	pub fn push(
		&mut self,
		offset: usize,
		name: &str,
		label: &str,
		stake: &str,
		cells: Cells,
	) -> Result<(), Error> {
		if self.rows.len() == MAX_ROWS {
			return Err(Error::TooLarge);
		}
		let number = number::parse(if stake.is_empty() { "0" } else { stake })
			.map_err(|fault| self.fault(offset, stake, fault))?;
		let sighting = || Sighting { offset, text: stake.into() };
		match number.notation {
			Notation::Plain => {}
			Notation::Shows(mark) => self.note_mark(mark, offset, stake)?,
			Notation::Assumes(DecimalMark::Point) => {
				_ = self.first_with_point.get_or_insert_with(sighting)
			}
			Notation::Assumes(DecimalMark::Comma) => {
				_ = self.first_with_comma.get_or_insert_with(sighting)
			}
		}
		if number.digits > 0 {
			self.note_unit(number.unit, offset, stake)?;
			self.censuses.iter_mut().for_each(|census| census.count(self.rows.len(), cells));
			let of_label = || if label == name { None } else { Statistic::named(label) };
			if let Some(statistic) = Statistic::named(name).or_else(of_label) {
				self.claims.push(Claim { row: self.rows.len(), statistic });
			}
		}
		self.rows.push(Candidate { id: name.into(), stake: number.digits });
		self.scales.push(Scale { exponent: number.exponent, notation: number.notation });
		Ok(())
	}

	/// Records that `stake` can only be read with `mark` as the decimal mark.
	pub fn note_mark(
		&mut self,
		mark: DecimalMark,
		offset: usize,
		stake: &str,
	) -> Result<(), Error> {
		let (known, shown_at) = *self.mark.get_or_insert((mark, Some(offset)));
		if known == mark {
			return Ok(());
		}
		let mixed = |at: usize| Fault::MixedMarks { other_line: self.line(at) };
		Err(self.fault(offset, stake, shown_at.map_or(Fault::OtherMark, mixed)))
	}

	fn note_unit(&mut self, unit: String, offset: usize, stake: &str) -> Result<(), Error> {
		match &self.unit {
			_ if unit.is_empty() => _ = self.first_without_unit.get_or_insert(offset),
			None => self.unit = Some((unit, Sighting { offset, text: stake.into() })),
			Some((known, _)) if is_same_unit(known, &unit) => {}
			Some((_, first)) => {
				let other_line = self.line(first.offset);
				return Err(self.fault(offset, stake, Fault::MixedUnits { other_line }));
			}
		}
		Ok(())
	}

	/// Ends the list. `favours_point` says that the format's own decimal mark is the point.
	pub fn finish(mut self, favours_point: bool) -> Result<StakeList, Error> {
		self.warnings.extend(self.sieve.unmet()?);
		self.check_units()?;
		let mark = self.decimal_mark(favours_point)?;
		let decimals = self.make_whole(mark)?;
		let unstaked = self.rows.iter().filter(|row| row.stake == 0).count();
		if unstaked == self.rows.len() {
			return Err(if self.left_out > 0 { Error::NothingKept } else { Error::NoStakes });
		}
		let skipped = unstaked - self.left_out;
		if skipped > 0 {
			self.warn(format!("skipped {} with a zero or empty stake", counted(skipped, "row")));
		}
		let decimals = self.skip_summaries(decimals);
		self.sum().ok_or(Error::Overflow { decimals })?;
		self.warnings.extend(self.censuses.iter().filter_map(|census| census.warning(&self.rows)));
		self.warnings.extend(ids::make_distinct(&mut self.rows));
		self.rows.retain(|row| row.stake > 0);
		Ok(StakeList { candidates: self.rows, decimals, warnings: self.warnings })
	}

	/// A ticker on only some rows is harmless. Any other letters there are likely a slip.
	fn check_units(&mut self) -> Result<(), Error> {
		let (Some((unit, first)), Some(bare)) = (&self.unit, self.first_without_unit) else {
			return Ok(());
		};
		if unit.len() < 2 || unit.contains(char::is_lowercase) {
			let other_line = self.line(bare);
			return Err(self.fault(first.offset, &first.text, Fault::MixedUnits { other_line }));
		}
		self.warn(format!("stakes with no unit, as on line {}, count as {unit}", self.line(bare)));
		Ok(())
	}

	fn decimal_mark(&mut self, favours_point: bool) -> Result<DecimalMark, Error> {
		let doubtful_point = self.first_with_point.as_ref().filter(|_| !favours_point);
		match (self.mark, self.first_with_comma.as_ref().or(doubtful_point)) {
			(Some((mark, _)), _) => Ok(mark),
			(None, Some(first)) => Err(self.fault(first.offset, &first.text, Fault::Ambiguous)),
			(None, None) => {
				if let Some(Sighting { offset, text }) = &self.first_with_point {
					self.warn(format!(
						"read {} on line {} as a fraction: give --decimal-mark comma if its point \
						 sets off thousands",
						quoted(text),
						self.line(*offset)
					));
				}
				Ok(DecimalMark::Point)
			}
		}
	}

	/// Scales every stake by the least power of ten that makes all whole, and returns that power.
	fn make_whole(&mut self, mark: DecimalMark) -> Result<u32, Error> {
		let exponent = |scale: &Scale| match scale.notation {
			Notation::Assumes(assumed) if assumed != mark => i32::from(scale.exponent) + 3,
			_ => i32::from(scale.exponent),
		};
		let least = self.scales.iter().map(exponent).fold(0, i32::min);
		let decimals = least.unsigned_abs();
		for (row, scale) in self.rows.iter_mut().zip(&self.scales) {
			let factor = 10_u128.checked_pow(exponent(scale).abs_diff(least));
			let stake = factor.and_then(|factor| row.stake.checked_mul(factor));
			row.stake = stake.ok_or(Error::Overflow { decimals })?;
		}
		Ok(decimals)
	}

	fn sum(&self) -> Option<u128> {
		self.rows.iter().try_fold(0_u128, |sum, row| sum.checked_add(row.stake))
	}

	/// Skips the summary rows, and returns the decimal places that the other rows need.
	fn skip_summaries(&mut self, mut decimals: u32) -> u32 {
		let one = 10_u128.saturating_pow(decimals);
		self.warnings.extend(summary::skip(&mut self.rows, &self.claims, one));
		while decimals > 0 && self.rows.iter().all(|row| row.stake % 10 == 0) {
			self.rows.iter_mut().for_each(|row| row.stake /= 10);
			decimals -= 1;
		}
		decimals
	}
}

/// Case does not matter, except in a prefix: `mDOT` is a billionth of `MDOT`.
fn is_same_unit(a: &str, b: &str) -> bool {
	let is_small = |unit: &str| unit.starts_with(['m', 'p']);
	a.eq_ignore_ascii_case(b) && is_small(a) == is_small(b)
}
