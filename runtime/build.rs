//! Compiles the runtime to Wasm.

fn main() {
	#[cfg(feature = "std")]
	substrate_wasm_builder::WasmBuilder::init_with_defaults()
		// Hardware wallets sign the hash of the metadata, which covers the token's name and decimals.
		.enable_metadata_hash("UNIT", 12)
		.build();
}
