//! One block's state, as seen from this node's keystore.

use super::standing::{Held, Seat};
use crate::components::Client;
use codec::DecodeAll;
use pallet_session::{KeyOwner, NextKeys, QueuedKeys};
use pallet_sortition::{CandidateView, Committee, EpochIndex, Member, Release, Wait, Waits};
use sc_client_api::{StorageKey, StorageProvider};
use sortition_runtime::{opaque::Block, AccountId, BlockNumber, Hash, Runtime, SessionKeys};
use sortition_runtime_api::{SortitionApi, SortitionFundsApi};
use sp_api::{ApiExt, ProvideRuntimeApi};
use sp_consensus_babe::BabeApi;
use sp_consensus_grandpa::GrandpaApi;
use sp_core::{crypto::key_types::BABE, ByteArray};
use sp_io::hashing::twox_128;
use sp_keystore::KeystorePtr;
use sp_runtime::RuntimeAppPublic;
use std::error::Error;

pub type Result<T, E = Box<dyn Error>> = std::result::Result<T, E>;

pub struct View<'a> {
	pub client: &'a Client,
	pub keystore: &'a KeystorePtr,
	pub at: Hash,
}

impl View<'_> {
	pub fn committee(&self) -> Result<Option<Committee<AccountId, BlockNumber>>> {
		Ok(self.client.runtime_api().committee(self.at, None)?.ok())
	}

	pub fn candidate(&self, account: &AccountId) -> Result<Option<CandidateView>> {
		Ok(self.client.runtime_api().candidate(self.at, account.clone())?)
	}

	/// It is empty if the runtime is too old to say.
	pub fn releases(&self, account: &AccountId) -> Result<Vec<Release>> {
		let api = self.client.runtime_api();
		match api.api_version::<dyn SortitionFundsApi<Block, AccountId>>(self.at)? {
			Some(_) => Ok(api.releases(self.at, account.clone())?),
			None => Ok(Vec::new()),
		}
	}

	/// The end of the account's wait, if that is after `epoch`.
	pub fn wait_until(&self, account: &AccountId, epoch: EpochIndex) -> Result<Option<EpochIndex>> {
		let wait: Option<Wait> = self.stored(Waits::<Runtime>::hashed_key_for(account))?;
		Ok(wait.map(|wait| wait.until).filter(|until| epoch < *until))
	}

	/// The authority lists are in the members' order.
	pub fn seats_now(&self, members: &[Member<AccountId>]) -> Result<Vec<Seat>> {
		let api = self.client.runtime_api();
		let babe = api.current_epoch(self.at)?.authorities;
		let grandpa = api.grandpa_authorities(self.at)?;
		let pending = ["Grandpa", "PendingChange"].map(|name| twox_128(name.as_bytes())).concat();
		let is_change_pending = self.client.storage(self.at, &StorageKey(pending))?.is_some();
		let weights = members.iter().map(|member| member.weight);
		let voters = voters_of(weights, &grandpa, is_change_pending);

		let seats = members.iter().zip(&babe).enumerate().map(|(position, (member, (key, _)))| {
			let babe = self.holds(key);
			let grandpa_key = voters.and_then(|voters| voters.get(position));
			let grandpa = grandpa_key.map_or(babe, |(key, _)| self.holds(key));
			Seat { account: member.account.clone(), held: Held { babe, grandpa } }
		});
		Ok(seats.collect())
	}

	/// No runtime API gives the next GRANDPA keys, so they come from `pallet-session`'s storage.
	pub fn seats_next(&self) -> Result<Vec<Seat>> {
		let queued: Vec<(AccountId, SessionKeys)> =
			self.stored(QueuedKeys::<Runtime>::hashed_key().into())?.ok_or("no keys are queued")?;
		let seat = |(account, keys)| Seat { account, held: self.held(&keys) };
		Ok(queued.into_iter().map(seat).collect())
	}

	/// The keys that the account set last.
	pub fn registered_keys(&self, account: &AccountId) -> Result<Option<SessionKeys>> {
		self.stored(NextKeys::<Runtime>::hashed_key_for(account))
	}

	/// The account that has registered this node's keys, if exactly one has.
	pub fn sole_key_owner(&self) -> Result<Option<AccountId>> {
		let owner = |key: &sp_core::sr25519::Public| {
			let key = KeyOwner::<Runtime>::hashed_key_for((BABE, ByteArray::to_raw_vec(key)));
			self.stored::<AccountId>(key).transpose()
		};
		let keys = self.keystore.sr25519_public_keys(BABE);
		let mut owners = keys.iter().filter_map(owner).take(2).collect::<Result<Vec<_>>>()?;
		Ok(owners.pop().filter(|_| owners.is_empty()))
	}

	pub fn held(&self, keys: &SessionKeys) -> Held {
		Held { babe: self.holds(&keys.babe), grandpa: self.holds(&keys.grandpa) }
	}

	fn holds<Key: RuntimeAppPublic>(&self, key: &Key) -> bool {
		self.keystore.has_keys(&[(key.to_raw_vec(), Key::ID)])
	}

	fn stored<Value: DecodeAll>(&self, key: Vec<u8>) -> Result<Option<Value>> {
		let bytes = self.client.storage(self.at, &StorageKey(key))?;
		Ok(bytes.map(|bytes| Value::decode_all(&mut bytes.0.as_slice())).transpose()?)
	}
}

/// GRANDPA's list, unless it is that of another committee than the one with these `weights`. It is
/// while a forced change is pending, and if that change made it miss one.
fn voters_of<Key>(
	weights: impl IntoIterator<Item = u64>,
	grandpa: &[(Key, u64)],
	is_change_pending: bool,
) -> Option<&[(Key, u64)]> {
	let has_the_weights = grandpa.iter().map(|(_, weight)| *weight).eq(weights);
	(has_the_weights && !is_change_pending).then_some(grandpa)
}

#[cfg(test)]
mod tests {
	use super::voters_of;

	#[test]
	fn the_voters_of_another_committee_raise_no_alert() {
		let grandpa = [("first", 5), ("second", 5)];
		assert_eq!(voters_of([5, 5], &grandpa, false), Some(&grandpa[..]));
		assert_eq!(voters_of([6, 4], &grandpa, false), None);
		assert_eq!(voters_of([5, 5], &grandpa, true), None, "equal votes fit any committee");
	}
}
