//! The runtime API through which a node compares its finality with the chain's record.

use crate::FinalityView;
use codec::Codec;

sp_api::decl_runtime_apis! {
	/// Voter sets and recovery.
	pub trait FinalityApi<BlockNumber>
	where
		BlockNumber: Codec,
	{
		/// What the chain makes of a node that has finalised block `finalized`. It is answered by
		/// [`Pallet::finality`](crate::Pallet::finality), and is meant for the best block.
		fn finality(finalized: BlockNumber) -> FinalityView<BlockNumber>;
	}
}
