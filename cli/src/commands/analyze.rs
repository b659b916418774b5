//! `sortition analyze`.

use crate::{
	args::AnalyzeArgs,
	model::{
		analysis::Analysis,
		plan::{Plan, SpreadChoice},
		recommendation::Target,
		split::Split,
		tail_bound::Attack,
	},
	output::{self, Progress},
	report::{self, Destination},
	stakes::Stakes,
	summary,
};
use anyhow::Result;

pub fn run(args: &AnalyzeArgs, json: bool) -> Result<()> {
	let destination = args.report.as_deref().map(Destination::new).transpose()?;
	let stakes = Stakes::load(&args.source, &args.reading)?;
	let min_stake = args.min_stake.map(|amount| amount.scaled_to(stakes.decimals)).transpose()?;
	let (algorithms, systems) = (args.contenders.algorithms(), args.contenders.systems());
	let (index, tuning) = (&stakes.index, &args.tuning);
	let share = args.adversary.unwrap_or(Attack::USUAL_SHARE);
	let attack = Attack { share, threshold: args.threshold };

	let progress = Progress::spinner("Analysing");
	// No seats stop an adversary that holds the threshold, but what it forfeits is still of use.
	let is_hopeless = min_stake.is_some() && share >= args.threshold.share();
	let target = |adversary| Target { adversary, threshold: args.threshold, risk: args.risk };
	let spread = tuning.spread.and_then(SpreadChoice::given);
	let recommend = |target: Target| target.recommend(index, spread, &algorithms);
	let recommendation =
		args.adversary.filter(|_| !is_hopeless).map(target).map(recommend).transpose()?;
	// Without -m, the table shows what is recommended.
	let shown = recommendation.as_ref().filter(|_| tuning.seats.is_none());
	let shown = shown.map(|found| found.to_tabulate(&algorithms));
	let mut rules = stakes.rules(tuning, shown.map(|choice| choice.seats))?;
	rules.spread = shown.map_or(rules.spread, |choice| choice.spread);
	let plan = Plan::new(index, rules, tuning.spread, &algorithms)?;

	let split = |least| Split::new(index, stakes.decimals, least, attack, &plan, &algorithms);
	let mut analysis = Analysis {
		recommendation,
		split: min_stake.map(split).transpose()?,
		..Analysis::new(index, stakes.decimals, &plan, &algorithms, systems)?
	};
	analysis.warnings.extend(is_hopeless.then(|| summary::no_seats_suffice(attack)));
	drop(progress);

	if let Some(destination) = destination {
		destination.write(&report::page(&stakes, &plan, &algorithms, attack, &analysis)?)?;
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
	if let Some(baselines) = summary::baselines(analysis) {
		output::line(format_args!("\n{baselines}\n"))?;
		summary::baseline_notes(analysis).iter().try_for_each(|note| output::paragraph(note))?;
	}
	for warning in &analysis.warnings {
		output::line("")?;
		output::paragraph(&format!("Warning: {warning}"))?;
	}
	if let Some(recommendation) = &analysis.recommendation {
		output::line("")?;
		output::paragraph(&summary::advice(recommendation))?;
		output::line(format_args!("\n{}\n", summary::choices(recommendation)))?;
		output::paragraph(summary::CHOICES_LEGEND)?;
	}
	if let Some(split) = &analysis.split {
		output::line("")?;
		output::paragraph(&summary::splitting(split, analysis.decimals))?;
		output::line(format_args!("\n{}\n", summary::exposures(split, analysis.decimals)))?;
		summary::forfeits(split).iter().try_for_each(|note| output::paragraph(note))?;
	}
	Ok(())
}
