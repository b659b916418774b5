//! What a runtime plugs into the pallet.

use crate::{EpochIndex, Member};
use core::marker::PhantomData;
use frame_support::{
	traits::{Get, Randomness},
	weights::Weight,
};
use sp_runtime::traits::AtLeast32BitUnsigned;

/// Says when epochs end.
pub trait EpochSchedule<BlockNumber> {
	/// Whether the pallet starts each epoch itself. If not, another pallet calls
	/// [`Pallet::start_epoch`](crate::Pallet::start_epoch), after this pallet's hook.
	const SELF_DRIVEN: bool;

	/// Whether a new epoch starts in block `now`. The pallet does no heavy work in that block.
	fn turns_at(now: BlockNumber) -> bool;
}

/// Epochs of `Length` blocks, for a runtime without sessions.
pub struct Periodic<Length>(PhantomData<Length>);

impl<BlockNumber: AtLeast32BitUnsigned, Length: Get<u32>> EpochSchedule<BlockNumber>
	for Periodic<Length>
{
	const SELF_DRIVEN: bool = true;

	fn turns_at(now: BlockNumber) -> bool {
		Length::get() > 0 && (now % Length::get().into()).is_zero()
	}
}

/// A listener. It is told of committees when an epoch turns, in the order of the methods here.
pub trait CommitteeHooks<AccountId> {
	/// `members` sat in `epoch`, which is now over.
	fn on_epoch_end(_epoch: EpochIndex, _members: &[Member<AccountId>]) {}

	/// A new committee sits from `epoch`, which is now starting.
	fn on_seated(_epoch: EpochIndex, _members: &[Member<AccountId>]) {}

	/// A new committee will sit from `epoch`, the next one.
	fn on_queued(_epoch: EpochIndex, _members: &[Member<AccountId>]) {}

	/// The most that all three weigh together, for committees of `seats` members.
	fn weight(seats: u32) -> Weight;
}

#[impl_trait_for_tuples::impl_for_tuples(8)]
impl<AccountId> CommitteeHooks<AccountId> for Tuple {
	fn on_epoch_end(epoch: EpochIndex, members: &[Member<AccountId>]) {
		for_tuples!( #( Tuple::on_epoch_end(epoch, members); )* );
	}

	fn on_seated(epoch: EpochIndex, members: &[Member<AccountId>]) {
		for_tuples!( #( Tuple::on_seated(epoch, members); )* );
	}

	fn on_queued(epoch: EpochIndex, members: &[Member<AccountId>]) {
		for_tuples!( #( Tuple::on_queued(epoch, members); )* );
	}

	fn weight(seats: u32) -> Weight {
		let mut sum = Weight::zero();
		for_tuples!( #( sum.saturating_accrue(Tuple::weight(seats)); )* );
		sum
	}
}

/// Fits a randomness source that always has an output to `Config::Randomness`.
pub struct AlwaysSome<Source>(PhantomData<Source>);

impl<Output, BlockNumber, Source: Randomness<Output, BlockNumber>>
	Randomness<Option<Output>, BlockNumber> for AlwaysSome<Source>
{
	fn random(subject: &[u8]) -> (Option<Output>, BlockNumber) {
		let (output, known_since) = Source::random(subject);
		(Some(output), known_since)
	}
}
