//! Why a file was refused, and what would make it readable.

use crate::{MAX_BYTES, MAX_CELL_BYTES, MAX_COLUMNS, MAX_ROWS};

/// The most columns, lists or values that an error offers to choose from.
pub(crate) const MOST_LISTED: usize = 40;

/// Why a stake list could not be read. Messages are safe to print, and leave out the file's path.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
	/// The operating system refused.
	#[error("{0}: check the path, or give - to read standard input")]
	Unreadable(std::io::Error),
	/// The input passes [`MAX_BYTES`] or [`MAX_ROWS`].
	#[error(
		"the input passes the limit of {} GiB or {} million rows: keep only the largest stakes",
		MAX_BYTES >> 30,
		MAX_ROWS / 1_000_000
	)]
	TooLarge,
	/// The input is a workbook, an archive or other binary data.
	#[error("this is {0}: save the stakes as CSV or JSON, in UTF-8")]
	NotText(&'static str),
	/// No encoding has this label.
	#[error("{0} is not an encoding: give --encoding a label such as windows-1251 or shift_jis")]
	UnknownEncoding(String),
	/// No decimal mark has this name.
	#[error("the decimal mark is point or comma")]
	UnknownMark,
	/// The bytes are not valid in the encoding that was marked or asked for.
	#[error("the file is not valid {0}: it may be cut short, so export it again as UTF-8")]
	Misencoded(&'static str),
	/// The input starts as JSON and does not go on so.
	#[error("line {line}: invalid JSON ({cause}): correct it or export the file again")]
	Json {
		/// The line, from 1.
		line: usize,
		/// What the parser met.
		cause: String,
	},
	/// No row has a positive stake.
	#[error("there are no stakes above zero: give one number a line, or CSV, TSV or JSON")]
	NoStakes,
	/// More than one column could hold the stakes.
	#[error("several columns could hold the stakes: {}. Choose one with --column", .0.join(", "))]
	SeveralColumns(Vec<String>),
	/// No column holds numbers that could be stakes.
	#[error(
		"no field holds stakes, to judge by its name: export a list that has them, or choose among \
		 the numbers in {} with --column",
		.0.join(", ")
	)]
	NoColumn(Vec<String>),
	/// More than one list in a JSON document could hold the stakes.
	#[error("several lists could hold the stakes: {}. Choose one with --list", .0.join(", "))]
	SeveralLists(Vec<String>),
	/// A JSON document has an empty list, and its other numbers are unlikely to be the stakes.
	#[error(
		"the list {empty} is empty: export the stakes again, or give --list {other} if that holds \
		 them"
	)]
	EmptyList {
		/// The keys that lead to the empty list.
		empty: String,
		/// The keys that lead to the other numbers.
		other: String,
	},
	/// An option names a column or list that the file lacks.
	#[error("the file has no {wanted}: choose from {}", .present.join(", "))]
	NotFound {
		/// What was asked for.
		wanted: String,
		/// What there is.
		present: Vec<String>,
	},
	/// A list was named, but the document's only one has no key.
	#[error("the file is one list, with no key: leave out --list")]
	UnnamedList,
	/// One row is at fault.
	#[error("line {line}: {value} {fault}")]
	Row {
		/// The line, from 1.
		line: usize,
		/// The offending text, quoted and shortened.
		value: String,
		/// What is wrong with it.
		fault: Fault,
	},
	/// The stakes, made whole, sum to more than a `u128`.
	#[error(
		"the stakes, with their {decimals} decimal places, sum to more than 38 digits: \
		 round them or use a larger unit"
	)]
	Overflow {
		/// The most decimal places that a stake has.
		decimals: u32,
	},
	/// The input is a pointer to the file, or a page about it.
	#[error("this is {kind}, not a list of stakes: {remedy}")]
	StandIn {
		/// What it is.
		kind: &'static str,
		/// How to get the file.
		remedy: &'static str,
	},
	/// No column holds numbers at all.
	#[error(
		"no field holds stakes, as there are no numbers in {}: export a list that has them",
		.0.join(", ")
	)]
	NoNumbers(Vec<String>),
	/// The input is one row of numbers, with no header.
	#[error(
		"the file is one row of numbers: put each stake on its own line, or give --column if the \
		 row is one candidate"
	)]
	OneRow,
	/// A JSON document's only list of numbers is a setting, or one that nothing calls stakes.
	#[error(
		"no list looks like one of candidates: export the stakes again, or give --list {0} if that \
		 holds them"
	)]
	UnlikelyList(String),
	/// A filter or the column of names is given by a header that several columns have.
	#[error("several columns have that name: {}. Give a number in its place", .0.join(", "))]
	RepeatedHeader(Vec<String>),
	/// A filter has no `=`, or nothing before it.
	#[error("write it as FIELD=VALUE, such as status=active")]
	MalformedFilter,
	/// No row has the value that a filter asks for.
	#[error("no row has {value} in {field}: give --where one of {}", .present.join(", "))]
	NoSuchValue {
		/// The filter's field, quoted.
		field: String,
		/// The filter's value, quoted.
		value: String,
		/// The first values that the rows have there.
		present: Vec<String>,
	},
	/// The filters keep no row with a positive stake.
	#[error("--where keeps no row with a stake above zero: change a condition, or leave it out")]
	NothingKept,
}

/// What is wrong with a row.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Fault {
	/// The stake is not a number.
	#[error("is not a number: correct it, or leave it empty to skip the row")]
	NotANumber,
	/// The stake is below zero.
	#[error("is negative: correct it, or remove the row")]
	Negative,
	/// The stake does not fit a `u128`.
	#[error("needs more than 38 digits: round it or use another unit")]
	TooManyDigits,
	/// The stake ends in a multiplier, such as `1.5M`.
	#[error("is abbreviated: write the number in full")]
	Abbreviated,
	/// The stake is like `1,234`, and no other stake shows which mark is the decimal one.
	#[error(
		"is ambiguous, as its mark may set off thousands or decimals: give --decimal-mark point \
		 or --decimal-mark comma, or write the stakes with no thousands separators and not \
		 exactly three decimals"
	)]
	Ambiguous,
	/// The stake's decimal mark is not the one asked for.
	#[error("does not use the mark that --decimal-mark names: write every stake in the same way")]
	OtherMark,
	/// The stake's decimal mark is not that of an earlier stake.
	#[error(
		"does not use the decimal mark of line {other_line}: write every stake in the same way"
	)]
	MixedMarks {
		/// The line of that stake, from 1.
		other_line: usize,
	},
	/// The stake's unit is not that of another stake.
	#[error("is not in the unit of line {other_line}: convert every stake to one unit")]
	MixedUnits {
		/// The line of that stake, from 1.
		other_line: usize,
	},
	/// The row is wider than the table.
	#[error("is past the table's last column: put quotes around values that hold the separator")]
	ExtraField,
	/// The row ends before the stakes' column, in what may be its stake.
	#[error("ends before the column of stakes: separate its cells as in the other rows")]
	MissingField,
	/// The row is wider or narrower than the others, and a cell beside its stake is a number.
	#[error(
		"may not be the stake, as its row has more or fewer cells than the others: give every row \
		 one cell for each column, with quotes around values that hold the separator"
	)]
	Shifted,
	/// A quote swallowed the rows after it.
	#[error("opens a quote that its row does not close: close it or remove it")]
	OpenQuote,
	/// A JSON object gives its stake twice.
	#[error("is the second stake in its object: remove one")]
	RepeatedKey,
	/// A JSON row has a list of several objects where the other rows have one, with their stake.
	#[error("lists several entries where other rows have one stake: keep only the stake's entry")]
	SeveralStakes,
	/// A JSON value follows a page of a reply, and lacks that page's list.
	#[error("lacks the list that the first page has: fetch this page again, or remove it")]
	NotAPage,
	/// The cell passes [`MAX_CELL_BYTES`].
	#[error(
		"passes the limit of {} KiB for one cell: shorten it, or put each stake on its own line",
		MAX_CELL_BYTES >> 10
	)]
	LongCell,
	/// The row passes [`MAX_COLUMNS`].
	#[error(
		"starts a row that passes the limit of {MAX_COLUMNS} cells: put each stake on its own line"
	)]
	WideRow,
}
