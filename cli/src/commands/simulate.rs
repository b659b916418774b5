//! `sortition simulate`.

use crate::{
	args::{parse_seed, SimulateArgs},
	model::{
		baselines::Baseline,
		coalition::{Coalition, Placement},
		plan::Plan,
		simulation::{Outcome, Rate, Simulation},
		Named, Threshold,
	},
	output::{
		self,
		format::{counted, number, percent, Round},
		Progress, Table,
	},
	stakes::Stakes,
	summary,
};
use anyhow::{ensure, Result};
use serde::Serialize;
use sortition_algorithms::{Lottery, StakeIndex};
use sortition_rpc_types::Hex32;

#[derive(Serialize)]
struct Results {
	candidates: u32,
	seats: u32,
	adversary: f64,
	trials: u32,
	seed: Hex32,
	coalitions: Vec<Holding>,
	algorithms: Vec<Named<Outcome>>,
	#[serde(skip_serializing_if = "Vec::is_empty")]
	baselines: Vec<Named<Outcome>>,
}

#[derive(Serialize)]
struct Holding {
	placement: Placement,
	candidates: usize,
	share: f64,
}

pub fn run(args: &SimulateArgs, json: bool) -> Result<()> {
	let seed = parse_seed(&args.seed);
	let stakes = Stakes::load(&args.source, &args.reading)?;
	let (index, rules) = (&stakes.index, stakes.rules(&args.tuning, None)?);
	let coalitions = Coalition::of_each_placement(index, args.adversary)?;
	ensure!(
		coalitions.iter().any(|coalition| coalition.share > 0.0),
		"every candidate holds more than the adversary's share: raise --adversary"
	);
	let (algorithms, systems) = (args.contenders.algorithms(), args.contenders.systems());
	let plan = Plan::new(index, rules, args.tuning.spread, &algorithms)?;

	let trials = u64::from(args.trials);
	let progress = Progress::bar("Simulating", (algorithms.len() + systems.len()) as u64 * trials);
	let simulation = Simulation {
		coalitions: &coalitions,
		trials: args.trials,
		seed,
		progress: Some(&progress),
	};
	let algorithms = algorithms.into_iter().map(|algorithm| {
		let rules = plan.under(algorithm);
		let lottery = Lottery::new(index, &rules).inspect_err(|_| progress.advance(trials));
		Named::of_algorithm(&rules, lottery.and_then(|lottery| simulation.run(&lottery)))
	});
	let baselines = systems.iter().map(|system| {
		let baseline = Baseline::new(*system, index, rules.seats);
		Named::new(system.name(), baseline.and_then(|baseline| simulation.run(&baseline)))
	});
	let holding = |coalition: &Coalition| Holding {
		placement: coalition.placement,
		candidates: coalition.size(),
		share: coalition.share,
	};
	let results = Results {
		candidates: index.len(),
		seats: rules.seats,
		adversary: args.adversary,
		trials: args.trials,
		seed: Hex32(seed),
		coalitions: coalitions.iter().map(holding).collect(),
		algorithms: algorithms.collect(),
		baselines: baselines.collect(),
	};
	drop(progress);
	if json {
		output::json(&results)
	} else {
		print(&results)
	}
}

fn print(results: &Results) -> Result<()> {
	output::paragraph(&format!(
		"How often an adversary reached each part of the vote, in {} of {} from {}. \
		 Brackets give 95% intervals. A fair rule makes its mean vote its share.",
		counted(results.trials, "draw"),
		counted(results.seats, "seat"),
		counted(results.candidates, "candidate"),
	))?;
	let rows = || results.algorithms.iter().chain(&results.baselines);
	for (position, Holding { placement, candidates, share }) in
		results.coalitions.iter().enumerate()
	{
		let mut table = Table::new(&["", "members", "mean vote", "1/3", "1/2", "2/3"], 1);
		for (name, outcome) in rows().filter_map(|row| Some((row.name, row.result.as_ref()?))) {
			let fortune = &outcome.placements[position];
			let mean_vote = percent(fortune.mean_vote, Round::Nearest);
			let rates = Threshold::ALL.map(|threshold| interval(fortune.rate(threshold)));
			table.push(
				[name.into(), summary::size(&outcome.members), mean_vote].into_iter().chain(rates),
			);
		}
		let (placement, share) = (placement.name(), percent(*share, Round::Nearest));
		let candidates = counted(*candidates as u32, "candidate");
		output::line(format_args!(
			"\nAs {placement}: {share} of the stake, held by {candidates}\n"
		))?;
		output::line(table)?;
	}
	let spread =
		|row: &Named<Outcome>| Some(format!("{} uses a spread of {}.", row.name, row.spread?));
	let mut notes = rows().filter_map(|row| row.excuse().or_else(|| spread(row))).peekable();
	if notes.peek().is_some() {
		output::line("")?;
	}
	notes.try_for_each(|note| output::paragraph(&note))
}

fn interval(Rate { hits, rate, low, high }: Rate) -> String {
	let high = percent(high, Round::Up);
	if hits == 0 {
		return format!("0 [< {high}]");
	}
	format!("{} [{}-{high}]", percent(rate, Round::Nearest), number(low * 100.0, Round::Down))
}
