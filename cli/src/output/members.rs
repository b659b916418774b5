//! A committee's members, by name.

use super::{
	format::{amount, percent, vote, Round},
	Table,
};
use serde::Serialize;
use sortition_rpc_types::Decimal;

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
