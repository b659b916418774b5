//! `sortition watch`.

use crate::{
	args::WatchArgs,
	node::Node,
	output::{self, format, members_table, NamedSeat},
};
use anyhow::Result;
use sortition_rpc_types::{Committee, Gap, Member};

pub fn run(args: &WatchArgs, json: bool) -> Result<()> {
	let node = Node::connect(&args.connection.url, args.connection.wait)?;
	let (mut last_term, mut drawn) = (None, 0);
	for notice in node.committees()? {
		let notice = notice?;
		let committee = &notice.committee;
		// A term that is extended is not a new committee.
		let term = Some(committee.term());
		if std::mem::replace(&mut last_term, term) == term {
			continue;
		}
		if let Some(gap) = notice.missed {
			warn_of(gap);
		}
		if json {
			output::json(&notice)?;
		} else {
			print(committee)?;
		}
		drawn += u32::from(committee.seed.is_some());
		if args.count == Some(drawn) {
			break;
		}
	}
	Ok(())
}

fn warn_of(Gap { first_epoch, last_epoch }: Gap) {
	let epochs = match first_epoch == last_epoch {
		true => format!("epoch {first_epoch}"),
		false => format!("epochs {first_epoch} to {last_epoch}"),
	};
	output::warn(&format!(
		"missed {epochs}, which left the chain's history while the node was catching up: an \
		 archive node can still say who sat then"
	));
}

fn print(committee: &Committee) -> Result<()> {
	let Committee { epoch, algorithm, seed, members, guarantee, draw, .. } = committee;
	let (origin, scope) = match seed {
		Some(seed) => (format!("drawn by {algorithm} with seed {seed}"), "For every seed"),
		None => ("the largest stakes at genesis, not drawn".into(), "For this committee"),
	};
	output::line(format_args!("Epoch {epoch}: {origin}"))?;
	if let Some(draw) = draw {
		let candidates = format::grouped(draw.candidates);
		output::line(format_args!("Seats: {}, candidates: {candidates}", members.len()))?;
		if let Some(cause) = &draw.fallback {
			output::paragraph(&format!("{} was not used: {cause}", draw.parameters.algorithm))?;
		}
		if !draw.dropped.is_empty() {
			output::paragraph(&format!("Drawn but dropped: {}", draw.dropped.join(", ")))?;
		}
	}
	let seat = |Member { account, stake, weight }: &Member| NamedSeat {
		id: account.clone(),
		stake: *stake,
		weight: *weight,
	};
	let seats: Vec<NamedSeat> = members.iter().map(seat).collect();
	output::line(format_args!("\n{}\n", members_table(&seats, 0)))?;
	output::line(format_args!("{scope}: {}\n", format::guarantee(guarantee)))
}
