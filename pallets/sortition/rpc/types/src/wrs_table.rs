//! A node's progress with a WRS table.

use crate::Hex32;
use serde::{Deserialize, Serialize};

/// One node's own work on a WRS table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WrsTable {
	/// The hash of the stakes, seats and α that the table is for.
	pub inputs: Hex32,
	/// Whether the chain is waiting for this table.
	pub awaited: bool,
	/// `pending`, `building`, `ready` or `failed`.
	pub status: String,
	/// The share of the work that is done.
	pub progress: f64,
	/// The finished table's α.
	pub alpha: Option<f64>,
	/// The hash that members attest to.
	pub hash: Option<Hex32>,
	/// The finished table, SCALE-encoded, as `0x` and hex digits.
	pub table: Option<String>,
	/// Why no table can be built.
	pub error: Option<String>,
}
