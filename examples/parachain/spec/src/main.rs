//! Prints a raw chain specification for the example parachain. `scripts/parachain` runs it.

use anyhow::{anyhow, ensure, Context, Result};
use clap::Parser;
use frame_support::traits::Get;
use pallet_sortition::{Algorithm, Config, Parameters, Spread};
use serde_json::{json, Map, Value};
use sortition_parachain::{genesis, Balance, Runtime, WASM_BINARY};
use sortition_stake_file::{DecimalMark, Filter, Options};
use sp_core::{bytes::to_hex, sr25519, storage::well_known_keys::CODE, Pair, H256};
use sp_runtime::BuildStorage;
use std::{io::Write, path::PathBuf};

const SEATS_WITH_A_FILE: u32 = 20;

/// Prints a raw chain specification for the example parachain. Its secret keys are public.
#[derive(Parser)]
struct Flags {
	/// How many seats to draw [default: 4, or 20 with --stakes]
	#[arg(long, value_name = "M")]
	seats: Option<u32>,
	/// stitch, crs, rec, graded or plateau [default: graded]
	#[arg(long, value_name = "A")]
	algorithm: Option<Algorithm>,
	/// The spread of Graded and Plateau [default: 2]
	#[arg(long, value_name = "K")]
	spread: Option<Spread>,
	#[command(flatten)]
	file: StakeFile,
}

#[derive(clap::Args)]
#[group(requires = "stakes", multiple = true)]
struct StakeFile {
	/// A stake file, or - for standard input [default: six test accounts]
	#[arg(long, value_name = "FILE")]
	stakes: Option<PathBuf>,
	/// Its column of stakes
	#[arg(long, value_name = "NAME")]
	column: Option<String>,
	/// The rows of it to keep
	#[arg(long = "where", value_name = "FIELD=VALUE")]
	filters: Vec<Filter>,
	/// Which of its lists to read
	#[arg(long, value_name = "KEY")]
	list: Option<String>,
	/// Its decimal mark: point or comma
	#[arg(long, value_name = "MARK")]
	decimal_mark: Option<DecimalMark>,
	/// Its encoding
	#[arg(long, value_name = "NAME")]
	encoding: Option<String>,
}

impl StakeFile {
	/// The candidate in row n has the key whose seed is the number n.
	fn read(self) -> Result<Option<Vec<(sr25519::Public, Balance)>>> {
		let Some(path) = self.stakes else { return Ok(None) };
		let mut options = Options::default();
		(options.column, options.filters, options.list) = (self.column, self.filters, self.list);
		(options.decimal_mark, options.encoding) = (self.decimal_mark, self.encoding);
		let list = sortition_stake_file::read_path(&path, &options)
			.map_err(|error| anyhow!("{}: {error}", path.display()))?;

		let (count, limit) = (list.candidates.len(), limit::<<Runtime as Config>::MaxCandidates>());
		ensure!(
			count <= limit as usize,
			"the example parachain takes at most {limit} candidates, not {count}; shorten the list"
		);
		// The reader has checked that they have a sum.
		let total: Balance = list.candidates.iter().map(|candidate| candidate.stake).sum();
		ensure!(total <= Balance::MAX / 2, "the stakes sum to 2^127 or more; use a larger unit");

		eprintln!("==> {count} candidates");
		if list.decimals > 0 {
			eprintln!("==> stakes are multiplied by 10^{} to be whole", list.decimals);
		}
		list.warnings.iter().for_each(|warning| eprintln!("==> warning: {warning}"));
		let key = |row: u64| sr25519::Pair::from_seed(&H256::from_low_u64_be(row).0).public();
		Ok(Some((1..).map(key).zip(list.candidates.iter().map(|one| one.stake)).collect()))
	}
}

fn limit<Limit: Get<u32>>() -> u32 {
	Limit::get()
}

fn main() -> Result<()> {
	let flags = Flags::parse();
	let most_seats = limit::<<Runtime as Config>::MaxSeats>();
	ensure!(
		flags.seats.is_none_or(|seats| (1..=most_seats).contains(&seats)),
		"--seats takes a whole number from 1 to {most_seats}"
	);
	ensure!(
		flags.algorithm != Some(Algorithm::Wrs),
		"the example parachain has no WRS, whose draw exceeds its budget; choose another --algorithm"
	);
	let (stakers, mut parameters) = match flags.file.read()? {
		Some(stakers) => (stakers, Parameters::new(SEATS_WITH_A_FILE, 1, 1)),
		None => (genesis::development_stakers(), genesis::development_parameters()),
	};
	parameters.seats = flags.seats.unwrap_or(parameters.seats);
	parameters.algorithm = flags.algorithm.unwrap_or(parameters.algorithm);
	parameters.spread = flags.spread.unwrap_or(parameters.spread);

	let config = genesis::with_stakers(&stakers, parameters);
	let mut state = config.build_storage().map_err(anyhow::Error::msg)?.top;
	state.insert(CODE.into(), WASM_BINARY.context("this build has no Wasm runtime")?.into());
	let entry =
		|(key, value): (&Vec<u8>, &Vec<u8>)| (to_hex(key, false), to_hex(value, false).into());
	let top: Map<String, Value> = state.iter().map(entry).collect();
	let specification = json!({
		"name": "Sortition parachain",
		"id": "sortition-parachain",
		"chainType": "Local",
		"bootNodes": [],
		"relay_chain": "rococo-local",
		"para_id": genesis::PARA_ID,
		"properties": { "ss58Format": 42, "tokenDecimals": 12, "tokenSymbol": "UNIT" },
		"genesis": { "raw": { "top": top, "childrenDefault": {} } },
	});
	Ok(writeln!(std::io::stdout(), "{specification}")?)
}
