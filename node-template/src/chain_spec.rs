//! The chains that the node can start.

use sc_chain_spec::ChainSpecExtension;
use sc_service::{ChainType, GenericChainSpec, Properties};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use sortition_runtime::{UNIT, WASM_BINARY};
use sp_genesis_builder::LOCAL_TESTNET_RUNTIME_PRESET;
use sp_runtime::traits::{BlakeTwo256, Hash};

pub type ChainSpec = GenericChainSpec<Extensions>;

/// What a specification may hold beside the genesis.
#[derive(Clone, Default, Serialize, Deserialize, ChainSpecExtension)]
#[serde(rename_all = "camelCase")]
pub struct Extensions {
	/// Where `sync_state_genSyncSpec` puts a checkpoint.
	light_sync_state: sc_sync_state_rpc::LightSyncStateExtension,
}

/// The property of a development chain that tells one choice of stakes and rules from another.
pub const SETTINGS_HASH: &str = "settingsHash";

/// Where a specification comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
	Development,
	Local,
	File,
}

impl Source {
	/// What the value of `--chain` names.
	pub fn of(chain: &str) -> Self {
		match chain {
			"dev" => Self::Development,
			"" | "local" => Self::Local,
			_ => Self::File,
		}
	}
}

/// A chain of one node, from a patch to the default genesis.
pub fn development(genesis: Value, mut properties: Properties) -> Result<ChainSpec, String> {
	let settings = BlakeTwo256::hash(genesis["sortition"].to_string().as_bytes());
	properties.insert(SETTINGS_HASH.into(), format!("{settings:#x}").into());
	properties.extend(token());
	Ok(ChainSpec::builder(runtime()?, Extensions::default())
		.with_name("Sortition development")
		.with_id("dev")
		.with_chain_type(ChainType::Development)
		.with_properties(properties)
		.with_genesis_config_patch(genesis)
		.build())
}

/// A chain of six validators with the well-known test keys.
pub fn local() -> Result<ChainSpec, String> {
	Ok(ChainSpec::builder(runtime()?, Extensions::default())
		.with_name("Sortition local testnet")
		.with_id("local_testnet")
		.with_chain_type(ChainType::Local)
		.with_properties(token())
		.with_genesis_config_preset_name(LOCAL_TESTNET_RUNTIME_PRESET)
		.build())
}

pub fn from_file(path: &str) -> Result<ChainSpec, String> {
	ChainSpec::from_json_file(path.into())
		.map_err(|error| format!("{error}. --chain takes dev, local or a chain specification file"))
}

fn runtime() -> Result<&'static [u8], &'static str> {
	WASM_BINARY.ok_or("this node was built without its runtime; unset SKIP_WASM_BUILD and rebuild")
}

/// The runtime's build script puts the same two into the hash of the metadata.
fn token() -> Properties {
	Properties::from_iter([
		("tokenSymbol".into(), "UNIT".into()),
		("tokenDecimals".into(), UNIT.ilog10().into()),
	])
}
