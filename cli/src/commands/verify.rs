//! `sortition verify`.

use crate::{
	account,
	args::VerifyArgs,
	node::Node,
	output::{self, format, Progress},
	stakes::Stakes,
};
use anyhow::{bail, Result};
use serde::Serialize;
use sortition_algorithms::{seed_from_entropy, Algorithm, Error, Lottery, Remainder, Seat};
use sortition_rpc_types::{Committee, Decimal, Draw, Guarantee, Hex32, ListedCandidate, Member};
use std::collections::HashSet;

/// The committee is not what its record gives.
#[derive(Debug, thiserror::Error)]
#[error(
	"the committee of epoch {epoch} does not match its draw: ask another node, to tell a faulty \
	 node from a faulty chain"
)]
pub struct Mismatch {
	epoch: u32,
}

/// What was found to hold, or what differs.
type Finding = Result<String, String>;

#[derive(Serialize)]
struct Check {
	name: &'static str,
	passed: bool,
	detail: String,
}

#[derive(Serialize)]
struct Verdict {
	epoch: u32,
	algorithm: Algorithm,
	seed: Hex32,
	verified: bool,
	checks: Vec<Check>,
}

pub fn run(args: &VerifyArgs, json: bool) -> Result<()> {
	let node = Node::connect(&args.connection.url, args.connection.wait)?;
	let committee = node.committee(args.epoch)?;
	let epoch = committee.epoch;
	let (seed, draw) = match (committee.seed, &committee.draw) {
		(Some(seed), Some(draw)) => (seed, draw),
		(None, None) => bail!(
			"epoch {epoch} has the genesis committee, which is the largest stakes and was not \
			 drawn: verify a later epoch"
		),
		_ => bail!("the node gives only part of epoch {epoch}'s draw: ask another node"),
	};
	let candidates = node.candidates(Some(epoch))?.candidates;

	let progress = Progress::spinner("Repeating the draw");
	let mut findings = vec![
		("seed", check_seed(seed, draw)),
		("candidates", check_entrants(&candidates, draw)),
		("algorithm", check_algorithm(committee.algorithm, draw)),
	];
	match repeat(&committee, seed, draw, candidates) {
		Ok((members, guarantee)) => findings.extend([
			("members", check_members(&committee.members, &members, draw)),
			("guarantee", check_guarantee(&committee.guarantee, &guarantee)),
		]),
		Err(error) => findings.push(("members", Err(format!("the draw fails here: {error}")))),
	}
	drop(progress);

	let check = |(name, finding): (&'static str, Finding)| Check {
		name,
		passed: finding.is_ok(),
		detail: finding.unwrap_or_else(|difference| difference),
	};
	let checks: Vec<Check> = findings.into_iter().map(check).collect();
	let verified = checks.iter().all(|check| check.passed);
	let verdict = Verdict { epoch, algorithm: committee.algorithm, seed, verified, checks };
	let printed = if json { output::json(&verdict) } else { print(&verdict) };
	// A closed pipe must not turn a mismatch into success.
	if verified {
		printed
	} else {
		Err(Mismatch { epoch }.into())
	}
}

fn check_seed(seed: Hex32, draw: &Draw) -> Finding {
	let due = Hex32(seed_from_entropy(draw.number, draw.entropy.iter().map(|part| &part.0)));
	if draw.entropy.is_empty() {
		Err("no entropy is recorded, so anyone could have known the seed".into())
	} else if due != seed {
		Err(format!("the recorded entropy gives {due}"))
	} else {
		Ok(format!("the hash of draw {} and {} contributions", draw.number, draw.entropy.len()))
	}
}

fn check_entrants(candidates: &[ListedCandidate], draw: &Draw) -> Finding {
	let total = candidates.iter().try_fold(0_u128, |sum, listed| sum.checked_add(listed.stake.0));
	let accounts: HashSet<&String> = candidates.iter().map(|listed| &listed.account).collect();
	if candidates.len() != draw.candidates as usize || total != Some(draw.total_stake.0) {
		Err(format!(
			"the list is not the {} candidates with a stake of {} that were frozen",
			draw.candidates, draw.total_stake.0
		))
	} else if accounts.len() != candidates.len() {
		Err("an account is listed twice".into())
	} else if !candidates.is_sorted_by_key(|listed| listed.stake) {
		Err("the list is not in order of stake".into())
	} else if candidates.iter().any(|listed| listed.stake < draw.parameters.min_stake) {
		Err("a candidate holds less than the minimum stake".into())
	} else {
		let (count, caveat) = (format::grouped(draw.candidates), check_ties(candidates)?);
		Ok(format!("{count} frozen at block {}{caveat}", draw.frozen_at))
	}
}

/// Whoever orders equal stakes chooses among their holders. Returns what could not be checked.
fn check_ties(candidates: &[ListedCandidate]) -> Result<&'static str, String> {
	let mut caveat = "";
	for pair in candidates.windows(2).filter(|pair| pair[0].stake == pair[1].stake) {
		let (first, second) = (&pair[0].account, &pair[1].account);
		match account::bytes(first).zip(account::bytes(second)) {
			Some((low, high)) if low < high => {}
			Some(_) => {
				return Err(format!(
					"{first} and {second} have equal stakes, and are not in order of account"
				))
			}
			None => caveat = "; ties are unchecked, as the accounts are neither SS58 nor hex",
		}
	}
	Ok(caveat)
}

fn check_algorithm(used: Algorithm, draw: &Draw) -> Finding {
	let chosen = draw.parameters.algorithm;
	match &draw.fallback {
		None if used == chosen => Ok(format!("{used}, as chosen before the freeze")),
		Some(cause) if used == Algorithm::Graded => {
			Ok(format!("{used} in place of {chosen}, as the chain records: {cause}"))
		}
		_ => Err(format!("{used} drew, but the record does not allow it in place of {chosen}")),
	}
}

/// The members and guarantee that are due. WRS's table is built afresh and not taken on trust.
fn repeat(
	committee: &Committee,
	seed: Hex32,
	draw: &Draw,
	candidates: Vec<ListedCandidate>,
) -> Result<(Vec<Member>, Guarantee)> {
	let stakes = Stakes::listed(candidates)?;
	// After a fallback too, the record's spread is the one that drew.
	let rules = draw.parameters.rules(committee.algorithm, draw.candidates)?;
	let lottery = Lottery::new(&stakes.index, &rules)?;
	let (mut seats, mut guarantee) = (lottery.draw(&seed.0)?, lottery.guarantee()?);
	if !draw.dropped.is_empty() {
		let drawn = seats.len();
		let dropped: HashSet<&String> = draw.dropped.iter().collect();
		seats.retain(|seat| !stakes.name(seat.rank).is_ok_and(|name| dropped.contains(&name)));
		if seats.len() + draw.dropped.len() != drawn {
			bail!("an account that is recorded as dropped was not drawn");
		}
		Remainder { seats, guarantee } = Remainder::new(&seats, guarantee)?;
	}
	let member = |Seat { rank, stake, weight }| {
		Ok(Member { account: stakes.name(rank)?, stake: Decimal(stake), weight: Decimal(weight) })
	};
	Ok((seats.into_iter().map(member).collect::<Result<_, Error>>()?, guarantee.into()))
}

fn check_members(seated: &[Member], due: &[Member], draw: &Draw) -> Finding {
	let describe = |member: Option<&Member>| match member {
		Some(Member { account, stake, weight }) => {
			format!("{account} (stake {}, weight {})", stake.0, weight.0)
		}
		None => "nobody".into(),
	};
	let seats = 0..seated.len().max(due.len());
	if let Some(seat) = seats.into_iter().find(|seat| seated.get(*seat) != due.get(*seat)) {
		let (seated, due) = (describe(seated.get(seat)), describe(due.get(seat)));
		return Err(format!("seat {} has {seated}, but the draw gives {due}", seat + 1));
	}
	let agreed = format!("all {} accounts, stakes and weights agree", due.len());
	match draw.dropped.as_slice() {
		[] => Ok(agreed),
		dropped => Ok(format!("{agreed}, once the chain has dropped {}", dropped.join(", "))),
	}
}

fn check_guarantee(claimed: &Guarantee, due: &Guarantee) -> Finding {
	let figures = |Guarantee { lambda, top_seat, capture }: &Guarantee| {
		[*lambda, *top_seat, capture.third, capture.half, capture.two_thirds]
	};
	// The JSON parser may miss a float's last bits, which lie past the 15 digits that are sent.
	let agrees = |(claimed, due): (f64, f64)| (claimed - due).abs() <= due * 4.0 * f64::EPSILON;
	if figures(claimed).into_iter().zip(figures(due)).all(agrees) {
		Ok(format::guarantee(due))
	} else {
		Err(format!(
			"the node claims {:?}, but the stakes give {:?}",
			figures(claimed),
			figures(due)
		))
	}
}

fn print(Verdict { epoch, algorithm, seed, verified, checks }: &Verdict) -> Result<()> {
	output::line(format_args!("Epoch {epoch}: drawn by {algorithm} with seed {seed}\n"))?;
	for Check { name, passed, detail } in checks {
		let (mark, detail) =
			(if *passed { "ok" } else { "MISMATCH" }, sortition_stake_file::printable(detail));
		output::line(format_args!("  {mark:<8}  {name:<10}  {detail}"))?;
	}
	if *verified {
		output::line("\nVerified: the recorded entropy and candidates give this committee.")?;
	}
	Ok(())
}
