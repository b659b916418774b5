//! `sortition analyze`.

use crate::{
	args::AnalyzeArgs,
	model::{analysis::Analysis, recommendation::Target},
	output::{self, Progress},
	report::{self, Destination},
	stakes::Stakes,
	summary,
};
use anyhow::Result;

pub fn run(args: &AnalyzeArgs, json: bool) -> Result<()> {
	let destination = args.report.as_deref().map(Destination::new).transpose()?;
	let stakes = Stakes::load(&args.source, &args.reading)?;
	let (algorithms, systems) = (args.contenders.algorithms(), args.contenders.systems());

	let progress = Progress::spinner("Analysing");
	let target = |adversary| Target { adversary, threshold: args.threshold, risk: args.risk };
	let recommend = |target: Target| target.recommend(&stakes.index, args.tuning.spread);
	let recommendation = args.adversary.map(target).map(recommend).transpose()?;
	// Without -m, the table shows what is recommended.
	let best =
		recommendation.as_ref().map(|found| found.best).filter(|_| args.tuning.seats.is_none());
	let mut rules = stakes.rules(&args.tuning, best.map(|best| best.seats))?;
	rules.spread = best.map_or(rules.spread, |best| best.spread);
	let analysis = Analysis {
		recommendation,
		..Analysis::new(&stakes.index, stakes.decimals, rules, &algorithms, systems)?
	};
	drop(progress);

	if let Some(destination) = destination {
		destination.write(&report::page(&stakes, rules, &algorithms, &analysis)?)?;
	}
	if json {
		output::json(&analysis)
	} else {
		print(&analysis)
	}
}

fn print(analysis: &Analysis) -> Result<()> {
	output::paragraph(&summary::heading(analysis))?;
	output::line(format_args!("\n{}\n", summary::comparison(analysis)))?;
	output::paragraph(summary::LEGEND)?;
	output::line("")?;
	summary::notes(analysis).iter().try_for_each(|note| output::paragraph(note))?;
	for warning in &analysis.warnings {
		output::line("")?;
		output::paragraph(&format!("Warning: {warning}"))?;
	}
	if let Some(recommendation) = &analysis.recommendation {
		output::line("")?;
		output::paragraph(&summary::advice(recommendation))?;
		output::line(format_args!("\n{}", summary::choices(recommendation)))?;
	}
	Ok(())
}
