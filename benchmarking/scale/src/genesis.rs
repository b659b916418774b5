//! The first state of a chain with many candidates.

use anyhow::{anyhow, Result};
use codec::{Decode, Encode};
use pallet_sortition::Parameters;
use sortition_runtime::{
	AccountId, RuntimeGenesisConfig, SessionKeys, BABE_GENESIS_EPOCH_CONFIG, UNIT,
};
use sp_io::hashing::blake2_256;
use sp_keyring::{Ed25519Keyring, Sr25519Keyring};
use sp_runtime::{BuildStorage, Storage};

/// The smallest stake, which sends the transactions.
pub const SENDER: Sr25519Keyring = Sr25519Keyring::Alice;
/// The largest stake.
pub const LARGEST: Sr25519Keyring = Sr25519Keyring::Bob;
/// The GRANDPA key of the largest stake, which sits at genesis.
pub const OFFENDER: Ed25519Keyring = Ed25519Keyring::Bob;

/// How the stake is spread. The smallest is 1,000 tokens.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stakes {
	/// Evenly up to twice the smallest, so that a draw's picks share the fewest pages.
	NearlyEqual,
	/// The k-th largest is the largest over k.
	Skewed,
}

impl Stakes {
	fn at(self, rank: u32, candidates: u32) -> u128 {
		let (rank, candidates, smallest) = (u128::from(rank), u128::from(candidates), 1_000 * UNIT);
		match self {
			Self::NearlyEqual => smallest + smallest * rank / candidates,
			Self::Skewed => smallest * candidates / (candidates - rank),
		}
	}
}

pub fn build(candidates: u32, seats: u32, stakes: Stakes) -> Result<Storage> {
	describe(candidates, seats, stakes)?.build_storage().map_err(|error| anyhow!(error))
}

pub fn describe(candidates: u32, seats: u32, stakes: Stakes) -> Result<RuntimeGenesisConfig> {
	let mut config = RuntimeGenesisConfig::default();
	config.babe.epoch_config = BABE_GENESIS_EPOCH_CONFIG;
	config.sortition.parameters = Some(Parameters::new(seats, 1, UNIT));
	for rank in 0..candidates {
		let id = blake2_256(&rank.encode());
		let (who, voting_key): (AccountId, [u8; 32]) = match rank {
			0 => (SENDER.into(), id),
			_ if rank + 1 == candidates => (LARGEST.into(), OFFENDER.to_raw_public()),
			_ => (id.into(), id),
		};
		let keys = SessionKeys::decode(&mut &[id, voting_key].concat()[..])?;
		let stake = stakes.at(rank, candidates);
		config.balances.balances.push((who.clone(), 2 * stake));
		config.sortition.stakers.push((who.clone(), stake));
		config.session.keys.push((who.clone(), who, keys));
	}
	Ok(config)
}
