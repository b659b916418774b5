//! Reads stake lists as people have them: a bare list, CSV, TSV or JSON, in any common encoding.
//!
//! Amounts never pass through a float. They are scaled by one power of ten, the least that makes
//! them all whole. What could be read in two ways is an error, or a warning that says how to get
//! the other reading. What was skipped or guessed is a warning too.
//!
//! ```
//! use sortition_stake_file::{parse, Options};
//!
//! let list = parse(b"Name;Stake\nAnn;1.200,5 DOT\nBo;30 DOT\n", &Options::default())?;
//! assert_eq!(list.decimals, 1);
//! assert_eq!((list.candidates[0].id.as_str(), list.candidates[0].stake), ("Ann", 12_005));
//! # Ok::<(), sortition_stake_file::Error>(())
//! ```

mod collector;
mod columns;
mod decode;
mod error;
mod filter;
mod header;
mod ids;
mod json;
mod number;
mod states;
mod summary;
mod table;
mod text;

pub use error::{Error, Fault};
pub use filter::Filter;
pub use text::{printable, steers_terminal};

use collector::Collector;
use std::{fs::File, io::Read, path::Path, str::FromStr};

/// The largest input, in bytes.
pub const MAX_BYTES: u64 = 1 << 30;
/// The most rows in a list.
pub const MAX_ROWS: usize = 16_000_000;
/// The longest cell of a table, and the longest name or stake in JSON, in bytes of UTF-8.
pub const MAX_CELL_BYTES: usize = 256 << 10;
/// The most cells in a row of a table.
pub const MAX_COLUMNS: usize = 16_384;

/// Answers to what a file may leave open. The default works everything out from the file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
	/// The column of stakes, by header or by number from 1.
	pub column: Option<String>,
	/// The column of names, by header or by number from 1.
	pub name_column: Option<String>,
	/// The key of the list, in JSON that holds several.
	pub list: Option<String>,
	/// Whether `1.234` or `1,234` is the fraction.
	pub decimal_mark: Option<DecimalMark>,
	/// The encoding of a file with no byte-order mark, such as `windows-1251`.
	pub encoding: Option<String>,
	/// Which rows to keep. A row must meet one filter for each field that the filters name.
	pub filters: Vec<Filter>,
}

/// The character before a fraction. The other one separates thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
	/// `1,234.5`
	Point,
	/// `1.234,5`
	Comma,
}

impl FromStr for DecimalMark {
	type Err = Error;

	/// Reads `point` or `comma`.
	fn from_str(name: &str) -> Result<Self, Error> {
		match name {
			"point" => Ok(Self::Point),
			"comma" => Ok(Self::Comma),
			_ => Err(Error::UnknownMark),
		}
	}
}

/// A row with a positive stake.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidate {
	/// Its name, or else its position in the list from 1. No two candidates share one.
	pub id: String,
	/// Its stake, times ten to the power of [`StakeList::decimals`].
	pub stake: u128,
}

/// What a file holds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StakeList {
	/// In the file's order. There is at least one, and their stakes sum within a `u128`.
	pub candidates: Vec<Candidate>,
	/// How many decimal places the stakes were shifted by.
	pub decimals: u32,
	/// What was skipped, renamed or guessed. Each is safe to print.
	pub warnings: Vec<String>,
}

/// Reads the file at `path`, or standard input if that is `-`.
pub fn read_path(path: impl AsRef<Path>, options: &Options) -> Result<StakeList, Error> {
	let path = path.as_ref();
	if path == Path::new("-") {
		return read(std::io::stdin().lock(), options);
	}
	let file = File::open(path).map_err(Error::Unreadable)?;
	if file.metadata().map_err(Error::Unreadable)?.len() > MAX_BYTES {
		return Err(Error::TooLarge);
	}
	read(file, options)
}

/// Reads `source` to its end, or until it passes [`MAX_BYTES`].
pub fn read(source: impl Read, options: &Options) -> Result<StakeList, Error> {
	let mut bytes = Vec::new();
	source.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(Error::Unreadable)?;
	parse(&bytes, options)
}

/// Reads a file's contents.
pub fn parse(bytes: &[u8], options: &Options) -> Result<StakeList, Error> {
	if bytes.len() as u64 > MAX_BYTES {
		return Err(Error::TooLarge);
	}
	let mut warnings = Vec::new();
	let text = decode::decode(bytes, options.encoding.as_deref(), &mut warnings)?;
	decode::refuse_stand_in(&text)?;
	let mut list = match json::document(&text) {
		Some(document) => json::read(document, Collector::new(&text, options), options)?,
		None => table::read(&text, options)?,
	};
	list.warnings.splice(0..0, warnings);
	Ok(list)
}
