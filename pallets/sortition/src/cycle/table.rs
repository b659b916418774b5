//! The wait for a WRS table: which transactions about tables are valid, and what they do.

use super::state::Cycle;
use crate::{
	wrs::{local::table_hash, AdoptedTable, AwaitedTable, EncodedTable, SignatureOf},
	Attestation, Attestations, CommitteeProvider, Config, DrawIndex, Error, Event, Pallet, Quorum,
	TableAttestor, WrsTable,
};
use frame_support::pallet_prelude::*;
use frame_system::pallet_prelude::BlockNumberFor;
use sp_std::collections::btree_set::BTreeSet;

impl<T: Config> Pallet<T> {
	/// Admits one signed attestation per member, draw and epoch. The cheap checks come first.
	pub(crate) fn authorize_attestation(
		attestation: &Attestation<T::AccountId>,
		signature: &SignatureOf<T>,
	) -> TransactionValidityWithRefund {
		let Attestation { draw, epoch, member, .. } = attestation;
		let awaited = Self::awaited_for(*draw)?;
		ensure!(awaited.approved.is_none() && *epoch == Self::epoch(), InvalidTransaction::Stale);
		ensure!(Self::weight_of(member).is_some(), InvalidTransaction::BadSigner);
		ensure!(!Self::attesters().contains(member), InvalidTransaction::Stale);
		let payload = attestation.payload::<T>(&awaited.inputs);
		ensure!(T::Attestor::verify(member, &payload, signature), InvalidTransaction::BadProof);
		Self::valid_once("SortitionAttestation", (draw, epoch, member))
	}

	/// Admits the approved table, once per draw.
	pub(crate) fn authorize_table(draw: DrawIndex, table: &[u8]) -> TransactionValidityWithRefund {
		let approved = Self::awaited_for(draw)?.approved;
		ensure!(approved == Some(table_hash(table)), InvalidTransaction::BadProof);
		Self::valid_once("SortitionTable", draw)
	}

	/// The members that have attested in this epoch, to any table.
	pub(crate) fn attesters() -> BTreeSet<T::AccountId> {
		Attestations::<T>::get().into_iter().map(|(who, _)| who).collect()
	}

	fn awaited_for(draw: DrawIndex) -> Result<AwaitedTable<BlockNumberFor<T>>, InvalidTransaction> {
		let now = frame_system::Pallet::<T>::block_number();
		Cycle::<T>::phase()
			.awaited_table()
			.filter(|awaited| awaited.freeze.number == draw && now < awaited.deadline)
			.ok_or(InvalidTransaction::Stale)
	}

	/// The pool keeps one transaction per `tag`, ahead of all that pay fees.
	fn valid_once(prefix: &'static str, tag: impl Encode) -> TransactionValidityWithRefund {
		let validity = ValidTransaction::with_tag_prefix(prefix)
			.and_provides(tag)
			.priority(TransactionPriority::MAX / 2)
			.longevity(T::TableWindow::get().into())
			.build()?;
		Ok((validity, Weight::zero()))
	}

	pub(crate) fn do_attest(attestation: Attestation<T::AccountId>) -> DispatchResult {
		let Attestation { member, table, .. } = attestation;
		let awaited = Cycle::<T>::phase().awaited_table().ok_or(Error::<T>::NoTableAwaited)?;
		let mut attestations = Attestations::<T>::get().into_inner();
		attestations.push((member.clone(), table));
		let agreeing = attestations.iter().filter(|(_, attested)| *attested == table);
		let agreeing: BTreeSet<&T::AccountId> = agreeing.map(|(who, _)| who).collect();
		let agrees = |who: &T::AccountId| agreeing.contains(who);
		if Self::current().is_some_and(|members| Quorum::SUPERMAJORITY.is_met(&members, agrees)) {
			Cycle::<T>::approve_table(awaited, table);
		}
		Attestations::<T>::put(WeakBoundedVec::force_from(attestations, None));
		Self::deposit_event(Event::TableAttested { who: member, table });
		Ok(())
	}

	pub(crate) fn do_adopt(table: EncodedTable) -> DispatchResult {
		let AwaitedTable { freeze, inputs, .. } =
			Cycle::<T>::phase().awaited_table().ok_or(Error::<T>::NoTableAwaited)?;
		Self::deposit_event(Event::TableAdopted { draw: freeze.number, table: table_hash(&table) });
		WrsTable::<T>::put(AdoptedTable { inputs, table });
		Cycle::<T>::start_gathering(freeze);
		Ok(())
	}
}
