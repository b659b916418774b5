//! The candidates that a command works on, from a file, a formula or a node.

use crate::{
	args::{Reading, Source, Tuning},
	model::{index_of, plan::SpreadChoice, Index},
	node::Node,
	output::{self, NamedSeat, Progress},
};
use anyhow::{ensure, Context, Result};
use sortition_algorithms::{Algorithm, Error, Rules, Seat, StakeIndex};
use sortition_rpc_types::{Decimal, ListedCandidate, Parameters};
use sortition_stake_file::{read_path, Options};
use std::path::Path;

pub struct Stakes {
	pub index: Index,
	/// By position. It is empty if the positions are the names.
	names: Vec<String>,
	/// The stakes are the file's amounts times ten to this power.
	pub decimals: u32,
	/// Where the stakes come from, for a heading.
	pub origin: String,
	/// What the file's reader skipped, guessed or doubted.
	pub warnings: Vec<String>,
	chain: Option<Parameters>,
}

impl Stakes {
	pub fn load(source: &Source, reading: &Reading) -> Result<Self> {
		match (&source.file, source.zipf, &source.url) {
			(Some(path), ..) => Self::from_file(path, reading),
			(_, Some(zipf), _) => {
				let origin = format!("Zipf's law with exponent {}", zipf.exponent);
				Ok(Self { origin, ..Self::unnamed(zipf.stakes())? })
			}
			(.., url) => {
				let url = url.as_deref().context("give a file, --zipf or --url")?;
				let page = Node::connect(url, 0)?.candidates(None)?;
				ensure!(page.count > 0, "the chain has no candidates: wait until some have joined");
				let origin = format!("block {}", page.at);
				Ok(Self { origin, chain: page.parameters, ..Self::listed(page.candidates)? })
			}
		}
	}

	fn unnamed(stakes: impl Iterator<Item = u128>) -> Result<Self> {
		let index = index_of(stakes)?;
		let (names, origin, warnings) = Default::default();
		Ok(Self { index, names, decimals: 0, origin, warnings, chain: None })
	}

	/// A node's candidates. Equal stakes keep the node's order.
	pub fn listed(candidates: Vec<ListedCandidate>) -> Result<Self> {
		let stakes = Self::unnamed(candidates.iter().map(|candidate| candidate.stake.0))?;
		Ok(Self { names: candidates.into_iter().map(|listed| listed.account).collect(), ..stakes })
	}

	fn from_file(path: &Path, reading: &Reading) -> Result<Self> {
		let mut options = Options::default();
		options.column = reading.column.clone();
		options.name_column = reading.name_column.clone();
		options.list = reading.list.clone();
		options.decimal_mark = reading.decimal_mark;
		options.encoding = reading.encoding.clone();
		options.filters = reading.filters.clone();
		let is_piped = path == Path::new("-");
		let shown = if is_piped { Path::new("standard input") } else { path };
		let list = {
			let _progress = Progress::spinner("Reading stakes");
			read_path(path, &options).with_context(|| shown.display().to_string())?
		};
		list.warnings.iter().for_each(|warning| output::warn(warning));
		let stakes = Self::unnamed(list.candidates.iter().map(|candidate| candidate.stake))?;
		// A report is passed around, so it leaves out the folder.
		let mut origin = shown.file_name().unwrap_or_default().to_string_lossy().into_owned();
		origin.extend(reading.filters.iter().map(|filter| format!(", where {filter}")));
		Ok(Self {
			names: list.candidates.into_iter().map(|candidate| candidate.id).collect(),
			decimals: list.decimals,
			origin,
			warnings: list.warnings,
			..stakes
		})
	}

	pub fn name(&self, rank: u32) -> Result<String, Error> {
		let position = self.index.id_at(rank)?;
		Ok(self.names.get(position as usize).cloned().unwrap_or_else(|| (position + 1).to_string()))
	}

	pub fn named(&self, seats: &[Seat]) -> Result<Vec<NamedSeat>, Error> {
		let name = |&Seat { rank, stake, weight }: &Seat| {
			Ok(NamedSeat { id: self.name(rank)?, stake: Decimal(stake), weight: Decimal(weight) })
		};
		seats.iter().map(name).collect()
	}

	/// The rules that the flags give, and otherwise the chain's or the defaults.
	pub fn rules(&self, tuning: &Tuning, default_seats: Option<u32>) -> Result<Rules> {
		let candidates = self.index.len();
		let chain = self.chain.map(|chain| chain.rules(chain.algorithm, candidates)).transpose()?;
		let seats = tuning.seats.or(default_seats).or(chain.map(|rules| rules.seats));
		let seats =
			seats.context("the number of seats is missing: give it with -m, as in -m 20")?;
		ensure!(seats <= candidates, Error::MoreSeatsThanCandidates { candidates });

		let mut rules = chain.unwrap_or(Rules::new(Algorithm::default(), seats));
		rules.seats = seats;
		rules.spread = tuning.spread.and_then(SpreadChoice::given).unwrap_or(rules.spread);
		rules.alpha = tuning.alpha.or(rules.alpha);
		rules.shuffle &= !tuning.no_shuffle;
		Ok(rules)
	}
}
