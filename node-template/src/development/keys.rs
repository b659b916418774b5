//! The keys of a development chain's candidates.

use sc_service::ChainSpec;
use sortition_runtime::{
	genesis::{self, Staker},
	Balance, SessionKeys,
};
use sp_core::{
	crypto::key_types::{BABE, GRANDPA},
	ed25519, sr25519, Pair, H256,
};
use sp_keyring::Sr25519Keyring;
use sp_keystore::{Error, KeystorePtr};

/// The chain specification's property that counts the candidates from a stake file.
pub const NUMBERED_STAKERS: &str = "numberedStakers";

/// The candidate at `position` in a stake file, counted from 1.
pub fn numbered_staker(position: u64, stake: Balance) -> Staker {
	let seed = seed(position);
	let babe = sr25519::Pair::from_seed(&seed.0).public();
	let grandpa = ed25519::Pair::from_seed(&seed.0).public();
	let keys = SessionKeys { babe: babe.into(), grandpa: grandpa.into() };
	Staker { account: babe.into(), keys, stake }
}

/// Puts the session keys of all the genesis candidates into `keystore`, in memory only.
pub fn load_keys(chain: &dyn ChainSpec, keystore: &KeystorePtr) -> Result<(), Error> {
	let numbered = chain.properties().get(NUMBERED_STAKERS).and_then(|count| count.as_u64());
	let numbered = (1..=numbered.unwrap_or(0)).map(|position| format!("{:#x}", seed(position)));
	let test_accounts = genesis::development_stakers()
		.into_iter()
		.filter_map(|staker| Some(Sr25519Keyring::from_account_id(&staker.account)?.to_seed()));
	for secret in test_accounts.chain(numbered) {
		keystore.sr25519_generate_new(BABE, Some(&secret))?;
		keystore.ed25519_generate_new(GRANDPA, Some(&secret))?;
	}
	Ok(())
}

/// A raw seed, since the keystore would stretch a phrase again for every signature.
fn seed(position: u64) -> H256 {
	H256::from_low_u64_be(position)
}
