//! The JSON that the Sortition RPC serves and the `sortition` command reads.
//!
//! A client in Rust can read replies with it, and needs no FRAME to do so.
//!
//! ```
//! use sortition_rpc_types::{Decimal, Member};
//!
//! let reply = r#"{"account": "ann", "stake": "18446744073709551617", "weight": "250"}"#;
//! let member: Member = serde_json::from_str(reply)?;
//! assert_eq!(member.stake, Decimal((1 << 64) + 1));
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! | Method | Result |
//! |---|---|
//! | `sortition_committee(epoch?, at?)` | [`Committee`] |
//! | `sortition_nextCommittee(at?)` | [`Committee`], or `null` while none is queued |
//! | `sortition_subscribeCommittees()` | a [`Notice`] of the active committee, then of each new one |
//! | `sortition_candidate(account, at?)` | [`CandidateDetails`], or `null` for an account with no stake |
//! | `sortition_delegations(account, at?)` | a list of [`Delegation`] |
//! | `sortition_candidates(epoch?, start?, limit?, at?)` | [`CandidatePage`] |
//! | `sortition_wrsTable(at?)` | [`WrsTable`], or `null` if the node has worked on none |
//!
//! A subscription notifies as `sortition_committees` and ends with
//! `sortition_unsubscribeCommittees`. Failures carry an [`error_code`]. Amounts and weights are
//! decimal strings, since JavaScript loses integers past 2^53. Later versions may add fields,
//! and values to the fields that name a status or a reason. A notice can also be read as a
//! [`Committee`], and a candidate's details as a [`Candidate`].
//!
//! For a node without these methods, [`scale`] makes the same types from `state_call`'s answers.

mod candidate;
mod committee;
mod delegation;
mod encoding;
mod guarantee;
pub mod scale;
mod succession;
mod wrs_table;

pub use candidate::{
	Candidate, CandidateDetails, CandidatePage, ListedCandidate, Release, Unbonding,
};
pub use committee::{Committee, Draw, Member, NoCommittee, Parameters, Term};
pub use delegation::{CommissionRise, Delegation};
pub use encoding::{Decimal, Hex32};
pub use guarantee::{share_rounded_down, share_rounded_up, Capture, Guarantee};
pub use succession::{Change, Follower, Gap, Notice};
pub use wrs_table::WrsTable;

/// The codes of JSON-RPC errors.
pub mod error_code {
	/// The call into the runtime failed, or a block is unknown.
	pub const RUNTIME: i32 = 7000;
	/// The epoch has left the chain's bounded history, or precedes the first committee.
	pub const EPOCH_PRUNED: i32 = 7001;
	/// The epoch's committee is not decided yet.
	pub const EPOCH_IN_FUTURE: i32 = 7002;
	/// The runtime at that block does not include the pallet.
	pub const NO_PALLET: i32 = 7003;
	/// The pallet has not seated its first committee yet.
	pub const NO_COMMITTEE: i32 = 7004;
	/// This node has discarded the state that holds the answer. An archive node has it.
	pub const STATE_PRUNED: i32 = 7005;
	/// The committee is that of genesis, which has no draw.
	pub const NOT_DRAWN: i32 = 7006;
}
