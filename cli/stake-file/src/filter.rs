//! Keeping only the rows that have a given value in a given column.

use crate::{
	columns::{self, Column},
	error::MOST_LISTED,
	text::{folded, printable, quoted, trimmed},
	Error,
};
use std::{borrow::Cow, fmt, str::FromStr};

/// Gives one row's text in the column at a position.
pub(crate) type Cells<'a> = &'a dyn Fn(usize) -> Cow<'a, str>;

/// A condition on rows, written `FIELD=VALUE`.
///
/// The field is a header, a JSON key or a column's number from 1. The value is compared as text,
/// whatever its case, the width of its letters or a final full stop. An empty one matches an empty
/// cell, `null` or a missing key.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Filter {
	field: String,
	value: String,
	folded: String,
}

impl Filter {
	pub(crate) fn field(&self) -> &str {
		&self.field
	}
}

impl FromStr for Filter {
	type Err = Error;

	fn from_str(text: &str) -> Result<Self, Error> {
		let (field, value) = text.split_once('=').ok_or(Error::MalformedFilter)?;
		match (trimmed(field), trimmed(value)) {
			("", _) => Err(Error::MalformedFilter),
			(field, value) => {
				Ok(Self { field: field.into(), value: value.into(), folded: folded(value) })
			}
		}
	}
}

impl fmt::Display for Filter {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		write!(f, "{}={}", printable(&self.field), printable(&self.value))
	}
}

/// The filters on one column, of which a row must meet one.
struct Condition {
	column: usize,
	/// Each filter, and whether a row has met it.
	filters: Vec<(Filter, bool)>,
	/// The column's first values, quoted, to offer if no row meets a filter.
	seen: Vec<String>,
}

/// All filters, applied to one file.
#[derive(Default)]
pub(crate) struct Sieve(Vec<Condition>);

impl Sieve {
	pub fn new(columns: &[Column], filters: &[Filter]) -> Result<Self, Error> {
		let mut conditions: Vec<Condition> = Vec::new();
		for filter in filters {
			let column = columns::find(columns, &filter.field, Error::RepeatedHeader)?;
			let unmet = (filter.clone(), false);
			match conditions.iter_mut().find(|condition| condition.column == column) {
				Some(condition) => condition.filters.push(unmet),
				None => conditions.push(Condition { column, filters: vec![unmet], seen: vec![] }),
			}
		}
		Ok(Self(conditions))
	}

	pub fn tests(&self, column: usize) -> bool {
		self.0.iter().any(|condition| condition.column == column)
	}

	pub fn keeps(&mut self, cells: Cells) -> bool {
		// Every condition sees every row, so that each knows whether it was ever met.
		let mut is_kept = true;
		for condition in &mut self.0 {
			is_kept &= condition.is_met_by(&cells(condition.column));
		}
		is_kept
	}

	/// A warning for each filter that no row met, or an error if a column had only such filters.
	pub fn unmet(&self) -> Result<Vec<String>, Error> {
		let mut warnings = Vec::new();
		for Condition { filters, seen, .. } in &self.0 {
			for (filter, _) in filters.iter().filter(|(_, is_met)| !is_met) {
				let (field, value) = (quoted(&filter.field), quoted(&filter.value));
				let error = Error::NoSuchValue { field, value, present: seen.clone() };
				if filters.iter().all(|(_, is_met)| !is_met) {
					return Err(error);
				}
				warnings.push(error.to_string());
			}
		}
		Ok(warnings)
	}
}

impl Condition {
	fn is_met_by(&mut self, cell: &str) -> bool {
		if self.seen.len() < MOST_LISTED {
			let shown = quoted(cell);
			if !self.seen.contains(&shown) {
				self.seen.push(shown);
			}
		}
		let cell = folded(cell);
		let mut is_met = false;
		for (filter, was_met) in &mut self.filters {
			let matches = filter.folded == cell;
			*was_met |= matches;
			is_met |= matches;
		}
		is_met
	}
}
