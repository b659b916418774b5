//! What each algorithm and baseline guarantees for one list and one size of committee.

use super::{
	baselines::{Baseline, System},
	plan::Plan,
	recommendation::{as_number, Recommendation},
	share_of,
	simulation::{Simulation, Size},
	split::Split,
	Index, Named,
};
use crate::output::format::{percent, Round};
use rayon::prelude::*;
use serde::Serialize;
use sortition_algorithms::{
	capture_limit, wrs, Algorithm, Error, Lottery, Rules, Spread, StakeIndex,
};
use sortition_rpc_types::{share_rounded_down, share_rounded_up, Capture, Decimal, Guarantee};

/// The draws that measure a baseline's number of members.
pub const SIZE_TRIALS: u32 = 250;

#[derive(Serialize)]
pub struct Analysis {
	pub candidates: u32,
	pub total_stake: Decimal<u128>,
	pub decimals: u32,
	pub largest_share: f64,
	pub seats: u32,
	#[serde(serialize_with = "as_number")]
	pub spread: Spread,
	pub lambda_limit: f64,
	pub capture_limit: Capture,
	pub algorithms: Vec<Named<Figures>>,
	#[serde(skip_serializing_if = "Vec::is_empty")]
	pub baselines: Vec<Named<Figures>>,
	pub warnings: Vec<String>,
	#[serde(skip_serializing_if = "Option::is_none")]
	pub recommendation: Option<Recommendation>,
	#[serde(skip_serializing_if = "Option::is_none")]
	pub split: Option<Split>,
}

#[derive(Serialize)]
pub struct Figures {
	#[serde(flatten)]
	pub guarantee: Guarantee,
	/// Each capture stake over its limit.
	pub of_capture_limit: Capture,
	pub members: Size,
	/// The share of the expected vote that goes to others than the stakes would have it.
	pub unfairness: f64,
	/// WRS's α.
	#[serde(skip_serializing_if = "Option::is_none")]
	pub alpha: Option<f64>,
	/// How many candidates Plateau leaves without a base.
	#[serde(skip_serializing_if = "Option::is_none")]
	pub edge: Option<u32>,
	/// `None` for a baseline.
	#[serde(skip)]
	pub algorithm: Option<Algorithm>,
}

impl Analysis {
	pub fn new(
		index: &Index,
		decimals: u32,
		plan: &Plan,
		algorithms: &[Algorithm],
		systems: &[System],
	) -> Result<Self, Error> {
		let rules = plan.rules;
		let limit = capture_limit(index, rules.seats)?;
		let [third, half, two_thirds] =
			[limit.third, limit.half, limit.two_thirds].map(share_rounded_up);
		let capture_limit = Capture { third, half, two_thirds };
		let of_algorithm = |algorithm: &Algorithm| {
			let rules = plan.under(*algorithm);
			Named::of_algorithm(&rules, algorithm_figures(index, rules, capture_limit))
		};
		let of_system = |system: &System| {
			Named::new(system.name(), baseline_figures(*system, index, rules.seats, capture_limit))
		};
		let algorithms: Vec<Named<Figures>> = algorithms.par_iter().map(of_algorithm).collect();
		let largest_share = share_of(index.at_rank(index.len() - 1)?.stake, index);
		Ok(Self {
			candidates: index.len(),
			total_stake: Decimal(index.total()),
			decimals,
			largest_share,
			seats: rules.seats,
			spread: rules.spread,
			lambda_limit: f64::from(rules.seats) / f64::from(index.len()),
			capture_limit,
			warnings: warnings(&algorithms, largest_share),
			algorithms,
			baselines: systems.par_iter().map(of_system).collect(),
			recommendation: None,
			split: None,
		})
	}
}

impl Figures {
	fn new(guarantee: Guarantee, limit: Capture, members: Size) -> Self {
		let of_capture_limit = Capture {
			third: guarantee.capture.third / limit.third,
			half: guarantee.capture.half / limit.half,
			two_thirds: guarantee.capture.two_thirds / limit.two_thirds,
		};
		Self {
			guarantee,
			of_capture_limit,
			members,
			unfairness: 0.0,
			alpha: None,
			edge: None,
			algorithm: None,
		}
	}
}

fn algorithm_figures(index: &Index, rules: Rules, limit: Capture) -> Result<Figures, Error> {
	let (lottery, alpha) = if rules.algorithm == Algorithm::Wrs {
		let table = wrs::Table::build(index, rules.seats, rules.alpha)?;
		(Lottery::wrs_with_table(index, &rules, &table)?, Some(share_rounded_down(table.alpha())))
	} else {
		(Lottery::new(index, &rules)?, None)
	};
	let seats = rules.seats as usize;
	let members = Size { least: seats, mean: rules.seats.into(), most: seats };
	Ok(Figures {
		alpha,
		edge: (rules.algorithm == Algorithm::Plateau).then(|| lottery.edge()),
		algorithm: Some(rules.algorithm),
		..Figures::new(lottery.guarantee()?.into(), limit, members)
	})
}

fn baseline_figures(
	system: System,
	index: &Index,
	seats: u32,
	limit: Capture,
) -> Result<Figures, Error> {
	let baseline = Baseline::new(system, index, seats)?;
	let sizing = Simulation { coalitions: &[], trials: SIZE_TRIALS, seed: [0; 32], progress: None };
	let figures = Figures::new(baseline.guarantee()?.into(), limit, sizing.run(&baseline)?.members);
	Ok(Figures { unfairness: baseline.unfairness(), ..figures })
}

fn warnings(algorithms: &[Named<Figures>], largest_share: f64) -> Vec<String> {
	let of_stakes = (largest_share >= 1.0 / 3.0).then(|| {
		format!(
			"One candidate holds {} of the stake, so every fair algorithm lets one member hold a \
			 third of the vote.",
			percent(largest_share, Round::Nearest)
		)
	});
	let of_algorithm = |row: &Named<Figures>| {
		let figures = row.result.as_ref()?;
		let top_seat = figures.guarantee.top_seat;
		let power = match top_seat {
			seat if seat >= 2.0 / 3.0 => "two thirds or more, enough to finalise blocks alone",
			seat if seat >= 1.0 / 3.0 => "a third or more, enough to stall finality alone",
			_ => return None,
		};
		let (name, seat) = (row.name, percent(top_seat, Round::Up));
		// The others' seats have fixed votes, so their top seat is reached.
		let is_bound = matches!(
			figures.algorithm,
			Some(Algorithm::Wrs | Algorithm::Graded | Algorithm::Plateau)
		);
		Some(if is_bound {
			format!(
				"With {name}, one member may hold up to {seat} of the vote. That is only an upper \
				 bound, but it does not rule out {power}."
			)
		} else {
			format!("With {name}, one member can hold {seat} of the vote: {power}.")
		})
	};
	of_stakes.into_iter().chain(algorithms.iter().filter_map(of_algorithm)).collect()
}
