//! The scale run: what blocks really cost in Wasm on a large trie, beside what they are charged.
//!
//! It prints a Markdown table, and fails if a charge does not cover its cost.

mod chain;
mod meter;

use anyhow::{ensure, Context, Result};
use chain::Chain;
use frame_support::weights::{constants::WEIGHT_REF_TIME_PER_NANOS, Weight};
use meter::{Cost, Meter};
use pallet_sortition::Algorithm;
use std::time::Duration;

const SIZES: [u32; 4] = [1_000, 10_000, 100_000, 1_000_000];

fn main() -> Result<()> {
	let sizes = std::env::args()
		.skip(1)
		.map(|size| size.parse().with_context(|| format!("'{size}' is not a number of candidates")))
		.collect::<Result<Vec<u32>>>()?;
	let meter = Meter::new()?;
	println!("| Candidates | Block | Time | Charged | Reads | Proof | Charged | Peak heap |");
	println!("|--:|---|--:|--:|--:|--:|--:|--:|");
	let mut all_covered = true;
	for &candidates in if sizes.is_empty() { &SIZES[..] } else { &sizes } {
		let mut chain = Chain::new(candidates)?;
		let mut report = |name: &str, (cost, charged): (Cost, Weight)| {
			all_covered &= print_row(candidates, name, &cost, charged);
		};
		chain.freeze(Algorithm::Graded)?;
		report("Entropy", chain.measure_block(&meter, None)?);
		for algorithm in [Algorithm::Graded, Algorithm::Rec, Algorithm::Stitch] {
			// Past its limit, the shuffle falls back to Graded.
			if algorithm != Algorithm::Stitch || candidates <= 10_000 {
				chain.freeze(algorithm)?;
				chain.gather_all_but_last()?;
				report(&format!("Draw, {algorithm}"), chain.measure_block(&meter, None)?);
				chain.finish_draw(algorithm)?;
			}
		}
		let (call, call_weight) = chain.measure_block(&meter, Some(Chain::stake_change()))?;
		chain.change_stake()?;
		let (hook, hook_weight) = chain.measure_block(&meter, None)?;
		report("Stake change", (call.and_then(&hook), call_weight + hook_weight));
	}
	ensure!(all_covered, "a charge does not cover its cost: generate the weights again");
	Ok(())
}

/// Returns whether `charged` covers `cost`.
fn print_row(candidates: u32, name: &str, cost: &Cost, charged: Weight) -> bool {
	let charged_time = Duration::from_nanos(charged.ref_time() / WEIGHT_REF_TIME_PER_NANOS);
	println!(
		"| {candidates} | {name} | {:.2} ms | {:.2} ms | {} | {} kB | {} kB | {} kB |",
		cost.time.as_secs_f64() * 1e3,
		charged_time.as_secs_f64() * 1e3,
		cost.reads,
		cost.proof_bytes.div_ceil(1_000),
		charged.proof_size().div_ceil(1_000),
		cost.peak_heap.div_ceil(1_000),
	);
	cost.time <= charged_time && cost.proof_bytes <= charged.proof_size()
}
