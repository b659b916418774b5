//! Which column holds the stakes, and which the names.

use crate::{error::MOST_LISTED, number::is_numeric, text::quoted, Error, Options};
use std::collections::HashSet;

/// How many rows are looked at to understand a file.
pub(crate) const SAMPLE_ROWS: usize = 200;

const STAKE_WORDS: &[&str] = &[
	"stake", "stakes", "staked", "bonded", "bond", "power", "weight", "balance", "amount",
	"tokens", "deposit", "votes",
];
/// Words that mark a figure about the stake, and not the stake.
const DERIVED_WORDS: &[&str] = &[
	"%",
	"percent",
	"percentage",
	"pct",
	"share",
	"ratio",
	"cumulative",
	"change",
	"count",
	"rank",
	"epoch",
	"height",
	"time",
	"date",
	"id",
	"index",
	"commission",
	"fee",
	"apy",
	"apr",
	"#",
];
/// Words for one part of a stake.
const PART_WORDS: &[&str] = &[
	"self",
	"own",
	"delegated",
	"delegation",
	"nominated",
	"other",
	"others",
	"pending",
	"unbonding",
];
/// Best first.
const NAME_WORDS: &[&str] = &[
	"name",
	"moniker",
	"display",
	"label",
	"ticker",
	"identity",
	"validator",
	"candidate",
	"pool",
	"operator",
	"baker",
	"miner",
	"node",
	"id",
	"account",
	"address",
	"stash",
	"pubkey",
	"key",
];

/// A column's header, which may be empty, and what the sample shows beneath it.
pub(crate) struct Column {
	header: String,
	words: Vec<String>,
	filled: usize,
	numeric: usize,
	/// The cells that are a number or start with one, as `1,000 ATOM (5%)` does.
	amounts: usize,
	distinct: usize,
}

/// The positions of the columns that are read.
pub(crate) struct Choice {
	pub stake: usize,
	pub name: Option<usize>,
	/// Set if the stakes' header does not say that they are stakes.
	pub warning: Option<String>,
}

impl Column {
	pub fn new<'a>(header: &str, cells: impl Iterator<Item = &'a str>) -> Self {
		let cells: Vec<&str> = cells.filter(|cell| !cell.is_empty()).collect();
		Self {
			header: header.into(),
			words: words(header),
			filled: cells.len(),
			numeric: cells.iter().filter(|cell| is_numeric(cell)).count(),
			amounts: cells.iter().filter(|cell| starts_with_number(cell)).count(),
			distinct: cells.iter().collect::<HashSet<_>>().len(),
		}
	}

	pub fn holds_numbers(&self) -> bool {
		self.numeric > 0 && self.numeric * 2 >= self.filled
	}

	/// Whether the header speaks of stakes and the cells are amounts, be they readable or not.
	pub fn holds_stakes(&self) -> bool {
		let holds_amounts = self.amounts > 0 && self.amounts * 2 >= self.filled;
		let is_name = self.words.last().is_some_and(|word| NAME_WORDS.contains(&word.as_str()));
		mentions_stake(&self.header) && (self.holds_numbers() || (holds_amounts && !is_name))
	}

	fn is_part(&self) -> bool {
		PART_WORDS.iter().any(|word| self.says(word))
	}

	/// Whether the header is like `Total` or `Delegated (DOT)`, which leaves "stake" unsaid.
	fn implies_stake(&self) -> bool {
		let is_amount = |word: &String| word == "total" || PART_WORDS.contains(&word.as_str());
		let words = words(without_unit(&self.header));
		!words.is_empty() && words.iter().all(is_amount)
	}

	fn says(&self, word: &str) -> bool {
		self.words.iter().any(|own| own == word)
	}

	fn is_derived(&self) -> bool {
		DERIVED_WORDS.iter().any(|word| self.says(word))
	}
}

fn starts_with_number(cell: &str) -> bool {
	let mut pieces = cell.trim_start_matches(['~', '≈', '<', '>', ' ']).split([' ', '(', '\n']);
	is_numeric(cell) || pieces.next().is_some_and(is_numeric)
}

/// `header` without a unit at its end, in brackets or in capitals.
fn without_unit(header: &str) -> &str {
	let header = header.split(['(', '[']).next().unwrap_or_default().trim_end();
	match header.rsplit_once(' ') {
		Some((rest, last)) if rest.contains(char::is_lowercase) && last == last.to_uppercase() => {
			rest
		}
		_ => header,
	}
}

/// Whether `header` ends in a word for stake, as `Voting Power` does and `Stake Pool` does not.
pub(crate) fn ends_in_stake(header: &str) -> bool {
	words(without_unit(header)).last().is_some_and(|word| mentions_stake(word))
}

/// The words of a header in lower case, be it spaced, snake case or camel case.
fn words(header: &str) -> Vec<String> {
	let mut spaced = String::new();
	let mut after_lower_case = false;
	for c in header.chars() {
		let is_symbol = c == '%' || c == '#';
		if is_symbol || !c.is_alphanumeric() || (c.is_uppercase() && after_lower_case) {
			spaced.push(' ');
		}
		if is_symbol || c.is_alphanumeric() {
			spaced.extend(c.to_lowercase());
		}
		after_lower_case = c.is_lowercase() || is_symbol;
	}
	spaced.split_whitespace().map(String::from).collect()
}

/// Whether `header` has a word for stake in it.
pub(crate) fn mentions_stake(header: &str) -> bool {
	let is_stake = |word: &String| {
		STAKE_WORDS.contains(&word.as_str()) || word.ends_with("stake") || word.ends_with("power")
	};
	words(header).iter().any(is_stake)
}

/// Whether `header` is a word for stake and nothing else.
pub(crate) fn is_stake_word(header: &str) -> bool {
	STAKE_WORDS.iter().any(|word| word.eq_ignore_ascii_case(header))
}

/// Whether `header` is `wanted`, whatever its case and spacing.
pub(crate) fn is_called(header: &str, wanted: &str) -> bool {
	let letters = words(wanted).concat();
	!letters.is_empty() && words(header).concat() == letters
}

pub(crate) fn choose(columns: &[Column], options: &Options) -> Result<Choice, Error> {
	let stake = match &options.column {
		Some(wanted) => find(columns, wanted)?,
		None => guess_stakes(columns)?,
	};
	let name = match &options.name_column {
		Some(wanted) => Some(find(columns, wanted)?),
		None => guess_names(columns, stake),
	};
	let header = &columns[stake].header;
	let is_guess = options.column.is_none() && !header.is_empty() && !mentions_stake(header);
	let warning = is_guess.then(|| format!("took the numbers under {} as stakes", quoted(header)));
	Ok(Choice { stake, name, warning })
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

fn find(columns: &[Column], wanted: &str) -> Result<usize, Error> {
	let mut found = positions(columns, |column| column.header == wanted);
	if found.is_empty() {
		found = positions(columns, |column| is_called(&column.header, wanted));
	}
	match (found.as_slice(), wanted.parse::<usize>()) {
		([only], _) => Ok(*only),
		([], Ok(number)) if (1..=columns.len()).contains(&number) => Ok(number - 1),
		([], _) => Err(Error::NotFound {
			wanted: format!("column {}", quoted(wanted)),
			present: labels(columns, 0..columns.len()),
		}),
		_ => Err(Error::SeveralColumns(labels(columns, found))),
	}
}

fn guess_stakes(columns: &[Column]) -> Result<usize, Error> {
	let best_first: [fn(&Column) -> bool; 5] = [
		|column| column.holds_stakes() && !column.is_derived(),
		|column| is_stake_word(&column.header),
		// Its cells are no numbers, and the first of them will be reported.
		|column| {
			let is_called_stakes = ends_in_stake(&column.header) && !column.is_derived();
			column.filled > 0
				&& !column.holds_numbers()
				&& (is_called_stakes || column.holds_stakes())
		},
		|column| column.holds_numbers() && !column.is_derived(),
		|column| column.holds_numbers() && mentions_stake(&column.header),
	];
	let mut tiers = best_first.iter().map(|test| positions(columns, test));
	match tiers.find(|found| !found.is_empty()).map(|found| with_rivals(columns, found)) {
		Some(found) if found.len() == 1 => Ok(found[0]),
		Some(found) => Err(Error::SeveralColumns(labels(columns, found))),
		None if columns.len() == 1 && columns[0].header.is_empty() => Ok(0),
		None if columns.iter().all(|column| column.filled == 0) => Err(Error::NoStakes),
		None => Err(Error::NoColumn(labels(columns, 0..columns.len()))),
	}
}

/// `found` and the columns that could as well be the whole stake: any numbers, if it is only a part.
fn with_rivals(columns: &[Column], found: Vec<usize>) -> Vec<usize> {
	let are_parts = found.iter().all(|position| columns[*position].is_part());
	let is_rival = |column: &Column| {
		column.holds_numbers() && !column.is_derived() && (are_parts || column.implies_stake())
	};
	let is_plausible = |position: &usize| found.contains(position) || is_rival(&columns[*position]);
	(0..columns.len()).filter(is_plausible).collect()
}

fn guess_names(columns: &[Column], stake: usize) -> Option<usize> {
	let first = |test: &dyn Fn(&Column) -> bool| {
		(0..columns.len()).find(|position| *position != stake && test(&columns[*position]))
	};
	let is_text = |column: &Column| column.filled > 0 && !column.holds_numbers();
	let by_word = |word: &&str| {
		first(&|column| column.words == [*word])
			.or_else(|| first(&|column| column.says(word) && (is_text(column) || *word == "id")))
	};
	// A status or a remark takes few values.
	let is_varied =
		|column: &Column| column.header.is_empty() || column.distinct * 2 > column.filled;
	NAME_WORDS
		.iter()
		.find_map(by_word)
		.or_else(|| first(&|column| is_text(column) && is_varied(column)))
}
