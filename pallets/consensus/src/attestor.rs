//! Attesting to WRS tables with a session key.

use crate::Config;
use alloc::{collections::BTreeSet, vec::Vec};
use core::marker::PhantomData;
use frame_system::offchain::{CreateAuthorizedTransaction, SubmitTransaction};
use pallet_sortition::{Call, TableAttestor};
use sp_consensus_babe::{AuthorityId, AuthoritySignature};
use sp_runtime::RuntimeAppPublic;

/// Members attest with the BABE key that they author with in this epoch.
///
/// A block's seal signs a 32-byte hash and an attestation something longer, so neither can pass
/// for the other.
pub struct BabeAttestor<T>(PhantomData<T>);

fn active_key<T: Config + pallet_babe::Config>(member: &T::AccountId) -> Option<AuthorityId> {
	let place = pallet_session::Validators::<T>::get().iter().position(|who| who == member)?;
	pallet_babe::Authorities::<T>::get().get(place).map(|(key, _)| key.clone())
}

impl<T> TableAttestor<T> for BabeAttestor<T>
where
	T: Config + pallet_babe::Config + CreateAuthorizedTransaction<Call<T>>,
{
	type Signature = AuthoritySignature;

	fn verify(member: &T::AccountId, payload: &[u8], signature: &AuthoritySignature) -> bool {
		active_key::<T>(member).is_some_and(|key| key.verify(&payload, signature))
	}

	fn sign(member: &T::AccountId, payload: &[u8]) -> Option<AuthoritySignature> {
		active_key::<T>(member)?.sign(&payload)
	}

	fn signers(mut members: Vec<T::AccountId>) -> Vec<T::AccountId> {
		let local: BTreeSet<AuthorityId> = AuthorityId::all().into_iter().collect();
		let keyed = pallet_session::Validators::<T>::get()
			.into_iter()
			.zip(pallet_babe::Authorities::<T>::get());
		let ours: BTreeSet<T::AccountId> =
			keyed.filter(|(_, (key, _))| local.contains(key)).map(|(who, _)| who).collect();
		members.retain(|member| ours.contains(member));
		members
	}

	fn submit(call: Call<T>) -> bool {
		let transaction = T::create_authorized_transaction(call.into());
		SubmitTransaction::<T, Call<T>>::submit_transaction(transaction).is_ok()
	}
}
