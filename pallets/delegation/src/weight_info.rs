//! What has to be measured.

use frame_support::weights::Weight;

/// Weights of the calls, and of the work for `pallet-sortition`. None grows with the delegators.
pub trait WeightInfo {
	/// The call.
	fn delegate() -> Weight;
	/// The call, and `leave`.
	fn undelegate() -> Weight;
	/// The call, without the search for the candidate's seats.
	fn withdraw() -> Weight;
	/// The call.
	fn claim() -> Weight;
	/// The call, and `set_open`.
	fn set_commission() -> Weight;
	/// The call.
	fn cancel_undelegate() -> Weight;
	/// The call.
	fn compound() -> Weight;
	/// The call, and `set_compounding`.
	fn settle() -> Weight;
	/// Finding the backing of each seat that binds a candidate's stake.
	fn subtract_backing() -> Weight;
	/// Sharing one payment.
	fn share_pay() -> Weight;
	/// Sharing one slash.
	fn share_slash() -> Weight;
	/// Removing a pool that is no longer needed.
	fn close_pool() -> Weight;
}
