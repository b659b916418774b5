//! What the offchain worker keeps in a node's persistent offchain storage.
//!
//! That storage is shared by all forks, so each item is keyed by the hash of the table's inputs.
//! A table built for one fork is then never found from another with different stakes.

use crate::Hash32;
use codec::{Decode, Encode};
use sortition_algorithms::{wrs::Table, Error};
use sp_std::vec::Vec;

/// Holds a `Vec<Hash32>`: the inputs that have anything stored, latest last.
pub const RECENT_KEY: &[u8] = b"sortition/wrs/v1/recent";
pub(crate) const LOCK_KEY: &[u8] = b"sortition/wrs/v1/lock";

/// Holds the [`LocalTable`] for `inputs`.
pub fn table_key(inputs: &Hash32) -> Vec<u8> {
	[b"sortition/wrs/v1/table/".as_slice(), inputs].concat()
}

/// Holds the unfinished builder for `inputs`, apart from the table so that clients need not read it.
pub(crate) fn builder_key(inputs: &Hash32) -> Vec<u8> {
	[b"sortition/wrs/v1/builder/".as_slice(), inputs].concat()
}

/// How far this node is with one table.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode)]
pub enum LocalTable {
	/// Work has begun.
	Building {
		/// The steps that are done.
		done: u32,
		/// The steps in all.
		total: u32,
	},
	/// The table is finished.
	Ready(Table),
	/// WRS cannot serve these inputs.
	Failed(Error),
}

/// The hash that members attest to, given the table's SCALE encoding.
pub fn table_hash(encoded: &[u8]) -> Hash32 {
	sp_io::hashing::blake2_256(encoded)
}
