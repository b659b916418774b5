//! Which call, if any, this node's finality asks of Root.

use sortition_consensus::{FinalityView, Recovery};
use sortition_runtime::BlockNumber;
use sp_consensus_grandpa::SetId;

/// Finality has stalled after this many blocks without progress. Advice is repeated as often.
const BLOCKS_TO_STALL: u32 = 32;
/// The node's two numbers are not read at one instant, so a single disagreement means nothing.
const BLOCKS_TO_MISALIGN: u32 = 3;

/// This node's finality at a new best block, beside what the chain makes of it.
#[derive(Clone, Copy)]
pub struct Observation {
	pub finalized: BlockNumber,
	pub set_id: SetId,
	pub chain: FinalityView<BlockNumber>,
}

/// Each count is of the consecutive best blocks for which something has held.
#[derive(Default)]
pub struct FinalityWatch {
	last: Option<Observation>,
	without_progress: u32,
	disagreeing: u32,
	/// Whether finality has moved since the recovery that is planned was first seen.
	has_outrun_plan: bool,
}

impl FinalityWatch {
	pub fn is_stalled(&self) -> bool {
		self.without_progress >= BLOCKS_TO_STALL
	}

	pub fn is_misaligned(&self) -> bool {
		self.disagreeing >= BLOCKS_TO_MISALIGN
	}

	/// Returns what to tell the operator now.
	pub fn observe(&mut self, seen: Observation) -> Vec<String> {
		let Observation { finalized, set_id, chain } = seen;
		let last = self.last.replace(seen);
		let has_moved =
			last.is_none_or(|last| (last.finalized, last.set_id) != (finalized, set_id));
		// The chain counts a forced set from its announcement, and the node from its first block.
		let disagrees = chain.recovery != Recovery::Forcing
			&& chain.set_id.is_some_and(|counted| counted != set_id);
		let count = |blocks: u32, holds: bool| if holds { blocks.saturating_add(1) } else { 0 };
		self.without_progress = count(self.without_progress, !has_moved);
		self.disagreeing = count(self.disagreeing, disagrees);
		let is_due = |blocks: u32, first: u32| blocks % BLOCKS_TO_STALL == first % BLOCKS_TO_STALL;

		let mut advice: Vec<String> = Vec::new();
		if self.is_misaligned() && is_due(self.disagreeing, BLOCKS_TO_MISALIGN) {
			advice.push(format!(
				"The chain's GRANDPA set id is not this node's, so reports of equivocation fail. If \
				 other nodes say the same, submit as root: seats.realign_set_id({finalized}, {set_id})"
			));
		}
		if self.is_stalled() && is_due(self.without_progress, BLOCKS_TO_STALL) {
			advice.push(stall_advice(seen));
		}
		let is_still_planned = [last.map(|last| last.chain.recovery), Some(chain.recovery)]
			== [Some(Recovery::Planned); 2];
		if is_still_planned && has_moved && !self.has_outrun_plan {
			advice.push(
				"Finality has moved, but a recovery is still planned. If it keeps moving, submit as \
				 root: seats.cancel_recovery()"
					.into(),
			);
		}
		self.has_outrun_plan = is_still_planned && (has_moved || self.has_outrun_plan);
		advice
	}
}

fn stall_advice(Observation { finalized, set_id, chain }: Observation) -> String {
	let stalled = format!("Finality has stalled at block {finalized}.");
	if chain.recovery != Recovery::None {
		return format!("{stalled} A recovery is on its way.");
	}
	let call = match chain.set_id {
		Some(_) => format!("restart_finality({finalized})"),
		None => format!("recover_finality({}, {finalized}, {set_id})", chain.delay),
	};
	format!(
		"{stalled} If the missing voters will not return, and over two thirds of the next \
		 committee's vote is online, submit as root: seats.{call}"
	)
}

#[cfg(test)]
mod tests {
	use super::*;

	/// A node in set 4 sees a best block for each finalised block, and the chain counts `set_id`.
	/// Returns the end of each piece of advice.
	fn advice(
		finalized: impl IntoIterator<Item = BlockNumber>,
		set_id: Option<SetId>,
		recovery: Recovery,
	) -> Vec<String> {
		let (mut watch, chain) =
			(FinalityWatch::default(), FinalityView { set_id, recovery, delay: 7 });
		let observe = |finalized| watch.observe(Observation { finalized, set_id: 4, chain });
		let lines = finalized.into_iter().flat_map(observe);
		lines.map(|line| line.rsplit(": ").next().unwrap().into()).collect()
	}

	#[test]
	fn sound_finality_and_a_short_pause_need_nothing() {
		assert!(advice(0..100, Some(4), Recovery::None).is_empty());
		assert!(advice([50; 32], Some(4), Recovery::None).is_empty());
	}

	#[test]
	fn a_long_stall_repeats_the_simplest_call_that_works() {
		assert_eq!(advice([50; 65], Some(4), Recovery::None), ["seats.restart_finality(50)"; 2]);
		assert_eq!(advice([50; 33], None, Recovery::None), ["seats.recover_finality(7, 50, 4)"]);
		assert!(advice([50; 33], Some(4), Recovery::Planned)[0].ends_with("on its way."));
	}

	#[test]
	fn a_lasting_disagreement_asks_for_a_realignment_unless_a_change_is_being_forced() {
		assert!(advice(50..52, Some(2), Recovery::None).is_empty());
		assert_eq!(advice(50..60, Some(2), Recovery::None), ["seats.realign_set_id(52, 4)"]);
		assert!(advice(50..60, Some(5), Recovery::Forcing).is_empty());
	}

	#[test]
	fn finality_that_resumes_under_a_plan_asks_once_to_cancel_it() {
		assert!(advice([50; 3], Some(4), Recovery::Planned).is_empty());
		assert_eq!(
			advice([50, 50, 58, 58, 59], Some(4), Recovery::Planned),
			["seats.cancel_recovery()"]
		);
	}
}
