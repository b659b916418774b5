//! Rows that sum up the list, such as its total or its average.
//!
//! A validator may have any name, so a row is skipped only if its label is a statistic and nothing
//! else, and its value is that statistic of the other rows.

use crate::{
	text::{counted, quoted},
	Candidate,
};

/// How often the list is measured again after a row turns out to be a candidate.
const MAX_ROUNDS: usize = 12;

const STATISTICS: [(Statistic, &[&str]); 7] = [
	(Statistic::Total, &["total", "totals", "sum", "summe", "gesamt"]),
	(Statistic::Subtotal, &["subtotal"]),
	(Statistic::Mean, &["average", "avg", "mean"]),
	(Statistic::Median, &["median"]),
	(Statistic::Least, &["min", "minimum"]),
	(Statistic::Most, &["max", "maximum"]),
	(Statistic::Count, &["count", "number"]),
];
/// The other words that a label may have.
const FILLERS: &[&str] = &[
	"grand",
	"overall",
	"network",
	"all",
	"of",
	"per",
	"active",
	"stake",
	"stakes",
	"staked",
	"bonded",
	"voting",
	"power",
	"amount",
	"balance",
	"validator",
	"validators",
	"candidates",
	"pools",
	"nodes",
	"rows",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Statistic {
	Total,
	Subtotal,
	Mean,
	Median,
	Least,
	Most,
	Count,
}

/// A row whose label is a statistic.
#[derive(Clone, Copy)]
pub(crate) struct Claim {
	pub row: usize,
	pub statistic: Statistic,
}

impl Statistic {
	/// What a label such as `Total stake:` or `Average (2 validators)` calls its row.
	pub fn named(label: &str) -> Option<Self> {
		let mut found = None;
		for word in words(label.split(['(', '[']).next()?) {
			let is = |known: &str| known.eq_ignore_ascii_case(word);
			match STATISTICS.iter().find(|(_, names)| names.iter().any(|name| is(name))) {
				Some((statistic, _)) => found = Some(*statistic),
				None if FILLERS.iter().any(|filler| is(filler)) => {}
				None if word.bytes().all(|byte| byte.is_ascii_digit()) => {}
				None => return None,
			}
		}
		found
	}

	/// `Max` and `Min` are people too, so they make a summary only beside another statistic.
	fn could_be_a_name(self) -> bool {
		matches!(self, Self::Least | Self::Most | Self::Count)
	}
}

fn words(label: &str) -> impl Iterator<Item = &str> {
	label.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// Sets the stake of each summary row to zero, and returns warnings. `claims` are in row order, and
/// `one` is the stake that the file writes as 1.
pub(crate) fn skip(rows: &mut [Candidate], claims: &[Claim], one: u128) -> Vec<String> {
	let mut skipped: Vec<usize> = confirmed(rows, claims, one).iter().map(|c| c.row).collect();
	skipped.iter().for_each(|row| rows[*row].stake = 0);

	let is_kept = |claim: &&Claim| rows[claim.row].stake > 0 && !claim.statistic.could_be_a_name();
	let mut warnings = Vec::new();
	if let Some(claim) = claims.iter().find(is_kept) {
		warnings.push(format!(
			"kept {} as a candidate, as the other rows do not give that figure: remove it if it \
			 is a summary",
			describe(rows, claim.row)
		));
	} else if let Some(row) = unlabelled_total(rows) {
		let is_unnamed = |row: &Candidate| row.stake > 0 && row.id.is_empty();
		if is_unnamed(&rows[row]) && rows.iter().filter(|row| is_unnamed(row)).count() == 1 {
			rows[row].stake = 0;
			skipped.push(row);
		} else {
			warnings.push(format!(
				"kept {} as a candidate, though it equals the sum of the others: remove it if it \
				 is their total",
				describe(rows, row)
			));
		}
	}
	if let Some(first) = skipped.iter().min() {
		let count = counted(skipped.len(), "summary row");
		warnings.push(format!("skipped {count}, starting with {}", describe(rows, *first)));
	}
	warnings
}

fn describe(rows: &[Candidate], row: usize) -> String {
	match rows[row].id.as_str() {
		"" => format!("row {}", row + 1),
		name => format!("row {} ({})", row + 1, quoted(name)),
	}
}

/// The claims that hold of the remaining rows. A false claim is a candidate, which changes the
/// figures that the other claims must meet, so they are let go one at a time.
fn confirmed(rows: &[Candidate], claims: &[Claim], one: u128) -> Vec<Claim> {
	let mut claims = claims.to_vec();
	for _ in 0..MAX_ROUNDS {
		if claims.iter().all(|claim| claim.statistic.could_be_a_name()) {
			break;
		}
		let Some(holds) = check(rows, &claims, one) else { break };
		if !holds.contains(&false) {
			return claims;
		}
		let likeliest_candidate = (0..claims.len())
			.min_by_key(|at| (!claims[*at].statistic.could_be_a_name(), holds[*at]));
		claims.remove(likeliest_candidate.unwrap_or_default());
	}
	Vec::new()
}

/// Whether each claim holds of the rows that make none, if there are any and their sum fits.
fn check(rows: &[Candidate], claims: &[Claim], one: u128) -> Option<Vec<bool>> {
	let mut stakes = Vec::new();
	// For each claim, the range of `stakes` that lies between it and the claim before.
	let mut sections = Vec::new();
	let mut start = 0;
	for (position, row) in rows.iter().enumerate().filter(|(_, row)| row.stake > 0) {
		if claims.get(sections.len()).is_some_and(|claim| claim.row == position) {
			sections.push(start..stakes.len());
			start = stakes.len();
		} else {
			stakes.push(row.stake);
		}
	}
	let sum = stakes.iter().try_fold(0_u128, |sum, stake| sum.checked_add(*stake))?;
	let mut sorted = stakes.clone();
	sorted.sort_unstable();
	let (least, most, count) = (*sorted.first()?, *sorted.last()?, sorted.len());

	let holds = |(claim, section): (&Claim, std::ops::Range<usize>)| {
		let claimed = rows[claim.row].stake;
		// A summary is often rounded.
		let is_near = |figure: u128| claimed.abs_diff(figure) <= claimed / 100;
		let sums_section = is_near(stakes[section.clone()].iter().sum());
		let is_at_an_end = section.end == 0 || section.end == count;
		match claim.statistic {
			Statistic::Total => is_near(sum) || (section.len() > 1 && sums_section),
			Statistic::Subtotal => sums_section,
			_ if !is_at_an_end => false,
			Statistic::Mean => [0, 1].into_iter().any(|up| is_near(sum / count as u128 + up)),
			Statistic::Median => is_near(sorted[(count - 1) / 2].midpoint(sorted[count / 2])),
			Statistic::Least => claimed == least,
			Statistic::Most => claimed == most,
			Statistic::Count => one.checked_mul(count as u128) == Some(claimed),
		}
	};
	Some(claims.iter().zip(sections).map(holds).collect())
}

/// The last row, or a first one that speaks of a total, if it is the sum of two or more others.
fn unlabelled_total(rows: &[Candidate]) -> Option<usize> {
	let staked = || (0..rows.len()).filter(|row| rows[*row].stake > 0);
	staked().nth(2)?;
	let sum = rows.iter().try_fold(0_u128, |sum, row| sum.checked_add(row.stake))?;
	let says_total =
		|row: &usize| words(&rows[*row].id).any(|word| word.eq_ignore_ascii_case("total"));
	let mut ends = staked().next_back().into_iter().chain(staked().next().filter(says_total));
	ends.find(|row| rows[*row].stake == sum - rows[*row].stake)
}
