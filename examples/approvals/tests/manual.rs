//! Keeps the code in the integration guide equal to code that is compiled.

const GUIDE: &str = include_str!("../../../docs/integration.md");
const COMPILED: [&str; 8] = [
	include_str!("first_committee.rs"),
	include_str!("../src/lib.rs"),
	include_str!("../../../runtime/src/configs/committee.rs"),
	include_str!("../../../runtime/src/lib.rs"),
	include_str!("../../parachain/src/configs/base.rs"),
	include_str!("../../parachain/src/configs/collators.rs"),
	include_str!("../../parachain/src/lib.rs"),
	include_str!("../../parachain/tests/parachain/migration.rs"),
];

fn words(code: &str) -> String {
	code.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn every_rust_block_is_an_excerpt_of_compiled_code() {
	let blocks: Vec<&str> =
		GUIDE.split("```rust\n").skip(1).map(|rest| rest.split("```").next().unwrap()).collect();
	assert!(blocks.len() > 5);
	for block in blocks {
		assert!(COMPILED.iter().any(|file| words(file).contains(&words(block))), "{block}");
	}
}
