//! Taking over from `pallet-collator-selection`.
//!
//! The old pallet is gone from the runtime by now, so its storage is read by name.

use crate::{
	Config, CurrencyOf, Error, Event, Migrating, Pallet, Reserved, Sortition, WeightInfo as _,
	Weights, MAX_RESERVED_SHARE,
};
use alloc::vec::Vec;
use codec::DecodeAll;
use frame_support::{
	defensive,
	pallet_prelude::*,
	storage::{storage_prefix, unhashed, with_storage_layer},
	traits::{
		fungible::Inspect,
		tokens::{Fortitude, Preservation},
		PalletInfoAccess, ReservableCurrency, STORAGE_VERSION_STORAGE_KEY_POSTFIX,
	},
};
use frame_system::RawOrigin;
use pallet_sortition::{
	BalanceOf, CurrentParameters, MinTotalStake, Parameters, Stake, WeightInfo as _,
};
use sp_runtime::{PerThing, Perbill, Rounding, Saturating};

/// The index follows more joins than this in a block, so it has them all when the draws start.
const BONDS_PER_BLOCK: usize = 10;
/// How many entries of `LastAuthoredBlock` are removed in a block.
const REMOVALS_PER_BLOCK: u32 = 50;
/// What FRAME's benchmarks allow for the proof of one entry of a map, beside its value.
const PROOF_PER_ENTRY: u64 = 2_600;

/// A way to take a running chain's collators over. The pallet's hooks drive it.
pub trait Migration {
	/// Runs at every upgrade, and returns its weight.
	fn start() -> Weight {
		Weight::zero()
	}

	/// Runs in every block that turns no session, and returns its weight.
	fn step() -> Weight {
		Weight::zero()
	}

	/// Checks its own constants, for `integrity_test`.
	fn check_config() -> Result<(), &'static str> {
		Ok(())
	}
}

impl Migration for () {}

/// Makes the invulnerables of `pallet-collator-selection` reserved collators, and its bonds stakes.
///
/// `OldPallet` is that pallet's name in the runtime, and `Bonds` its currency, which must also be the
/// one that is staked. `First` are the parameters of the draws, unless some are set already.
///
/// Bonds move ten a block, and no draw starts until all have. From then on a draw needs half as much stake
/// as was bonded, until governance sets another least total. The sitting collators stay until the first
/// committee replaces them. Where the old pallet has no storage, or no more, this does nothing.
pub struct FromCollatorSelection<T, OldPallet, Bonds, First>(
	PhantomData<(T, OldPallet, Bonds, First)>,
);

/// An entry of `CandidateList`. The list is in ascending order of bond.
type Bond<T> = (<T as frame_system::Config>::AccountId, BalanceOf<T>);

impl<T, OldPallet, Bonds, First> Migration for FromCollatorSelection<T, OldPallet, Bonds, First>
where
	T: Config,
	OldPallet: Get<&'static str>,
	Bonds: ReservableCurrency<T::AccountId, Balance = BalanceOf<T>>,
	First: Get<Parameters>,
{
	fn start() -> Weight {
		let items = ["Invulnerables", "CandidateList", "Candidates"];
		let size: u64 = items.into_iter().map(Self::size_of).sum();
		let looking = Self::entries_weight(4).saturating_add(Weight::from_parts(0, size));
		if size == 0 || Migrating::<T>::exists() {
			return looking;
		}
		if let Err(cause) = with_storage_layer(Self::take_over) {
			Pallet::<T>::deposit_event(Event::MigrationRefused { cause });
		}
		looking
			.saturating_add(Self::entries_weight(6))
			.saturating_add(Weights::<T>::set_reserved(T::MaxReserved::get()))
	}

	fn step() -> Weight {
		let looking = T::DbWeight::get().reads(1);
		let Some(min_total_stake) = Migrating::<T>::get() else { return looking };
		let working = match Self::read::<Vec<Bond<T>>>("CandidateList") {
			Ok(bonds) if bonds.is_empty() => Self::clear_up(min_total_stake),
			Ok(bonds) => Self::move_some(bonds),
			Err(_) => {
				defensive!("the old candidates decoded when the migration started");
				Weight::zero()
			}
		};
		looking.saturating_add(working)
	}

	fn check_config() -> Result<(), &'static str> {
		// It is always undone.
		let tried = with_storage_layer(|| -> Result<(), DispatchError> {
			Sortition::<T>::configure(First::get())?;
			Err(DispatchError::Exhausted)
		});
		ensure!(
			tried == Err(DispatchError::Exhausted),
			"the migration's first parameters are refused by pallet-sortition"
		);
		Ok(())
	}
}

impl<T, OldPallet, Bonds, First> FromCollatorSelection<T, OldPallet, Bonds, First>
where
	T: Config,
	OldPallet: Get<&'static str>,
	Bonds: ReservableCurrency<T::AccountId, Balance = BalanceOf<T>>,
	First: Get<Parameters>,
{
	fn take_over() -> DispatchResult {
		// Before version 2, bonds were listed there. Going on would leave them reserved for good.
		ensure!(
			Self::read::<Vec<Bond<T>>>("Candidates")?.is_empty(),
			Error::<T>::UnreadableOldStorage
		);
		let bonds: Vec<Bond<T>> = Self::read("CandidateList")?;
		let invulnerables: Vec<T::AccountId> = Self::read("Invulnerables")?;
		let desired_candidates: u32 = Self::read("DesiredCandidates")?;
		if !CurrentParameters::<T>::exists() {
			Sortition::<T>::configure(First::get())?;
		}
		// If many bonds are returned, a few small newcomers must not get every slot.
		let bonded = (bonds.iter())
			.try_fold(0, |sum: Stake, (_, bond)| sum.checked_add((*bond).try_into().ok()?))
			.ok_or(Error::<T>::UnreadableOldStorage)?;
		Migrating::<T>::put(MinTotalStake::<T>::get().max(bonded / 2));
		// Or the first few to be moved would be drawn alone.
		Sortition::<T>::require_total_stake(Stake::MAX);
		Self::reserve(invulnerables, u64::from(desired_candidates).min(bonds.len() as u64));
		for item in ["Invulnerables", "Candidates", "DesiredCandidates", "CandidacyBond"] {
			unhashed::kill(&Self::key(item));
		}
		Ok(())
	}

	/// Each invulnerable keeps the share that it had beside the `sitting` candidates, as far as there is
	/// room.
	fn reserve(invulnerables: Vec<T::AccountId>, sitting: u64) {
		let count = invulnerables.len() as u64;
		let had = Perbill::from_rational(1, (count + sitting).max(1));
		let room = MAX_RESERVED_SHARE / count.clamp(1, T::MaxReserved::get().max(1).into()) as u32;
		let one_entry = Perbill::from_rational_with_rounding(1, T::ListLength::get(), Rounding::Up);
		let share = had.min(room).max(one_entry.unwrap_or(Perbill::one()));

		let mut reserved = Reserved::<T>::get().into_inner();
		for who in invulnerables {
			reserved.push((who, share));
			if Pallet::<T>::check_shares(&reserved).is_err() {
				let left_out = reserved.pop().map(|(who, _)| Event::InvulnerableLeftOut { who });
				left_out.into_iter().for_each(Pallet::<T>::deposit_event);
			}
		}
		Pallet::<T>::store_reserved(reserved);
	}

	/// Moves the largest bonds first, so that a full index keeps those. Returns its weight.
	fn move_some(mut bonds: Vec<Bond<T>>) -> Weight {
		let listing = Weight::from_parts(0, bonds.encoded_size() as u64);
		let batch = bonds.split_off(bonds.len().saturating_sub(BONDS_PER_BLOCK));
		unhashed::put(&Self::key("CandidateList"), &bonds);
		// Freeing a bond touches no more than joining does.
		let one = <T as pallet_sortition::Config>::WeightInfo::join()
			.saturating_mul(2)
			.saturating_add(Sortition::<T>::entrants_weight());
		let moving = one.saturating_mul(batch.len() as u64);
		batch.into_iter().rev().for_each(Self::move_one);
		moving.saturating_add(listing).saturating_add(Self::entries_weight(1))
	}

	fn move_one((who, bond): Bond<T>) {
		// Another pallet may have slashed a part of what was reserved.
		let amount = bond.saturating_sub(Bonds::unreserve(&who, bond));
		// A hold must leave the existential deposit free.
		let spare =
			CurrencyOf::<T>::reducible_balance(&who, Preservation::Protect, Fortitude::Force);
		let origin = RawOrigin::Signed(who.clone()).into();
		let joined = with_storage_layer(|| Sortition::<T>::join(origin, amount.min(spare)));
		if let Err(cause) = joined {
			Pallet::<T>::deposit_event(Event::BondReturned { who, amount, cause });
		}
	}

	/// Removes what is left of the old pallet, and then lets the draws start. Returns its weight.
	fn clear_up(min_total_stake: Stake) -> Weight {
		let authors = Self::key("LastAuthoredBlock");
		let removal = unhashed::clear_prefix(&authors, Some(REMOVALS_PER_BLOCK), None);
		if removal.maybe_cursor.is_none() {
			unhashed::kill(&Self::key("CandidateList"));
			// A runtime may have given this pallet the old one's name.
			let name = OldPallet::get();
			if name != <Pallet<T> as PalletInfoAccess>::name() {
				unhashed::kill(&storage_prefix(
					name.as_bytes(),
					STORAGE_VERSION_STORAGE_KEY_POSTFIX,
				));
			}
			Migrating::<T>::kill();
			// Governance may have set another since the upgrade.
			if MinTotalStake::<T>::get() == Stake::MAX {
				Sortition::<T>::require_total_stake(min_total_stake);
			}
			Pallet::<T>::deposit_event(Event::MigrationFinished);
		}
		Self::entries_weight(u64::from(REMOVALS_PER_BLOCK) + 4)
	}

	fn key(item: &str) -> [u8; 32] {
		storage_prefix(OldPallet::get().as_bytes(), item.as_bytes())
	}

	fn size_of(item: &str) -> u64 {
		sp_io::storage::read(&Self::key(item), &mut [], 0).map_or(0, u64::from)
	}

	/// The old pallet reads an absent item as its default.
	fn read<Value: Decode + Default>(item: &str) -> Result<Value, Error<T>> {
		let Some(bytes) = unhashed::get_raw(&Self::key(item)) else { return Ok(Value::default()) };
		Value::decode_all(&mut bytes.as_slice()).map_err(|_| Error::UnreadableOldStorage)
	}

	/// Reading and writing this many small items.
	fn entries_weight(entries: u64) -> Weight {
		let proof = Weight::from_parts(0, entries * PROOF_PER_ENTRY);
		T::DbWeight::get().reads_writes(entries, entries).saturating_add(proof)
	}
}
