//! What a node's GRANDPA makes of a chain's headers, on a chain without forks.
//!
//! It follows `import.rs` and `authorities.rs` of `sc-consensus-grandpa`. A node never reads the
//! set id from the state, except when it starts: it counts the changes that it applies.

use sortition_runtime::{BlockNumber, Grandpa, Header, System};
use sp_consensus_grandpa::{AuthorityList, ConsensusLog, SetId, GRANDPA_ENGINE_ID};
use std::collections::VecDeque;

/// Why a node refuses a block. Every author would make the same one again, so the chain halts.
#[derive(Debug, PartialEq)]
pub enum Refusal {
	InvalidVoters,
	SecondForcedChange,
	ForcedPastPendingChange,
	/// A node accepts this, but the chain is not safe against a rival of the block. With no delay,
	/// the node counts a set for each. With a delay of 1, a late rival pauses its voter for good.
	ForcedTooSoon,
}

#[derive(Clone, Debug)]
struct Change {
	block: BlockNumber,
	voters: AuthorityList,
}

#[derive(Clone, Debug, Default)]
pub struct GrandpaClient {
	pub set_id: SetId,
	pub voters: AuthorityList,
	pub finalized: BlockNumber,
	/// The block from which the last forced voters started. Each vote costs a walk back to it.
	pub restarted_from: BlockNumber,
	/// Whether the voters of this set fail to finalise. A forced change replaces them.
	pub is_stalled: bool,
	/// Each is applied when its block is finalised.
	standard: VecDeque<Change>,
	/// It is applied when its block is imported. It comes with the block that it calls final.
	forced: Option<(Change, BlockNumber)>,
}

impl GrandpaClient {
	/// A node that starts from the state as it is, as one does at genesis or after a warp sync.
	pub fn from_state() -> Self {
		Self {
			set_id: Grandpa::current_set_id(),
			voters: Grandpa::grandpa_authorities(),
			finalized: System::block_number(),
			..Self::default()
		}
	}

	/// Imports the next block, and finalises it if the voters can.
	pub fn import(&mut self, header: &Header) -> Result<(), Refusal> {
		let logs = header.digest.logs.iter();
		for log in logs.filter_map(|log| log.consensus_try_to(&GRANDPA_ENGINE_ID)) {
			self.note(header.number, log)?;
		}
		if let Some((change, median)) = self.forced.take_if(|(due, _)| due.block == header.number) {
			if self.standard.front().is_some_and(|pending| pending.block <= median) {
				return Err(Refusal::ForcedPastPendingChange);
			}
			self.standard.clear();
			self.apply(change);
			(self.is_stalled, self.restarted_from) = (false, median.min(self.finalized));
			// The new voters have yet to hold a round.
			return Ok(());
		}
		// The voters pause from the announcement of a forced change until its block.
		if !self.is_stalled && self.forced.is_none() {
			self.finalize(header.number);
		}
		Ok(())
	}

	/// Whether every change that was announced has been applied.
	pub fn is_settled(&self) -> bool {
		self.standard.is_empty() && self.forced.is_none()
	}

	fn note(&mut self, now: BlockNumber, log: ConsensusLog<BlockNumber>) -> Result<(), Refusal> {
		let (median, announced) = match log {
			ConsensusLog::ScheduledChange(change) => (None, change),
			ConsensusLog::ForcedChange(median, change) => (Some(median), change),
			_ => return Ok(()),
		};
		let change = Change { block: now + announced.delay, voters: announced.next_authorities };
		if change.voters.is_empty() || change.voters.iter().any(|(_, weight)| *weight == 0) {
			return Err(Refusal::InvalidVoters);
		}
		match median {
			None => self.standard.push_back(change),
			Some(_) if self.forced.is_some() => return Err(Refusal::SecondForcedChange),
			Some(_) if announced.delay < 2 => return Err(Refusal::ForcedTooSoon),
			Some(median) => self.forced = Some((change, median)),
		}
		Ok(())
	}

	fn finalize(&mut self, block: BlockNumber) {
		while let Some(change) = self.standard.pop_front_if(|change| change.block <= block) {
			self.apply(change);
		}
		self.finalized = block;
	}

	fn apply(&mut self, change: Change) {
		self.set_id += 1;
		self.voters = change.voters;
	}
}
