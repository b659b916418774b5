//! The report's plots.

use super::chart::{self, colour, Axis, Chart, Mark, Series, INK};
use crate::{
	model::{
		baselines::{Baseline, System},
		coalition::Coalition,
		plan::Plan,
		share_of,
		simulation::{Selection, Simulation},
		tail_bound::Attack,
		Index,
	},
	output::{format::vote, Progress},
};
use anyhow::Result;
use sortition_algorithms::{
	capture_limit, Algorithm, Error, Lottery, Rules, Seat, Seed, StakeIndex,
};
use sortition_rpc_types::{share_rounded_up, Guarantee};

/// The draws behind each point of the risk plot.
pub const TRIALS: u32 = 2_000;
pub const SEED: Seed = [0; 32];
/// Larger WRS tables are slow to build, so only one that was asked for is plotted.
const MOST_WRS_SEATS: u32 = 100;
/// Where the bound leaves the plot.
const LEAST_RISK: f64 = 1e-12;
/// A capture stake this far below the limit would flatten the other lines.
const LEAST_OF_LIMIT: f64 = 1e-3;
/// Shuffled Stitch visits every candidate in every draw, so past this it is not simulated.
const MOST_SHUFFLED: u32 = 5_000;
const MOST_DOTS: usize = 300;

const fn logarithmic(title: &'static str) -> Axis {
	Axis { title, is_logarithmic: true }
}

pub struct Plots {
	pub lambda: Chart,
	pub capture_stake: Chart,
	pub risk: Chart,
	pub votes: Chart,
}

/// One algorithm's figures as the committee grows.
struct Sweep {
	algorithm: Algorithm,
	guarantees: Vec<(f64, Guarantee)>,
	risks: Vec<(f64, f64)>,
	/// A committee of the size that was asked for.
	committee: Vec<Seat>,
}

pub fn draw(index: &Index, plan: &Plan, algorithms: &[Algorithm], attack: Attack) -> Result<Plots> {
	let sizes = sizes(plan.rules.seats, index.len());
	let progress = Progress::bar("Plotting", (sizes.len() * (algorithms.len() + 1)) as u64);
	let coalitions = Coalition::of_each_placement(index, attack.share)?;
	let simulation =
		Simulation { coalitions: &coalitions, trials: TRIALS, seed: SEED, progress: None };
	let worst_rate = |selection: &dyn Selection| {
		let placements = simulation.run(selection)?.placements;
		Ok(placements.iter().map(|one| one.rate(attack.threshold).rate).fold(0.0, f64::max))
	};
	let sweep = |algorithm: &Algorithm| {
		Sweep::new(index, plan.under(*algorithm), &sizes, &worst_rate, &progress)
	};
	let sweeps = algorithms.iter().map(sweep).collect::<Result<Vec<Sweep>, Error>>()?;

	let (mut capture_limits, mut replacement) = (Vec::new(), Vec::new());
	for &seats in &sizes {
		let limit = share_rounded_up(capture_limit(index, seats)?.third);
		capture_limits.push((f64::from(seats), limit * 100.0));
		let baseline = Baseline::new(System::Replacement, index, seats)?;
		replacement.push((f64::from(seats), worst_rate(&baseline)?));
		progress.advance(1);
	}

	let each = |mark: Mark, points: &dyn Fn(&Sweep) -> Vec<(f64, f64)>, mut others: Vec<Series>| {
		others.extend(sweeps.iter().map(|sweep| Series {
			name: sweep.algorithm.to_string(),
			colour: colour(sweep.algorithm),
			mark,
			points: points(sweep),
		}));
		others
	};
	let guide =
		|name: &str, points| Series { name: name.into(), colour: INK, mark: Mark::Dashes, points };
	let limit = {
		let point = |seats: &u32| (f64::from(*seats), f64::from(*seats) / f64::from(index.len()));
		sizes.iter().map(point).collect()
	};
	let seats = logarithmic("seats");

	let lambdas =
		each(Mark::Line, &|sweep| sweep.figure(|g| g.lambda), vec![guide("limit", limit)]);
	let least_capture = capture_limits.iter().map(|p| p.1).fold(100.0, f64::min) * LEAST_OF_LIMIT;
	let mut capture_stakes = each(
		Mark::Line,
		&|sweep| sweep.figure(|g| g.capture.third * 100.0),
		vec![guide("limit", capture_limits)],
	);
	capture_stakes.iter_mut().for_each(|one| one.points.retain(|p| p.1 >= least_capture));
	let mut risk_guides = vec![risk_bounds(index, plan.under(Algorithm::Graded), &sizes, attack)?];
	if algorithms.contains(&Algorithm::Plateau) {
		risk_guides.push(risk_bounds(index, plan.under(Algorithm::Plateau), &sizes, attack)?);
	}
	risk_guides.push(Series { mark: Mark::Line, ..guide("replacement (baseline)", replacement) });
	let risks = each(Mark::Line, &|sweep| sweep.risks.clone(), risk_guides);
	let mut votes = each(Mark::Dots, &|sweep| sweep.votes(index), vec![]);
	let least_vote = votes.iter().flat_map(|one| &one.points).map(|p| p.1).fold(100.0, f64::min);
	let top_share = 100.0 * share_of(index.at_rank(index.len() - 1)?.stake, index);
	let start = least_vote.min(top_share / 3.0);
	votes.insert(0, guide("vote = stake", vec![(start, start), (top_share, top_share)]));

	Ok(Plots {
		lambda: chart::draw(seats, logarithmic("λ"), lambdas)?,
		capture_stake: chart::draw(
			seats,
			logarithmic("stake needed for a third, %"),
			capture_stakes,
		)?,
		risk: chart::draw(seats, logarithmic("chance of capture in an epoch"), risks)?,
		votes: chart::draw(logarithmic("share of the stake, %"), logarithmic("vote, %"), votes)?,
	})
}

fn risk_bounds(
	index: &Index,
	mut rules: Rules,
	sizes: &[u32],
	attack: Attack,
) -> Result<Series, Error> {
	let mut points = Vec::new();
	for &seats in sizes {
		rules.seats = seats;
		let bound = attack.bound(index, &rules)?.risk;
		points.extend((bound >= LEAST_RISK).then_some((f64::from(seats), bound)));
	}
	let name = format!("{}, at most", rules.algorithm);
	Ok(Series { name, colour: colour(rules.algorithm), mark: Mark::Dashes, points })
}

/// From an eighth of `seats` to four times as many.
fn sizes(seats: u32, candidates: u32) -> Vec<u32> {
	let size = |step: i32| (f64::from(seats) * 2_f64.powf(f64::from(step) / 2.0)).round() as u32;
	let most = candidates.min(sortition_algorithms::MAX_SEATS);
	let mut sizes: Vec<u32> = (-6..=4).map(|step| size(step).clamp(1, most)).collect();
	sizes.dedup();
	sizes
}

impl Sweep {
	fn new(
		index: &Index,
		asked: Rules,
		sizes: &[u32],
		worst_rate: &dyn Fn(&dyn Selection) -> Result<f64, Error>,
		progress: &Progress,
	) -> Result<Self, Error> {
		let algorithm = asked.algorithm;
		let mut sweep = Self { algorithm, guarantees: vec![], risks: vec![], committee: vec![] };
		let is_slow =
			algorithm == Algorithm::Stitch && asked.shuffle && index.len() > MOST_SHUFFLED;
		for &seats in sizes {
			progress.advance(1);
			if algorithm == Algorithm::Wrs && seats > asked.seats.max(MOST_WRS_SEATS) {
				continue;
			}
			let mut rules = asked;
			rules.seats = seats;
			let Ok(lottery) = Lottery::new(index, &rules) else { continue };
			sweep.guarantees.push((seats.into(), lottery.guarantee()?.into()));
			if !is_slow {
				sweep.risks.push((seats.into(), worst_rate(&lottery)?));
			}
			if seats == asked.seats {
				sweep.committee = lottery.draw(&SEED)?;
			}
		}
		Ok(sweep)
	}

	fn figure(&self, pick: fn(&Guarantee) -> f64) -> Vec<(f64, f64)> {
		self.guarantees.iter().map(|(seats, guarantee)| (*seats, pick(guarantee))).collect()
	}

	fn votes(&self, index: &Index) -> Vec<(f64, f64)> {
		let point = |seat: &Seat| (100.0 * share_of(seat.stake, index), 100.0 * vote(seat.weight));
		let stride = self.committee.len().div_ceil(MOST_DOTS).max(1);
		self.committee.iter().rev().step_by(stride).map(point).collect()
	}
}
