//! The chains that the node can start.

use sc_service::{ChainType, GenericChainSpec, Properties};
use serde_json::Value;
use sortition_runtime::{UNIT, WASM_BINARY};
use sp_genesis_builder::LOCAL_TESTNET_RUNTIME_PRESET;

/// A chain of one node, from a patch to the default genesis.
pub fn development(genesis: Value, mut properties: Properties) -> Result<GenericChainSpec, String> {
	properties.extend(token());
	Ok(GenericChainSpec::builder(runtime()?, None)
		.with_name("Sortition development")
		.with_id("dev")
		.with_chain_type(ChainType::Development)
		.with_properties(properties)
		.with_genesis_config_patch(genesis)
		.build())
}

/// A chain of six validators with the well-known test keys.
pub fn local() -> Result<GenericChainSpec, String> {
	Ok(GenericChainSpec::builder(runtime()?, None)
		.with_name("Sortition local testnet")
		.with_id("local_testnet")
		.with_chain_type(ChainType::Local)
		.with_properties(token())
		.with_genesis_config_preset_name(LOCAL_TESTNET_RUNTIME_PRESET)
		.build())
}

pub fn from_file(path: &str) -> Result<GenericChainSpec, String> {
	GenericChainSpec::from_json_file(path.into())
		.map_err(|error| format!("{error}. --chain takes dev, local or a chain specification file"))
}

fn runtime() -> Result<&'static [u8], &'static str> {
	WASM_BINARY.ok_or("this node was built without its runtime; unset SKIP_WASM_BUILD and rebuild")
}

fn token() -> Properties {
	Properties::from_iter([
		("tokenSymbol".into(), "UNIT".into()),
		("tokenDecimals".into(), UNIT.ilog10().into()),
	])
}
