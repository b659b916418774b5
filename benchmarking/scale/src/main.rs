//! The scale run: what blocks really cost in Wasm on a large trie, beside what they are charged.
//!
//! It prints two Markdown tables, and fails if a charge does not cover its cost.

mod chain;
mod delegation;
mod genesis;
mod meter;
mod scenes;

use anyhow::{ensure, Context, Result};
use chain::{time_of, Bill, Chain};
use frame_support::traits::TypedGet;
use genesis::Stakes;
use meter::Meter;
use pallet_sortition::Algorithm;
use scenes::Stage;
use sortition_runtime::MAX_SEATS;

type MaxShuffled = <sortition_runtime::Runtime as pallet_sortition::Config>::MaxShuffled;

const SIZES: [u32; 4] = [1_000, 10_000, 100_000, 1_000_000];
/// The seats with which the sizes are compared. The largest size is also run with the most seats.
const USUAL_SEATS: u32 = 100;
const DRAWS: [Algorithm; 3] = [Algorithm::Graded, Algorithm::Plateau, Algorithm::Rec];

fn main() -> Result<()> {
	let sizes = std::env::args()
		.skip(1)
		.map(|size| size.parse().with_context(|| format!("'{size}' is not a number of candidates")))
		.collect::<Result<Vec<u32>>>()?;
	let meter = Meter::new()?;
	let mut all_covered = delegation::compare(&meter)?;
	println!();
	println!("| Candidates | Seats | Work | Time | Charged | Of that, ours | Reads | Proof | Charged | Peak heap |");
	println!("|--:|--:|---|--:|--:|--:|--:|--:|--:|--:|");
	let sizes = if sizes.is_empty() { &SIZES[..] } else { &sizes };
	for &candidates in sizes {
		let is_largest = Some(&candidates) == sizes.iter().max();
		let stage = |seats: u32, stakes: Stakes| {
			let chain = Chain::new(genesis::build(candidates, seats, stakes)?);
			anyhow::Ok(Stage { chain, meter: &meter })
		};
		let mut print = |seats: u32, work: &str, bill: Bill| {
			all_covered &= bill.is_covered();
			print_row(candidates, seats, work, bill);
		};
		let most_seats = if is_largest { MAX_SEATS.min(candidates / 2) } else { USUAL_SEATS };
		let mut seat_counts = vec![USUAL_SEATS, most_seats];
		seat_counts.dedup();

		let mut equal = stage(most_seats, Stakes::NearlyEqual)?;
		if is_largest {
			print(most_seats, "Report", equal.report()?);
		}
		for &seats in &seat_counts {
			// Past its limit, the shuffle falls back to Graded.
			let shuffled = (candidates <= MaxShuffled::get()).then_some(Algorithm::Stitch);
			for algorithm in DRAWS.into_iter().chain(shuffled) {
				print(seats, &format!("Draw, {algorithm}"), equal.draw(algorithm, seats)?);
			}
			if seats == USUAL_SEATS {
				print(seats, "Stake change", equal.stake_change()?);
			}
			if is_largest {
				equal.freeze(Algorithm::Rec, seats)?;
				print(seats, "Ordinary block", equal.ordinary_block()?);
				print(seats, "Withdrawal", equal.withdrawal(seats)?);
				print(seats, "Worst turn", equal.worst_turn(seats)?);
			}
		}
		drop(equal);
		if is_largest {
			let mut skewed = stage(most_seats, Stakes::Skewed)?;
			for &seats in &seat_counts {
				for algorithm in DRAWS {
					print(
						seats,
						&format!("Draw, {algorithm}, skewed"),
						skewed.draw(algorithm, seats)?,
					);
				}
			}
		}
	}
	ensure!(all_covered, "a charge does not cover its cost: generate the weights again");
	Ok(())
}

fn print_row(candidates: u32, seats: u32, name: &str, Bill { cost, charged, ours }: Bill) {
	println!(
		"| {candidates} | {seats} | {name} | {:.2} ms | {:.2} ms | {:.2} ms | {} | {} kB | {} kB | {} kB |",
		cost.time.as_secs_f64() * 1e3,
		time_of(charged).as_secs_f64() * 1e3,
		time_of(ours).as_secs_f64() * 1e3,
		cost.reads,
		cost.proof_bytes.div_ceil(1_000),
		charged.proof_size().div_ceil(1_000),
		cost.peak_heap.div_ceil(1_000),
	);
}
