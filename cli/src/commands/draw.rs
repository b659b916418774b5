//! `sortition draw`.

use crate::{
	args::{parse_seed, DrawArgs},
	model::{
		plan::{Plan, SpreadChoice},
		spread_in,
	},
	output::{self, format, members_table, NamedSeat, Progress},
	stakes::Stakes,
};
use anyhow::{anyhow, ensure, Result};
use serde::Serialize;
use sortition_algorithms::{seed_from_entropy, Algorithm, Lottery};
use sortition_rpc_types::{Guarantee, Hex32};
use sortition_stake_file::printable;

#[derive(Serialize)]
struct Drawn {
	algorithm: Algorithm,
	#[serde(skip_serializing_if = "Option::is_none")]
	spread: Option<f64>,
	seed: Hex32,
	decimals: u32,
	members: Vec<NamedSeat>,
	guarantee: Guarantee,
}

pub fn run(args: &DrawArgs, json: bool) -> Result<()> {
	// The parser sees no conflict with a global flag that precedes the command.
	ensure!(!(json && args.csv), "--csv cannot be used with --json: choose one");
	let first_seed = args.seed.as_deref().map_or_else(rand::random, parse_seed);
	let stakes = Stakes::load(&args.source, &args.reading)?;
	let rules = stakes.rules(&args.tuning, None)?;
	let algorithm = args.algorithm.unwrap_or(rules.algorithm);
	let progress = Progress::spinner("Preparing the draw");
	let rules = Plan::new(&stakes.index, rules, args.tuning.spread, &[algorithm])?.under(algorithm);
	let lottery = Lottery::new(&stakes.index, &rules)
		.map_err(|error| anyhow!("{error}. --algorithm graded takes any stakes"))?;
	let guarantee = lottery.guarantee()?.into();
	drop(progress);
	let spread = spread_in(&rules);
	if let (Some(SpreadChoice::Best), Some(spread)) = (args.tuning.spread, spread) {
		output::note(&format!("the best spread for {algorithm} is {spread}"));
	}

	for number in 0..args.count {
		let seed = if number == 0 { first_seed } else { seed_from_entropy(number, [&first_seed]) };
		let drawn = Drawn {
			algorithm,
			spread,
			seed: Hex32(seed),
			decimals: stakes.decimals,
			members: stakes.named(&lottery.draw(&seed)?)?,
			guarantee,
		};
		if json {
			output::json(&drawn)?;
		} else if args.csv {
			print_csv(&drawn, number == 0)?;
		} else {
			output::line(format_args!("Drawn by {} with seed {}\n", drawn.algorithm, drawn.seed))?;
			output::line(format_args!("{}\n", members_table(&drawn.members, drawn.decimals)))?;
		}
	}
	if json || args.csv {
		return Ok(());
	}
	output::line(format_args!("For every seed: {}", format::guarantee(&guarantee)))
}

fn print_csv(drawn: &Drawn, with_header: bool) -> Result<()> {
	let mut writer = csv::Writer::from_writer(Vec::new());
	if with_header {
		writer.write_record(["seed", "id", "stake", "weight"])?;
	}
	for NamedSeat { id, stake, weight } in &drawn.members {
		// A spreadsheet would run these as formulas.
		let guard = if id.starts_with(['=', '+', '-', '@']) { "'" } else { "" };
		writer.write_record([
			drawn.seed.to_string(),
			format!("{guard}{}", printable(id)),
			format::amount(stake.0, drawn.decimals),
			weight.0.to_string(),
		])?;
	}
	output::bytes(&writer.into_inner()?)
}
