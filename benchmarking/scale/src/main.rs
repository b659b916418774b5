//! The scale run: what blocks really cost in Wasm on a large trie, beside what they are charged.
//!
//! It prints a Markdown table, and fails if a charge does not cover its cost.

mod chain;
mod meter;

use anyhow::{ensure, Context, Result};
use chain::{Bill, Chain, Stakes};
use frame_support::{
	traits::TypedGet,
	weights::{constants::WEIGHT_REF_TIME_PER_NANOS, Weight},
};
use meter::Meter;
use pallet_sortition::Algorithm;
use std::time::Duration;

type MaxShuffled = <sortition_runtime::Runtime as pallet_sortition::Config>::MaxShuffled;

const SIZES: [u32; 4] = [1_000, 10_000, 100_000, 1_000_000];

fn main() -> Result<()> {
	let sizes = std::env::args()
		.skip(1)
		.map(|size| size.parse().with_context(|| format!("'{size}' is not a number of candidates")))
		.collect::<Result<Vec<u32>>>()?;
	let meter = Meter::new()?;
	println!("| Candidates | Block | Time | Charged | Of that, ours | Reads | Proof | Charged | Peak heap |");
	println!("|--:|---|--:|--:|--:|--:|--:|--:|--:|");
	let sizes = if sizes.is_empty() { &SIZES[..] } else { &sizes };
	let nearly_equal = sizes.iter().map(|size| (*size, Stakes::NearlyEqual));
	let skewed = sizes.iter().max().map(|size| (*size, Stakes::Skewed));
	let mut all_covered = true;
	for (candidates, stakes) in nearly_equal.chain(skewed) {
		let suffix = if stakes == Stakes::Skewed { ", skewed" } else { "" };
		for (name, bill) in measure(candidates, stakes, &meter)? {
			all_covered &= print_row(candidates, &(name + suffix), bill);
		}
	}
	ensure!(all_covered, "a charge does not cover its cost: generate the weights again");
	Ok(())
}

/// The bill of each kind of block, with its name.
fn measure(candidates: u32, stakes: Stakes, meter: &Meter) -> Result<Vec<(String, Bill)>> {
	let mut chain = Chain::new(candidates, stakes)?;
	let mut bills: Vec<(String, Bill)> = Vec::new();
	for algorithm in [Algorithm::Graded, Algorithm::Plateau, Algorithm::Rec, Algorithm::Stitch] {
		// Past its limit, the shuffle falls back to Graded, as it does for skewed stakes.
		if algorithm == Algorithm::Stitch
			&& (candidates > MaxShuffled::get() || stakes == Stakes::Skewed)
		{
			continue;
		}
		chain.freeze(algorithm)?;
		if bills.is_empty() {
			bills.push(("Entropy".into(), chain.measure_block(meter, None)?));
		}
		chain.gather_all_but_last()?;
		bills.push((format!("Draw, {algorithm}"), chain.measure_block(meter, None)?));
		chain.finish_draw(algorithm)?;
	}
	let call = chain.measure_block(meter, Some(Chain::stake_change()))?;
	chain.change_stake()?;
	let hook = chain.measure_block(meter, None)?;
	let (charged, ours) = (call.charged + hook.charged, call.ours + hook.ours);
	bills.push((
		"Stake change".into(),
		Bill { cost: call.cost.and_then(&hook.cost), charged, ours },
	));
	Ok(bills)
}

/// Returns whether the charge covers the cost.
fn print_row(candidates: u32, name: &str, Bill { cost, charged, ours }: Bill) -> bool {
	let time = |weight: Weight| Duration::from_nanos(weight.ref_time() / WEIGHT_REF_TIME_PER_NANOS);
	let charged_time = time(charged);
	println!(
		"| {candidates} | {name} | {:.2} ms | {:.2} ms | {:.2} ms | {} | {} kB | {} kB | {} kB |",
		cost.time.as_secs_f64() * 1e3,
		charged_time.as_secs_f64() * 1e3,
		time(ours).as_secs_f64() * 1e3,
		cost.reads,
		cost.proof_bytes.div_ceil(1_000),
		charged.proof_size().div_ceil(1_000),
		cost.peak_heap.div_ceil(1_000),
	);
	cost.time <= charged_time && cost.proof_bytes <= charged.proof_size()
}
