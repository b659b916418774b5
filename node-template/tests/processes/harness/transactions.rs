//! Signs and submits transactions.

use super::Chain;
use codec::{DecodeAll, Encode};
use frame_system::EventRecord;
use jsonrpsee::{core::client::SubscriptionClientT, rpc_params};
use serde_json::Value;
use sortition_runtime::{
	signed_extension, AccountId, Hash, Runtime, RuntimeCall, RuntimeEvent, SessionKeys,
	UncheckedExtrinsic,
};
use sp_core::Bytes;
use sp_keyring::Sr25519Keyring;
use sp_runtime::{
	generic::{Era, SignedPayload},
	DispatchResult,
};

impl Chain {
	/// Returns the block that took the call. The caller checks that it had its effect.
	pub async fn submit(&self, signer: Sr25519Keyring, call: impl Into<RuntimeCall>) -> Hash {
		let (account, call): (AccountId, RuntimeCall) = (signer.to_account_id(), call.into());
		let nonce = self.ask("system_accountNextIndex", rpc_params![&account]).await;
		let extension = signed_extension(nonce, Era::Immortal);

		// The extensions read what they sign from storage, and need only the genesis hash there.
		let genesis = self.hash(0).await;
		let signature = sp_io::TestExternalities::default().execute_with(|| {
			frame_system::BlockHash::<Runtime>::insert(0, genesis);
			let payload = SignedPayload::new(call.clone(), extension.clone()).unwrap();
			payload.using_encoded(|payload| signer.sign(payload))
		});
		let signed =
			UncheckedExtrinsic::new_signed(call, account.into(), signature.into(), extension);

		let params = rpc_params![Bytes(signed.encode())];
		let watch = self.client.subscribe(
			"author_submitAndWatchExtrinsic",
			params,
			"author_unwatchExtrinsic",
		);
		let mut statuses = watch.await.unwrap();
		loop {
			let status = tokio::time::timeout(super::PATIENCE, statuses.next()).await;
			let status: Value = status.expect("no block took the call").unwrap().unwrap();
			assert!(status != "invalid" && status != "dropped", "the call was {status}");
			if let Some(block) = status.get("inBlock") {
				return serde_json::from_value(block.clone()).unwrap();
			}
		}
	}

	/// Has the node make session keys for `owner`, and returns the call that registers them.
	pub async fn rotate_keys(&self, owner: Sr25519Keyring) -> pallet_session::Call<Runtime> {
		let owner = Bytes(owner.to_raw_public_vec());
		let new: Value = self.ask("author_rotateKeysWithOwner", rpc_params![owner]).await;
		let field = |name: &str| new[name].as_str().unwrap().parse::<Bytes>().unwrap().0;
		let keys = SessionKeys::decode_all(&mut field("keys").as_slice()).unwrap();
		pallet_session::Call::set_keys { keys, proof: field("proof") }
	}

	/// Submits `call` as root, and returns what it came to. Alice holds the sudo key.
	pub async fn sudo(&self, call: impl Into<RuntimeCall>) -> DispatchResult {
		let sudo = pallet_sudo::Call::<Runtime>::sudo { call: Box::new(call.into()) };
		let events = self.events(self.submit(Sr25519Keyring::Alice, sudo).await).await;
		let outcome = |event| match event {
			RuntimeEvent::Sudo(pallet_sudo::Event::Sudid { sudo_result }) => Some(sudo_result),
			_ => None,
		};
		events.into_iter().find_map(outcome).unwrap()
	}

	pub async fn events(&self, at: Hash) -> Vec<RuntimeEvent> {
		let key =
			["System", "Events"].map(|name| sp_io::hashing::twox_128(name.as_bytes())).concat();
		let events: Bytes = self.ask("state_getStorage", rpc_params![Bytes(key), at]).await;
		let records = Vec::<EventRecord<RuntimeEvent, Hash>>::decode_all(&mut &events[..]).unwrap();
		records.into_iter().map(|record| record.event).collect()
	}
}
