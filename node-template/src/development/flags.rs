//! The flags that shape a development chain's genesis.

use super::keys::{numbered_staker, NUMBERED_STAKERS};
use crate::chain_spec;
use pallet_sortition::{Algorithm, Parameters, Spread};
use sc_service::Properties;
use sortition_runtime::{
	genesis::{self, Staker},
	Balance, MAX_SEATS,
};
use sortition_stake_file::{DecimalMark, Filter, Options};
use sp_keyring::Sr25519Keyring;
use sp_runtime::{PerThing, Perbill};
use std::path::{Path, PathBuf};

const DEFAULT_SEATS_FOR_A_FILE: u32 = 20;
/// The genesis of this many must be built well before `scripts/run` gives up on the node.
const MAX_GENESIS_CANDIDATES: usize = 50_000;
/// The rest of a balance's range is left for endowments and rewards.
const MAX_TOTAL_STAKE: Balance = Balance::MAX / 2;

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Development chain (with --dev)")]
#[group(id = "development", multiple = true, requires = "dev", conflicts_with = "chain")]
pub struct Flags {
	/// Take the candidates from a list of stakes, or from CSV, TSV or JSON.
	#[arg(long, value_name = "FILE")]
	stakes: Option<PathBuf>,

	/// The column of the file that holds the stakes. By default it is found by its header.
	#[arg(long, value_name = "NAME", requires = "stakes")]
	column: Option<String>,

	/// The key of the list, in a JSON file that holds several.
	#[arg(long, value_name = "KEY", requires = "stakes")]
	list: Option<String>,

	/// Keep only the file's rows that have this value, such as status=active. May be repeated.
	#[arg(long = "where", value_name = "FIELD=VALUE", requires = "stakes")]
	filters: Vec<Filter>,

	/// What stands before a fraction in the file, if that is unclear: point or comma.
	#[arg(long, value_name = "MARK", requires = "stakes")]
	decimal_mark: Option<DecimalMark>,

	/// The file's encoding, such as windows-1251, if it is guessed wrongly.
	#[arg(long, value_name = "NAME", requires = "stakes")]
	encoding: Option<String>,

	/// The committee's size: by default 20 with a stake file, and otherwise 4.
	#[arg(long, value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_SEATS)))]
	seats: Option<u32>,

	/// One of stitch, crs, wrs, rec, graded (the default) and plateau.
	#[arg(long)]
	algorithm: Option<Algorithm>,

	/// The spread of Graded and Plateau, from 1 to 100: by default 2.
	#[arg(long)]
	spread: Option<Spread>,

	/// WRS's α, from 0 to 1: by default the best that the offchain worker finds.
	#[arg(long, value_parser = parse_alpha)]
	alpha: Option<Perbill>,
}

impl Flags {
	pub fn chain_spec(&self) -> Result<chain_spec::ChainSpec, String> {
		let mut properties = Properties::new();
		let (stakers, defaults) = match &self.stakes {
			Some(path) => {
				let stakers = self.read_stakers(path)?;
				properties.insert(NUMBERED_STAKERS.into(), stakers.len().into());
				(stakers, Parameters::new(DEFAULT_SEATS_FOR_A_FILE, 1, 1))
			}
			None => (genesis::development_stakers(), genesis::development_parameters()),
		};
		let parameters = Parameters {
			seats: self.seats.unwrap_or(defaults.seats),
			algorithm: self.algorithm.unwrap_or(defaults.algorithm),
			spread: self.spread.unwrap_or(defaults.spread),
			alpha: self.alpha.or(defaults.alpha),
			..defaults
		};
		let sudo = Sr25519Keyring::Alice.to_account_id();
		chain_spec::development(genesis::patch(stakers, parameters, sudo), properties)
	}

	fn read_stakers(&self, path: &Path) -> Result<Vec<Staker>, String> {
		let mut options = Options::default();
		options.column = self.column.clone();
		options.list = self.list.clone();
		options.filters = self.filters.clone();
		options.decimal_mark = self.decimal_mark;
		options.encoding = self.encoding.clone();
		let list = sortition_stake_file::read_path(path, &options)
			.map_err(|error| format!("{}: {error}", path.display()))?;
		let stakes: Vec<Balance> =
			list.candidates.iter().map(|candidate| candidate.stake).collect();
		check_fits_genesis(&stakes).map_err(|cause| format!("{}: {cause}", path.display()))?;

		// The logger starts only once the chain is known.
		eprintln!("Stake file: {} candidates", stakes.len());
		if list.decimals > 0 {
			eprintln!("Stake file: stakes are multiplied by 10^{} to be whole", list.decimals);
		}
		for warning in &list.warnings {
			eprintln!("Stake file: warning: {warning}");
		}
		Ok((1..).zip(stakes).map(|(position, stake)| numbered_staker(position, stake)).collect())
	}
}

fn check_fits_genesis(stakes: &[Balance]) -> Result<(), String> {
	if stakes.len() > MAX_GENESIS_CANDIDATES {
		return Err(format!(
			"a genesis holds at most {MAX_GENESIS_CANDIDATES} candidates, not {}; shorten the list, \
			 or study it with `sortition analyze`",
			stakes.len()
		));
	}
	let total = stakes.iter().try_fold(0, |sum: Balance, stake| sum.checked_add(*stake));
	if total.is_none_or(|total| total > MAX_TOTAL_STAKE) {
		return Err("the stakes add up to 2^127 or more; give them in a larger unit".into());
	}
	Ok(())
}

fn parse_alpha(text: &str) -> Result<Perbill, &'static str> {
	let share = text.parse().ok().filter(|share: &f64| (0.0..=1.0).contains(share));
	let share = share.ok_or("α is a share from 0 to 1, such as 0.05")?;
	Ok(Perbill::from_parts((share * f64::from(Perbill::ACCURACY)).round() as u32))
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn alpha_is_read_to_the_billionth() {
		assert_eq!(parse_alpha("0.123456789"), Ok(Perbill::from_parts(123_456_789)));
		assert_eq!(parse_alpha("1"), Ok(Perbill::one()));
		for text in ["1.01", "-0.1", "NaN", "5%", ""] {
			assert!(parse_alpha(text).is_err(), "{text}");
		}
	}

	#[test]
	fn a_genesis_has_room_for_only_so_much() {
		assert_eq!(check_fits_genesis(&[MAX_TOTAL_STAKE - 1, 1]), Ok(()));
		assert!(check_fits_genesis(&[MAX_TOTAL_STAKE, 1]).is_err());
		assert!(check_fits_genesis(&[Balance::MAX, 2]).is_err());
		assert!(check_fits_genesis(&vec![1; MAX_GENESIS_CANDIDATES + 1]).is_err());
	}
}
