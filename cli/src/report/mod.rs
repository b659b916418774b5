//! An analysis as one HTML page, with no script and nothing to fetch.

mod chart;
mod destination;
mod plots;

pub use destination::Destination;

use crate::{
	model::{analysis::Analysis, plan::Plan, tail_bound::Attack},
	output::{
		format::{grouped, percent, Round},
		members_table, Table,
	},
	stakes::Stakes,
	summary,
};
use anyhow::Result;
use sortition_algorithms::{Algorithm, Lottery};
use sortition_stake_file::printable;

const MEMBERS_LISTED: usize = 20;

pub fn page(
	stakes: &Stakes,
	plan: &Plan,
	algorithms: &[Algorithm],
	attack: Attack,
	analysis: &Analysis,
) -> Result<String> {
	let plots = plots::draw(&stakes.index, plan, algorithms, attack)?;
	let title = format!("Committees of {} from {}", grouped(plan.rules.seats), stakes.origin);

	let mut body = Body::default();
	body.text("h1", "", &title);
	body.text("p", "", &summary::heading(analysis));
	analysis.warnings.iter().for_each(|warning| body.text("p", "warning", warning));
	body.table(&summary::comparison(analysis));
	body.text("p", "note", summary::LEGEND);
	summary::notes(analysis).iter().for_each(|note| body.text("p", "note", note));
	if let Some(recommendation) = &analysis.recommendation {
		body.text("h2", "", "Seats for the target");
		body.text("p", "", &summary::advice(recommendation));
		body.table(&summary::choices(recommendation));
	}
	if let Some(split) = &analysis.split {
		body.text("h2", "", "After the adversary splits");
		body.text("p", "", &summary::splitting(split, analysis.decimals));
		body.table(&summary::exposures(split, analysis.decimals));
		summary::forfeits(split).iter().for_each(|note| body.text("p", "", note));
	}

	let caption = "Higher is better. Lines may coincide, and one ends where its algorithm cannot \
		serve these stakes. WRS is left out of large committees that were not asked for.";
	body.figure("λ against seats", caption, &plots.lambda);
	let caption = "With less stake than this, no coalition gets a third of the vote for any seed. \
		No fair algorithm passes the dashes.";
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
	let caption =
		"The members of one committee from each algorithm. The further a member is above \
		the dashes, the more its vote exceeds its stake.";
	body.figure("Vote against stake", caption, &plots.votes);

	let seats = Lottery::new(&stakes.index, &plan.under(Algorithm::Graded))?.draw(&plots::SEED)?;
	let largest = &seats[seats.len().saturating_sub(MEMBERS_LISTED)..];
	body.text("h2", "", "The largest members of one Graded committee");
	body.table(&members_table(&stakes.named(largest)?, stakes.decimals));

	Ok(format!(
		"<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
		 <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
		 <title>{}</title>\n<style>\n{}</style>\n</head>\n<body>\n{}</body>\n</html>\n",
		escaped(&title),
		include_str!("style.css"),
		body.0
	))
}

/// Markup to which text can only be added escaped.
#[derive(Default)]
struct Body(String);

impl Body {
	fn text(&mut self, tag: &'static str, class: &'static str, text: &str) {
		let class = if class.is_empty() { String::new() } else { format!(" class=\"{class}\"") };
		self.0 += &format!("<{tag}{class}>{}</{tag}>\n", escaped(text));
	}

	fn table(&mut self, table: &Table) {
		self.0 += "<div class=\"scroll\"><table>\n";
		let body = table.rows.iter().map(|cells| ("td", cells));
		for (tag, cells) in [("th", &table.header)].into_iter().chain(body) {
			self.0 += "<tr>\n";
			for (column, cell) in cells.iter().enumerate() {
				self.text(tag, if column < table.word_columns { "words" } else { "" }, cell);
			}
			self.0 += "</tr>\n";
		}
		self.0 += "</table></div>\n";
	}

	fn figure(&mut self, title: &'static str, caption: &str, svg: &str) {
		self.text("h2", "", title);
		self.text("p", "note", caption);
		self.0 +=
			&format!("<div class=\"scroll\" role=\"img\" aria-label=\"{title}\">{svg}</div>\n");
	}
}

fn escaped(text: &str) -> String {
	printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
