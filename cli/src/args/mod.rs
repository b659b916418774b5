//! The command line.

mod values;

pub use values::{parse_seed, Amount};

use crate::model::{baselines::System, plan::SpreadChoice, zipf::Zipf, Threshold};
use clap::{
	builder::{PossibleValuesParser, TypedValueParser},
	value_parser, ArgGroup, Args, Parser, Subcommand, ValueHint,
};
use sortition_algorithms::{Algorithm, Share, MAX_SEATS};
use sortition_stake_file::{DecimalMark, Filter};
use std::path::PathBuf;

const LOCAL_NODE: &str = "ws://127.0.0.1:9944";

/// Draws, compares and verifies stake-weighted committees.
#[derive(Parser)]
#[command(
	name = "sortition",
	version,
	after_help = "\
Examples:
  sortition analyze stakes.csv -m 100
  sortition draw --zipf 1000,1 -m 20 --seed \"first try\"
  sortition verify --url ws://127.0.0.1:9944

Exit status: 0 on success, 1 if verify finds a mismatch, 2 for any other failure."
)]
pub struct Cli {
	#[command(subcommand)]
	pub command: Command,
	/// Print JSON, one document a line
	#[arg(long, global = true)]
	pub json: bool,
}

#[derive(Subcommand)]
pub enum Command {
	/// Draw committees from a list of stakes
	#[command(after_help = "\
Examples:
  sortition draw stakes.csv -m 20 --seed \"epoch 7\"
  sortition draw --zipf 1000,1 -m 20 --algorithm rec --count 100 --json")]
	Draw(DrawArgs),
	/// Compare what the algorithms guarantee, and find a safe number of seats
	#[command(after_help = "\
Examples:
  sortition analyze stakes.csv -m 100 --report report.html
  sortition analyze stakes.csv --adversary 15% --risk 1e-6
  sortition analyze stakes.csv -m 100 --where status=active
  sortition analyze stakes.csv -m 100 --spread best --min-stake 10000
  sortition analyze --url ws://127.0.0.1:9944 --baselines")]
	Analyze(AnalyzeArgs),
	/// Measure how often an adversary reaches a third, half and two thirds of the vote
	#[command(after_help = "\
Examples:
  sortition simulate stakes.csv -m 50 --adversary 20%
  sortition simulate --zipf 1000,1 -m 20 --baselines --trials 100000")]
	Simulate(SimulateArgs),
	/// Print a chain's sitting committee, and each new one
	#[command(after_help = "\
Examples:
  sortition watch
  sortition watch --url ws://127.0.0.1:9944 --wait 60 --count 3 --json")]
	Watch(WatchArgs),
	/// Repeat a chain's draw, and compare the result with its committee
	#[command(after_help = "\
Examples:
  sortition verify
  sortition verify --url ws://127.0.0.1:9944 --epoch 12")]
	Verify(VerifyArgs),
	/// Print a completion script for a shell
	#[command(after_help = "Example:\n  source <(sortition completions bash)")]
	Completions {
		/// The shell
		shell: clap_complete::Shell,
	},
}

/// Where the stakes come from.
#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct Source {
	/// A bare list, CSV, TSV or JSON, or - for standard input. At most 1 GiB and 16 million rows
	#[arg(value_hint = ValueHint::FilePath)]
	pub file: Option<PathBuf>,
	/// In place of a file, N stakes in proportion to 1 / rank^S
	#[arg(long, value_name = "N,S")]
	pub zipf: Option<Zipf>,
	/// In place of a file, a node's live candidates. The chain's rules become the defaults
	#[arg(long, value_hint = ValueHint::Url)]
	pub url: Option<String>,
}

/// What a file may leave open.
#[derive(Args)]
#[command(next_help_heading = "Reading a file")]
pub struct Reading {
	/// The column of stakes, by header or by number from 1
	#[arg(long, conflicts_with_all = ["zipf", "url"])]
	pub column: Option<String>,
	/// The column of names, by header or by number from 1
	#[arg(long, value_name = "COLUMN", conflicts_with_all = ["zipf", "url"])]
	pub name_column: Option<String>,
	/// Keep only the rows with this value, such as status=active. Repeat it to test several fields,
	/// or to allow several values in one
	#[arg(long = "where", value_name = "FIELD=VALUE", conflicts_with_all = ["zipf", "url"])]
	pub filters: Vec<Filter>,
	/// The key of the list, in JSON that holds several
	#[arg(long, value_name = "KEY", conflicts_with_all = ["zipf", "url"])]
	pub list: Option<String>,
	/// The mark before decimals, where numbers such as 1,234 leave it open
	#[arg(long, value_name = "MARK", value_parser = decimal_marks(), conflicts_with_all = ["zipf", "url"])]
	pub decimal_mark: Option<DecimalMark>,
	/// The file's encoding, such as windows-1251, if it has no byte-order mark
	#[arg(long, conflicts_with_all = ["zipf", "url"])]
	pub encoding: Option<String>,
}

/// The committee's size and the algorithms' parameters.
#[derive(Args)]
pub struct Tuning {
	/// The number of members
	#[arg(short = 'm', long, value_parser = value_parser!(u32).range(1..=i64::from(MAX_SEATS)))]
	pub seats: Option<u32>,
	/// For Graded and Plateau: from 1, for a small top seat, to 100. Or "best", for Graded's highest
	/// λ and Plateau's highest capture stake [default: 2]
	#[arg(long)]
	pub spread: Option<SpreadChoice>,
	/// The share of the stake that a WRS committee must hold [default: the one with the best λ]
	#[arg(long, value_name = "SHARE")]
	pub alpha: Option<Share>,
	/// Run Stitch on the candidates in order of stake
	#[arg(long)]
	pub no_shuffle: bool,
}

#[derive(Args)]
pub struct DrawArgs {
	#[command(flatten)]
	pub source: Source,
	#[command(flatten)]
	pub tuning: Tuning,
	/// How members are picked [default: graded]
	#[arg(short, long, value_parser = algorithms(), ignore_case = true)]
	pub algorithm: Option<Algorithm>,
	/// 32 bytes of hex, or any text, which is hashed [default: random]
	#[arg(short, long)]
	pub seed: Option<String>,
	/// The number of draws. Each prints a seed that repeats it
	#[arg(short, long, default_value_t = 1, value_parser = value_parser!(u32).range(1..))]
	pub count: u32,
	/// Print CSV, one member a row
	#[arg(long, conflicts_with = "json")]
	pub csv: bool,
	#[command(flatten)]
	pub reading: Reading,
}

/// What is compared.
#[derive(Args)]
pub struct Contenders {
	/// Only these algorithms [default: all]
	#[arg(short, long, value_parser = algorithms(), ignore_case = true, value_delimiter = ',')]
	pub algorithm: Vec<Algorithm>,
	/// Add other systems' rules: Algorand, Filecoin, Praos, Ethereum and more
	#[arg(short, long)]
	pub baselines: bool,
}

impl Contenders {
	/// Those that were asked for, or all of them, in their usual order.
	pub fn algorithms(&self) -> Vec<Algorithm> {
		let is_chosen = |one: &Algorithm| self.algorithm.is_empty() || self.algorithm.contains(one);
		Algorithm::ALL.iter().copied().filter(is_chosen).collect()
	}

	pub fn systems(&self) -> &'static [System] {
		if self.baselines {
			&System::ALL
		} else {
			&[]
		}
	}
}

#[derive(Args)]
#[command(group = ArgGroup::new("attack").args(["adversary", "min_stake"]).multiple(true))]
pub struct AnalyzeArgs {
	#[command(flatten)]
	pub source: Source,
	#[command(flatten)]
	pub tuning: Tuning,
	#[command(flatten)]
	pub contenders: Contenders,
	/// Also write one self-contained page with tables and plots
	#[arg(long, value_name = "FILE.html", value_hint = ValueHint::FilePath)]
	pub report: Option<PathBuf>,
	/// Recommend an algorithm, a spread and seats against a coalition with this share, such as 15%
	#[arg(long, value_name = "SHARE", value_parser = values::parse_fraction, help_heading = "Target")]
	pub adversary: Option<f64>,
	/// The most that its chance of capture may be in one epoch, such as 1e-9 or 1/1000
	#[arg(long, value_name = "CHANCE", value_parser = values::parse_fraction, default_value = "1e-6")]
	#[arg(requires = "adversary", help_heading = "Target")]
	pub risk: f64,
	/// The part of the vote that counts as capture
	#[arg(long, default_value = "third", requires = "attack", help_heading = "Target")]
	pub threshold: Threshold,
	/// Show the guarantee, and what an attack forfeits, once the adversary (15% unless given) has
	/// split into stakes of this amount, in the list's unit
	#[arg(long, value_name = "AMOUNT", allow_negative_numbers = true, help_heading = "Target")]
	pub min_stake: Option<Amount>,
	#[command(flatten)]
	pub reading: Reading,
}

#[derive(Args)]
pub struct SimulateArgs {
	#[command(flatten)]
	pub source: Source,
	#[command(flatten)]
	pub tuning: Tuning,
	#[command(flatten)]
	pub contenders: Contenders,
	/// The adversary's share of the stake
	#[arg(long, value_name = "SHARE", value_parser = values::parse_fraction, default_value = "15%")]
	pub adversary: f64,
	/// The number of committees drawn by each algorithm
	#[arg(short, long, default_value_t = 10_000, value_parser = value_parser!(u32).range(1..))]
	pub trials: u32,
	/// 32 bytes of hex, or any text. The same seed gives the same figures
	#[arg(short, long, default_value = "sortition")]
	pub seed: String,
	#[command(flatten)]
	pub reading: Reading,
}

/// How to reach a node.
#[derive(Args)]
pub struct Connection {
	/// The node's RPC address
	#[arg(long, default_value = LOCAL_NODE, value_hint = ValueHint::Url)]
	pub url: String,
	/// Keep trying to connect for this long
	#[arg(long, value_name = "SECONDS", default_value_t = 0)]
	pub wait: u32,
}

#[derive(Args)]
pub struct WatchArgs {
	#[command(flatten)]
	pub connection: Connection,
	/// Stop after this many drawn committees. The genesis committee is not drawn
	#[arg(short, long, value_parser = value_parser!(u32).range(1..))]
	pub count: Option<u32>,
}

#[derive(Args)]
pub struct VerifyArgs {
	#[command(flatten)]
	pub connection: Connection,
	/// The epoch whose committee is checked [default: the current one]
	#[arg(short, long)]
	pub epoch: Option<u32>,
}

fn algorithms() -> impl TypedValueParser<Value = Algorithm> {
	let names = Algorithm::ALL.iter().map(|algorithm| algorithm.name());
	PossibleValuesParser::new(names).try_map(|name| name.parse())
}

fn decimal_marks() -> impl TypedValueParser<Value = DecimalMark> {
	PossibleValuesParser::new(["point", "comma"]).try_map(|name| name.parse())
}

#[cfg(test)]
mod tests {
	use super::*;
	use clap::CommandFactory;

	#[test]
	fn the_flags_are_consistent() {
		Cli::command().debug_assert();
	}
}
