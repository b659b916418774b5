//! Stalls, and Root's answers to them, with right and wrong arguments.

use super::{dispatch, Walk};
use crate::chain::*;
use rand::Rng;
use sortition_consensus::{Call, Error, Recovery};

/// What Root has got right and wrong, judged from the nodes alone.
#[derive(Default)]
pub struct Root {
	/// The set that the nodes were in, if the latest plan named their finalised block.
	planned_from: Option<u64>,
	/// Whether a mistake may have put the chain's set id off, and has not been mended.
	pub has_erred: bool,
}

pub fn is_forcing() -> bool {
	Seats::finality(0).recovery == Recovery::Forcing
}

impl Walk {
	pub fn meddle_with_finality(&mut self) {
		let (nodes, now) = (nodes(), System::block_number());
		let any_block = self.rng.gen_range(now.saturating_sub(30)..now + 2);
		let any_set = self.rng.gen_range(nodes.set_id.saturating_sub(3)..nodes.set_id + 4);
		let delay = [0, 0, 1, 3, 5, 5, 30, u32::MAX][self.rng.gen_range(0..8)];
		let recover =
			|best_finalized, set_id| Call::recover_finality { delay, best_finalized, set_id };
		let restart = |best_finalized| Call::restart_finality { best_finalized };
		match self.rng.gen_range(0..48) {
			0..10 => set_stalled(true),
			10..13 => set_stalled(false),
			13..18 if nodes.is_stalled => self.plan(restart(nodes.finalized), nodes.finalized),
			18..23 if nodes.is_stalled => {
				self.plan(recover(nodes.finalized, nodes.set_id), nodes.finalized)
			}
			23 => self.plan(restart(any_block), any_block),
			24..27 => self.plan(recover(any_block, any_set), any_block),
			27 => {
				let best_finalized_block_number = any_block;
				self.plan(
					pallet_grandpa::Call::note_stalled { delay, best_finalized_block_number },
					any_block,
				)
			}
			28..31 => _ = dispatch(root(), Call::cancel_recovery {}),
			31 => {
				let wrong = Call::realign_set_id { finalized: any_block, set_id: any_set };
				self.root.has_erred |= dispatch(root(), wrong).is_ok();
			}
			32.. if !is_forcing() => self.realign_as_a_node_says(),
			_ => {}
		}
	}

	fn plan(&mut self, call: impl Into<RuntimeCall>, named: BlockNumber) {
		if dispatch(root(), call).is_ok() {
			self.root.planned_from = (named == nodes().finalized).then_some(nodes().set_id);
		}
	}

	fn realign_as_a_node_says(&mut self) {
		let (finalized, set_id) = (nodes().finalized, nodes().set_id);
		// A real call comes in a later block than the finalised one.
		let now = System::block_number();
		System::set_block_number(now + 1);
		let outcome = dispatch(root(), Call::realign_set_id { finalized, set_id });
		System::set_block_number(now);
		match outcome {
			Ok(()) => self.note("realignments"),
			Err(error) => assert_eq!(error, Error::<Runtime>::AlreadyAligned.into()),
		}
		self.root.has_erred = false;
	}

	/// A plan is also wrong if finality has reached another set since it was made.
	pub fn on_recovery_started(&mut self, nodes_set: u64) {
		let is_right = self.root.planned_from.take() == Some(nodes_set);
		self.note(if is_right { "right recoveries" } else { "wrong recoveries" });
		self.root.has_erred |= !is_right;
	}

	pub fn assert_set_ids_agree(&mut self) {
		let nodes = nodes();
		if nodes.is_settled() {
			assert_eq!(nodes.voters, Grandpa::grandpa_authorities());
		}
		if self.root.has_erred || is_forcing() {
			return;
		}
		assert_eq!(Seats::finality(nodes.finalized).set_id, Some(nodes.set_id));
		if nodes.is_settled() {
			assert_eq!(Grandpa::current_set_id(), nodes.set_id);
		}
		self.note("steps with set ids in agreement");
	}
}
