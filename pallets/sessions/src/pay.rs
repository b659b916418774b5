//! Income for work that was done.

use crate::{author::true_author, SessionRuntime, Sortition};
use frame_support::{pallet_prelude::*, traits::fungible::Mutate};
use frame_system::pallet_prelude::BlockNumberFor;
use pallet_sortition::BalanceOf;

/// Mints `Reward` for the author of each block and its delegators. Name it in
/// `pallet_authorship::Config::EventHandler`.
///
/// An absent member earns nothing, however it splits its stake. Nor does one that was slashed since
/// the freeze that won it its seat. `Reward` may read one item of storage.
pub struct PayByBlock<T, Reward>(PhantomData<(T, Reward)>);

impl<T, Reward> pallet_authorship::EventHandler<T::AccountId, BlockNumberFor<T>>
	for PayByBlock<T, Reward>
where
	T: SessionRuntime + pallet_sortition::Config<Currency: Mutate<T::AccountId>>,
	Reward: Get<BalanceOf<T>>,
{
	fn note_author(named: T::AccountId) {
		if let Some(author) = true_author::<T>(named) {
			Sortition::<T>::pay_author(&author, Reward::get());
		}
		let weight =
			Sortition::<T>::pay_author_weight().saturating_add(T::DbWeight::get().reads(1));
		frame_system::Pallet::<T>::register_extra_weight_unchecked(
			weight,
			DispatchClass::Mandatory,
		);
	}
}
