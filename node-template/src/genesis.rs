//! Builds the genesis, says what is wrong with a bad one, and keeps a database to its own.

use crate::{
	chain_spec::{Source, SETTINGS_HASH},
	components::Backend,
};
use sc_client_api::Backend as _;
use sc_service::{ChainSpec, Configuration, Error};
use sortition_runtime::Hash;
use sp_blockchain::HeaderBackend;
use sp_runtime::Storage;

/// Where a database notes the settings that it began with.
const SETTINGS_KEY: &[u8] = b"sortition_genesis_settings";

/// The genesis state. Call it with a logger running, which is where a runtime's panic goes.
pub fn storage(spec: &dyn ChainSpec) -> Result<Storage, String> {
	spec.as_storage_builder().build_storage().map_err(|error| explain(&error))
}

/// The SDK follows a refusal with the whole genesis, and a panic with a backtrace.
fn explain(error: &str) -> String {
	let cause = match error.split_once(" for blob:") {
		Some((refusal, _)) => refusal,
		None if error.contains("`unreachable`") => "the runtime has logged why, just above",
		None => error.lines().next().unwrap_or(error),
	};
	format!("the chain specification's genesis cannot be built: {cause}")
}

/// Refuses a database of another chain, which the SDK would run without a word.
///
/// A file fixes its whole genesis. A built-in chain's has this node's runtime in it, and so changes
/// with every build: there, only the stakes and rules must be the same. `specified` works out the
/// hash of the specification's genesis.
pub fn check_database(
	backend: &Backend,
	config: &Configuration,
	source: Source,
	specified: impl FnOnce() -> Result<Hash, Error>,
) -> Result<(), Error> {
	let settings = match (source, config.chain_spec.properties().get(SETTINGS_HASH)) {
		(Source::Development, Some(hash)) => hash.to_string(),
		_ => format!("{source:?}"),
	};
	let noted = backend.get_aux(SETTINGS_KEY)?;
	let is_same_chain = match backend.blockchain().hash(0)? {
		Some(stored) => stored == specified()?,
		None => true,
	};
	if is_same_chain {
		if noted.is_none() || source != Source::File {
			backend.insert_aux(&[(SETTINGS_KEY, settings.as_bytes())], &[])?;
		}
		return Ok(());
	}

	let place = config.data_path.display();
	let remedy = "Use another --base-path, or delete the old chain with purge-chain";
	let (what, original) = match (source, noted) {
		(Source::File, _) => ("another genesis", "specification"),
		(_, Some(noted)) if noted != settings.as_bytes() => ("other stakes or rules", "flags"),
		(_, Some(_)) => {
			log::info!("The chain in {place} began with another build's runtime, and goes on.");
			return Ok(());
		}
		(_, None) => {
			log::warn!(
				"The chain in {place} began with another runtime, stakes or rules, and goes on with \
				 those. {remedy}, to start afresh."
			);
			return Ok(());
		}
	};
	Err(Error::Other(format!(
		"the chain in {place} began with {what}. {remedy}. To continue it, pass the {original} that \
		 it began with."
	)))
}
