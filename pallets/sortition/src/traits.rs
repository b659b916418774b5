//! What a runtime plugs into the pallet.

use crate::{Binding, DrawIndex, EpochIndex, Member, Stake};
use core::marker::PhantomData;
use frame_support::{
	traits::{Get, Randomness},
	weights::Weight,
};
use sp_runtime::{traits::AtLeast32BitUnsigned, ArithmeticError, DispatchError};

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

/// What the listener that backs candidates is asked to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BackingWork {
	/// [`CommitteeHooks::subtract_backing`].
	LookUp,
	/// [`CommitteeHooks::share_pay`].
	Pay,
	/// [`CommitteeHooks::share_slash`].
	Slash,
	/// [`CommitteeHooks::on_ledger_closed`].
	Close,
}

/// A listener. It is told of committees when an epoch turns, in the order of the first three methods.
///
/// One listener may also put other accounts' funds behind candidates, with
/// [`Pallet::set_backing`](crate::Pallet::set_backing). The methods after `weight` are for that one.
pub trait CommitteeHooks<AccountId> {
	/// Whether this listener backs candidates.
	const BACKS_CANDIDATES: bool = false;

	/// `members` sat in `epoch`, which is now over.
	fn on_epoch_end(_epoch: EpochIndex, _members: &[Member<AccountId>]) {}

	/// A new committee sits from `epoch`, which is now starting.
	fn on_seated(_epoch: EpochIndex, _members: &[Member<AccountId>]) {}

	/// A new committee will sit from `epoch`, the next one.
	fn on_queued(_epoch: EpochIndex, _members: &[Member<AccountId>]) {}

	/// The most that all three weigh together, for committees of `seats` members.
	fn weight(seats: u32) -> Weight;

	/// Reduces each of `bindings` to the candidate's own part of it.
	fn subtract_backing(_who: &AccountId, _bindings: &mut [Binding]) {}

	/// The seat of `who` earns `amount` in `epoch`, the current one. Returns the part that its backers
	/// are now owed. The rest is minted for `who`.
	fn share_pay(
		_who: &AccountId,
		_epoch: EpochIndex,
		_amount: Stake,
	) -> Result<Stake, DispatchError> {
		Ok(0)
	}

	/// The seat that `who` won in `draw` with `stake` is slashed by `amount`. Returns the part that
	/// falls on its backers.
	fn share_slash(
		_who: &AccountId,
		_draw: DrawIndex,
		_stake: Stake,
		_amount: Stake,
	) -> Result<Stake, DispatchError> {
		Ok(0)
	}

	/// `who` has no stake any more, not even unbonding or in the index.
	fn on_ledger_closed(_who: &AccountId) {}

	/// The most that one call of those four weighs.
	fn backing_weight(_work: BackingWork) -> Weight {
		Weight::zero()
	}
}

#[impl_trait_for_tuples::impl_for_tuples(8)]
impl<AccountId> CommitteeHooks<AccountId> for Tuple {
	const BACKS_CANDIDATES: bool = {
		let mut any = false;
		for_tuples!( #( any |= Tuple::BACKS_CANDIDATES; )* );
		any
	};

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

	fn subtract_backing(who: &AccountId, bindings: &mut [Binding]) {
		for_tuples!( #( Tuple::subtract_backing(who, bindings); )* );
	}

	fn share_pay(
		who: &AccountId,
		epoch: EpochIndex,
		amount: Stake,
	) -> Result<Stake, DispatchError> {
		let mut shared = 0;
		for_tuples!( #( shared = add(shared, Tuple::share_pay(who, epoch, amount)?)?; )* );
		Ok(shared)
	}

	fn share_slash(
		who: &AccountId,
		draw: DrawIndex,
		stake: Stake,
		amount: Stake,
	) -> Result<Stake, DispatchError> {
		let mut shared = 0;
		for_tuples!( #( shared = add(shared, Tuple::share_slash(who, draw, stake, amount)?)?; )* );
		Ok(shared)
	}

	fn on_ledger_closed(who: &AccountId) {
		for_tuples!( #( Tuple::on_ledger_closed(who); )* );
	}

	fn backing_weight(work: BackingWork) -> Weight {
		let mut sum = Weight::zero();
		for_tuples!( #( sum.saturating_accrue(Tuple::backing_weight(work)); )* );
		sum
	}
}

fn add(one: Stake, other: Stake) -> Result<Stake, ArithmeticError> {
	one.checked_add(other).ok_or(ArithmeticError::Overflow)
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
