//! One module for each subcommand.

pub mod analyze;
pub mod completions;
pub mod draw;
pub mod simulate;
pub mod verify;
pub mod watch;

use crate::output::{
	format::{amount, percent, vote, Round},
	Table,
};
use serde::Serialize;
use sortition_algorithms::Algorithm;
use sortition_rpc_types::Decimal;

/// A seat, with its member's name.
#[derive(Serialize)]
pub struct NamedSeat {
	pub id: String,
	pub stake: Decimal<u128>,
	pub weight: Decimal<u64>,
}

/// A committee, largest stake first. `seats` is in the opposite order.
pub fn members_table(seats: &[NamedSeat], decimals: u32) -> Table {
	let mut table = Table::new(&["member", "stake", "weight", "vote"], 1);
	for NamedSeat { id, stake, weight } in seats.iter().rev() {
		let share = percent(vote(weight.0), Round::Nearest);
		table.push([id.clone(), amount(stake.0, decimals), weight.0.to_string(), share]);
	}
	table
}

/// The algorithms that were asked for, or all of them, in their usual order.
fn chosen(asked: &[Algorithm]) -> Vec<Algorithm> {
	Algorithm::ALL.into_iter().filter(|one| asked.is_empty() || asked.contains(one)).collect()
}
