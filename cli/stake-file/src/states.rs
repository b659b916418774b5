//! Pointing out a list that mixes rows of several states, such as active and jailed.

use crate::{
	columns::{self, Column},
	filter::Cells,
	text::{counted, folded, quoted, shell_word},
	Candidate,
};
use std::cmp::Reverse;

const MOST_COLUMNS: usize = 16;
const MOST_VALUES: usize = 12;
const LONGEST_VALUE: usize = 100;
/// Stands for the values past those limits.
const OTHER: u8 = u8::MAX;

/// The values of one column of states.
pub(crate) struct Census {
	column: usize,
	header: String,
	/// What `--where` calls the column.
	reference: String,
	values: Vec<String>,
	/// For each row, its value's place in `values`.
	rows: Vec<u8>,
}

impl Census {
	/// One for each column of states for which `is_open` holds.
	pub fn of_each(columns: &[Column], is_open: impl Fn(usize) -> bool) -> Vec<Self> {
		let census = |column: usize| Self {
			column,
			header: quoted(&columns[column].header),
			reference: columns::reference(columns, column),
			values: Vec::new(),
			rows: Vec::new(),
		};
		let states = (0..columns.len()).filter(|at| is_open(*at) && columns[*at].holds_states());
		states.take(MOST_COLUMNS).map(census).collect()
	}

	/// Counts the row at position `row`, which comes after all that were counted.
	pub fn count(&mut self, row: usize, cells: Cells) {
		let cell = cells(self.column);
		let respelt = || {
			let cell = folded(&cell);
			self.values.iter().position(|value| folded(value) == cell)
		};
		let mut place = self.values.iter().position(|value| *value == cell).or_else(respelt);
		if place.is_none() && self.values.len() < MOST_VALUES && cell.len() <= LONGEST_VALUE {
			place = Some(self.values.len());
			self.values.push(cell.into());
		}
		self.rows.resize(row, OTHER);
		self.rows.push(place.map_or(OTHER, |place| place as u8));
	}

	/// A warning if the `rows` that have a stake differ. Their stakes must sum within a `u128`.
	pub fn warning(&self, rows: &[Candidate]) -> Option<String> {
		let mut tallies: Vec<_> = self.values.iter().map(|value| (value, 0, 0_u128)).collect();
		let mut others = 0;
		for (place, row) in self.rows.iter().zip(rows).filter(|(_, row)| row.stake > 0) {
			match tallies.get_mut(usize::from(*place)) {
				Some((_, count, stake)) => (*count, *stake) = (*count + 1, *stake + row.stake),
				None => others += 1,
			}
		}
		tallies.retain(|(_, count, _)| *count > 0);
		tallies.sort_by_key(|(.., stake)| Reverse(*stake));
		let (heaviest, ..) = tallies.first()?;
		let mut kinds: Vec<String> = tallies
			.iter()
			.map(|(value, count, _)| format!("{} in {}", quoted(value), counted(*count, "row")))
			.collect();
		kinds.extend((others > 0).then(|| format!("something else in {}", counted(others, "row"))));
		(kinds.len() > 1).then(|| {
			format!(
				"{} is {}, and all were read as candidates: to keep one kind, give for example \
				 --where {}",
				self.header,
				kinds.join(", "),
				shell_word(&format!("{}={heaviest}", self.reference)),
			)
		})
	}
}
