//! Which column holds the stakes, and which the names.

use crate::{
	error::MOST_LISTED,
	header::{ends_in_stake, is_called, is_stake_word, last_key, Words, NAME_WORDS},
	number::is_numeric,
	text::quoted,
	Error, Options,
};
use std::collections::HashSet;

/// How many rows are looked at to understand a file.
pub(crate) const SAMPLE_ROWS: usize = 200;

/// A column's header, which may be empty, and what the sample shows beneath it.
pub(crate) struct Column {
	pub header: String,
	words: Words,
	filled: usize,
	numeric: usize,
	/// The cells that are a number or start with one, as `1,000 ATOM (5%)` does.
	amounts: usize,
	distinct: usize,
	longest: usize,
}

/// The positions of the columns that are read.
pub(crate) struct Choice {
	pub stake: usize,
	pub name: Option<usize>,
	/// Why the stakes may be in another column.
	pub warnings: Vec<String>,
}

impl Column {
	pub fn new<'a>(header: &str, cells: impl Iterator<Item = &'a str>) -> Self {
		let cells: Vec<&str> = cells.filter(|cell| !cell.is_empty()).collect();
		Self {
			header: header.into(),
			words: Words::of(header),
			filled: cells.len(),
			numeric: cells.iter().filter(|cell| is_numeric(cell)).count(),
			amounts: cells.iter().filter(|cell| starts_with_number(cell)).count(),
			distinct: cells.iter().collect::<HashSet<_>>().len(),
			longest: cells.iter().map(|cell| cell.len()).max().unwrap_or(0),
		}
	}

	pub fn holds_numbers(&self) -> bool {
		self.numeric > 0 && self.numeric * 2 >= self.filled
	}

	/// Whether the header speaks of stakes and the cells are amounts, be they readable or not.
	pub fn holds_stakes(&self) -> bool {
		let holds_amounts = self.amounts > 0 && self.amounts * 2 >= self.filled;
		self.words.mention_stake()
			&& (self.holds_numbers() || (holds_amounts && !self.words.ends_in(NAME_WORDS)))
	}

	/// Whether it tells rows apart by a word or a one-digit code, as `status` and `jailed` do.
	pub fn holds_states(&self) -> bool {
		Words::without_unit(&self.header).name_a_state()
			&& (!self.holds_numbers() || (self.longest == 1 && !self.is_derived()))
	}

	/// Whether it shows that each row backs a candidate, by naming the backer or its choices.
	fn shows_backing(&self) -> bool {
		// In a list of candidates, `nominators` is a count or a list.
		let names_backer = self.words.name_backers()
			&& !self.words.ends_in("nominators delegators voters delegations nominations");
		(names_backer || self.words.has_only("targets nominees")) && !self.holds_numbers()
	}

	fn holds_text(&self) -> bool {
		self.filled > 0 && !self.holds_numbers()
	}

	/// Whether it holds numbers, and its header does not rule out that they are stakes.
	fn holds_plain_numbers(&self) -> bool {
		self.holds_numbers() && !self.is_derived()
	}

	fn is_derived(&self) -> bool {
		self.words.name_a_derived_figure()
	}
}

fn starts_with_number(cell: &str) -> bool {
	let mut pieces = cell.trim_start_matches(['~', '≈', '<', '>', ' ']).split([' ', '(', '\n']);
	is_numeric(cell) || pieces.next().is_some_and(is_numeric)
}

pub(crate) fn choose(columns: &[Column], options: &Options) -> Result<Choice, Error> {
	let (stake, warnings) = match &options.column {
		Some(wanted) => (find(columns, wanted, Error::SeveralColumns)?, Vec::new()),
		None => guess_stakes(columns).map(|stake| (stake, doubts(columns, stake)))?,
	};
	let name = match &options.name_column {
		Some(wanted) => Some(find(columns, wanted, Error::RepeatedHeader)?),
		None => guess_names(columns, stake),
	};
	Ok(Choice { stake, name, warnings })
}

/// A warning if the rows are nominators or delegators. `list` is their path in a JSON document.
pub(crate) fn backers_warning(columns: &[Column], list: &str) -> Option<String> {
	let sign = columns.iter().find(|column| column.shows_backing());
	if sign.is_none() && !Words::of(last_key(list)).name_backers() {
		return None;
	}
	let of_list = if list.is_empty() { String::new() } else { format!(" of {}", quoted(list)) };
	let sign = sign.map(|column| format!(" (see {})", quoted(&column.header))).unwrap_or_default();
	Some(format!(
		"the rows{of_list} point at validators{sign}, yet each was read as a candidate: to study \
		 the validators, export the total stake of each"
	))
}

fn positions(columns: &[Column], test: impl Fn(&Column) -> bool) -> Vec<usize> {
	(0..columns.len()).filter(|position| test(&columns[*position])).collect()
}

fn labels(columns: &[Column], positions: impl IntoIterator<Item = usize>) -> Vec<String> {
	let label = |position: usize| match columns[position].header.as_str() {
		"" => format!("column {}", position + 1),
		header => format!("{} (column {})", quoted(header), position + 1),
	};
	positions.into_iter().take(MOST_LISTED).map(label).collect()
}

/// The column that an option names, by header, by number or by the last key of its path.
pub(crate) fn find(
	columns: &[Column],
	wanted: &str,
	if_several: fn(Vec<String>) -> Error,
) -> Result<usize, Error> {
	let number = wanted.parse().ok().filter(|number| (1..=columns.len()).contains(number));
	let best_first = [
		positions(columns, |column| column.header == wanted),
		positions(columns, |column| is_called(&column.header, wanted)),
		number.map(|number| number - 1).into_iter().collect(),
		positions(columns, |column| is_called(last_key(&column.header), wanted)),
	];
	match best_first.into_iter().find(|found| !found.is_empty()) {
		Some(found) if found.len() == 1 => Ok(found[0]),
		Some(found) => Err(if_several(labels(columns, found))),
		None if columns.is_empty() => Err(Error::NoStakes),
		None => Err(Error::NotFound {
			wanted: format!("column {}", quoted(wanted)),
			present: labels(columns, 0..columns.len()),
		}),
	}
}

fn guess_stakes(columns: &[Column]) -> Result<usize, Error> {
	// A file that states a minimum stake and no stake lists terms, and so do its other numbers.
	let lists_terms =
		columns.iter().any(|column| column.holds_stakes() && column.words.name_a_setting());
	let best_first: [&dyn Fn(&Column) -> bool; 5] = [
		&|column| column.holds_stakes() && !column.is_derived(),
		&|column| is_stake_word(&column.header),
		// Its cells are no numbers, and the first of them will be reported.
		&|column| {
			let is_called_stakes = ends_in_stake(&column.header) || column.holds_stakes();
			column.holds_text() && is_called_stakes && !column.is_derived()
		},
		&|column| {
			column.holds_plain_numbers()
				&& (!lists_terms || Words::without_unit(&column.header).imply_stake())
		},
		&|column| column.holds_stakes() && !column.words.name_a_setting(),
	];
	let mut tiers = best_first.iter().map(|test| positions(columns, test));
	let numbers = positions(columns, Column::holds_numbers);
	match tiers.find(|found| !found.is_empty()).map(|found| with_rivals(columns, found)) {
		Some(found) if found.len() == 1 => Ok(found[0]),
		Some(found) => Err(Error::SeveralColumns(labels(columns, found))),
		None if columns.len() == 1 && columns[0].header.is_empty() => Ok(0),
		None if columns.iter().all(|column| column.filled == 0) => Err(Error::NoStakes),
		None if numbers.is_empty() => Err(Error::NoNumbers(labels(columns, 0..columns.len()))),
		None => Err(Error::NoColumn(labels(columns, numbers))),
	}
}

/// `found` and the columns that could as well be the whole stake: any numbers, if it is only a part.
fn with_rivals(columns: &[Column], found: Vec<usize>) -> Vec<usize> {
	let words = || found.iter().map(|position| &columns[*position].words);
	let are_parts = words().all(Words::name_a_part);
	let are_guesses = !words().any(Words::mention_stake);
	let is_rival = |column: &Column| {
		if column.is_derived() {
			let is_like_epoch_stake = ends_in_stake(&column.header) && column.words.has("epoch");
			let may_be_stake = column.words.mention_stake() && !column.words.rule_out_stake();
			return are_guesses && column.holds_numbers() && (is_like_epoch_stake || may_be_stake);
		}
		column.holds_numbers() && (are_parts || Words::without_unit(&column.header).imply_stake())
	};
	let is_plausible =
		|position: &usize| found.binary_search(position).is_ok() || is_rival(&columns[*position]);
	(0..columns.len()).filter(is_plausible).collect()
}

/// Warnings if the guessed column may not hold the stakes, or only a part of them.
fn doubts(columns: &[Column], stake: usize) -> Vec<String> {
	let chosen = &columns[stake];
	let header = quoted(&chosen.header);
	let is_guess = !chosen.words.mention_stake() || chosen.is_derived();
	let guess = (is_guess && !chosen.header.is_empty()).then(|| guess_warning(columns, stake));

	let is_more_stake = |position: &usize| {
		let column = &columns[*position];
		*position != stake
			&& column.holds_plain_numbers()
			&& (column.words.name_a_part() || Words::without_unit(&column.header).ends_in("total"))
	};
	let more = (0..columns.len()).find(is_more_stake).filter(|_| !chosen.words.has("total"));
	let more = more.map(|position| {
		format!(
			"took the stakes from {header} and left out {}: give --column {} if that holds them, \
			 or add a column with the sum of the two and name it with --column",
			quoted(&columns[position].header),
			reference(columns, position),
		)
	});
	guess.into_iter().chain(more).collect()
}

/// Says that the column at `stake` was a guess.
pub(crate) fn guess_warning(columns: &[Column], stake: usize) -> String {
	format!(
		"took the numbers under {} as stakes: give --column {} if that is right",
		quoted(&columns[stake].header),
		reference(columns, stake)
	)
}

/// What to type for a column: its header if that is simple and leads to it, or else its number.
pub(crate) fn reference(columns: &[Column], position: usize) -> String {
	let header = &columns[position].header;
	let is_simple = header.len() <= 64
		&& header.starts_with(char::is_alphabetic)
		&& header.chars().all(|c| c.is_alphanumeric() || "_.-".contains(c));
	if is_simple && columns.iter().filter(|column| column.header == *header).count() == 1 {
		header.clone()
	} else {
		(position + 1).to_string()
	}
}

fn guess_names(columns: &[Column], stake: usize) -> Option<usize> {
	let first = |test: &dyn Fn(&Column) -> bool| {
		let is_free = |position: &usize| *position != stake && !columns[*position].holds_states();
		(0..columns.len()).find(|position| test(&columns[*position]) && is_free(position))
	};
	let by_word = |word: &str| {
		first(&|column| column.words.has_only(word)).or_else(|| {
			first(&|column| column.words.has(word) && (column.holds_text() || word == "id"))
		})
	};
	// A remark takes few values.
	let is_varied =
		|column: &Column| column.header.is_empty() || column.distinct * 2 > column.filled;
	NAME_WORDS
		.split(' ')
		.find_map(by_word)
		.or_else(|| first(&|column| column.holds_text() && is_varied(column)))
}
