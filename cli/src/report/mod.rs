//! An analysis as one HTML page, with no script and nothing to fetch.

mod chart;
mod destination;
mod markup;
mod plots;

pub use destination::Destination;

use crate::{
	model::{analysis::Analysis, plan::Plan, share_of, tail_bound::Attack},
	output::{
		format::{counted, grouped, grouped_amount, percent, vote, Round},
		NamedSeat, Table,
	},
	stakes::Stakes,
	summary::{self, Verdict},
};
use anyhow::Result;
use markup::Body;
use plots::Plots;
use sortition_algorithms::{Algorithm, Lottery};

const MEMBERS_LISTED: usize = 20;

/// What the names and columns of the comparison mean.
const TERMS: [(&str, &str); 7] = [
	(
		"capture",
		"With less of the stake, no coalition gets 1/3, 1/2 or 2/3 of the vote. Higher is better.",
	),
	("λ", "No member's vote exceeds its share of the stake divided by λ. Higher is better."),
	("top seat", "No member's vote exceeds this. Lower is better."),
	(
		"limit",
		"No fair algorithm does better. Fair means that expected votes equal shares of the stake.",
	),
	("crs", "Cumulative Rejection Sampling"),
	("wrs", "Weighted Rejection Sampling, which a chain allows at most 100 seats"),
	("rec", "Representative Electoral College"),
];

pub fn page(
	stakes: &Stakes,
	plan: &Plan,
	algorithms: &[Algorithm],
	attack: Attack,
	analysis: &Analysis,
) -> Result<String> {
	let plots = plots::draw(&stakes.index, plan, algorithms, attack)?;
	let members = largest_members(stakes, plan)?;
	let title = format!("Committees from {}", stakes.origin);

	let mut body = Body::default();
	body.text("h1", "", &title);
	let Verdict { advice, reason } = Verdict::of(analysis, attack);
	body.element("div", "verdict", |body| {
		body.text("p", "advice", &advice);
		body.text("p", "", &reason);
	});
	if !stakes.warnings.is_empty() {
		body.element("div", "warning", |body| {
			body.text("strong", "", "Check how the file was read. Every figure depends on it.");
			body.element("ul", "", |body| {
				stakes.warnings.iter().for_each(|warning| body.text("li", "", warning));
			});
		});
	}
	tables(&mut body, analysis);
	body.text("h2", "", "Plots");
	body.element("div", "figures", |body| figures(body, &plots, attack));

	body.text("h2", "", "The largest members of one graded committee");
	body.element("div", "members", |body| body.table(&members));
	Ok(body.into_page(&title))
}

fn tables(body: &mut Body, analysis: &Analysis) {
	if let Some(recommendation) = &analysis.recommendation {
		body.text("h2", "", "Seats for the target");
		body.table(&summary::choices(recommendation));
		body.text("p", "note", summary::CHOICES_LEGEND);
	}
	let seats = counted(analysis.seats, "seat");
	body.text("h2", "", &format!("What each algorithm guarantees with {seats}"));
	body.text(
		"p",
		"",
		&format!("{} Each figure holds for every seed.", summary::heading(analysis)),
	);
	body.table(&summary::comparison(analysis));
	body.paragraphs("warning", &analysis.warnings);
	body.element("dl", "note", |body| {
		for (term, meaning) in TERMS {
			body.text("dt", "", term);
			body.text("dd", "", meaning);
		}
	});
	body.paragraphs("note", &summary::notes(analysis));
	if let Some(baselines) = summary::baselines(analysis) {
		body.text("h2", "", "Baselines, for comparison only");
		// The capture stakes at a half and at two thirds would not fit a phone.
		body.table(&baselines.without_columns(4..6));
		body.paragraphs("note", &summary::baseline_notes(analysis));
	}
	if let Some(split) = &analysis.split {
		body.text("h2", "", "After the adversary splits");
		body.text("p", "", &summary::splitting(split, analysis.decimals));
		// As one table, the guarantees and the forfeits would not fit a phone.
		let exposures = || summary::exposures(split, analysis.decimals);
		body.table(&exposures().without_columns(5..7));
		body.table(&exposures().without_columns(1..5));
		body.paragraphs("", &summary::forfeits(split));
	}
}

fn figures(body: &mut Body, plots: &Plots, attack: Attack) {
	let caption = "With less stake than this, no coalition gets a third of the vote for any seed. \
		No fair algorithm passes the dashes. Points far below them are left out.";
	body.figure("Capture stake against seats", caption, &plots.capture_stake);
	let caption = format!(
		"How often {} of the stake reached {} of the vote in {} draws, as whales, dust or split \
		 evenly, whichever did best. Lower is better, and a point is left out if it never did. The \
		 dashes are proven bounds for every coalition. Replacement is plain sampling by stake. \
		 Shuffled Stitch is left out for long lists.",
		percent(attack.share, Round::Nearest),
		attack.threshold.in_words(),
		grouped(plots::TRIALS),
	);
	body.figure("Capture risk against seats", &caption, &plots.risk);
	let caption = "Higher is better. Lines may coincide, and one ends where its algorithm cannot \
		serve these stakes. WRS is left out of large committees that were not asked for.";
	body.figure("λ against seats", caption, &plots.lambda);
	let caption =
		"The members of one committee from each algorithm. The further a member is above \
		the dashes, the more its vote exceeds its stake.";
	body.figure("Vote against stake", caption, &plots.votes);
}

fn largest_members(stakes: &Stakes, plan: &Plan) -> Result<Table> {
	let seats = Lottery::new(&stakes.index, &plan.under(Algorithm::Graded))?.draw(&plots::SEED)?;
	let largest = stakes.named(&seats[seats.len().saturating_sub(MEMBERS_LISTED)..])?;
	let mut table = Table::new(&["member", "stake", "share", "vote"], 1);
	for NamedSeat { id, stake, weight } in largest.into_iter().rev() {
		let [share, vote] = [share_of(stake.0, &stakes.index), vote(weight.0)]
			.map(|part| percent(part, Round::Nearest));
		table.push([id, grouped_amount(stake.0, stakes.decimals), share, vote]);
	}
	Ok(table)
}
