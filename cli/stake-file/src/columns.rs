//! Which column holds the stakes, and which the names.

use crate::{number::is_numeric, text::quoted, Error, Options};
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
			distinct: cells.iter().collect::<HashSet<_>>().len(),
		}
	}

	pub fn holds_numbers(&self) -> bool {
		self.numeric > 0 && self.numeric * 2 >= self.filled
	}

	fn says(&self, word: &str) -> bool {
		self.words.iter().any(|own| own == word)
	}

	fn is_derived(&self) -> bool {
		DERIVED_WORDS.iter().any(|word| self.says(word))
	}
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
	const MOST_LISTED: usize = 40;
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
	let best_first: [fn(&Column) -> bool; 4] = [
		|column| column.holds_numbers() && mentions_stake(&column.header) && !column.is_derived(),
		|column| is_stake_word(&column.header),
		|column| column.holds_numbers() && !column.is_derived(),
		|column| column.holds_numbers() && mentions_stake(&column.header),
	];
	let mut tiers = best_first.iter().map(|test| positions(columns, test));
	match tiers.find(|found| !found.is_empty()) {
		Some(found) if found.len() == 1 => Ok(found[0]),
		Some(found) => Err(Error::SeveralColumns(labels(columns, found))),
		None if columns.len() == 1 && columns[0].header.is_empty() => Ok(0),
		None if columns.iter().all(|column| column.filled == 0) => Err(Error::NoStakes),
		None => Err(Error::NoColumn(labels(columns, 0..columns.len()))),
	}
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
