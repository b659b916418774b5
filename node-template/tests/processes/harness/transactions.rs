//! Signs and submits transactions.

use super::Chain;
use codec::Encode;
use jsonrpsee::{core::client::SubscriptionClientT, rpc_params};
use serde_json::Value;
use sortition_runtime::{signed_extension, AccountId, Runtime, RuntimeCall, UncheckedExtrinsic};
use sp_core::Bytes;
use sp_keyring::Sr25519Keyring;
use sp_runtime::generic::{Era, SignedPayload};

impl Chain {
	/// Returns once the call is in a block. The caller checks that it had its effect.
	pub async fn submit(&self, signer: Sr25519Keyring, call: impl Into<RuntimeCall>) {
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
			if status.get("inBlock").is_some() {
				return;
			}
		}
	}

	/// Submits `call` as root. Alice holds the sudo key.
	pub async fn sudo(&self, call: impl Into<RuntimeCall>) {
		let sudo = pallet_sudo::Call::<Runtime>::sudo { call: Box::new(call.into()) };
		self.submit(Sr25519Keyring::Alice, sudo).await;
	}
}
