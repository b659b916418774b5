//! Building a chain's first state, as a node asks the runtime to.

use crate::chain::*;
use sp_genesis_builder::runtime_decl_for_genesis_builder::GenesisBuilder;

fn build_with(change: impl FnOnce(&mut RuntimeGenesisConfig)) -> Result<(), String> {
	let mut config = genesis(Parameters::new(2, 1, UNIT), &[1, 200, 300]);
	change(&mut config);
	let json = serde_json::to_vec(&config).unwrap();
	sp_io::TestExternalities::default().execute_with(|| Runtime::build_state(json))
}

#[test]
fn a_genesis_without_stakers_or_with_uncountable_funds_is_refused() {
	assert_eq!(build_with(|_| {}), Ok(()));
	assert!(build_with(|config| config.sortition = Default::default())
		.unwrap_err()
		.contains("no stakers"));
	let overflowing = build_with(|config| config.balances.balances[0].1 = Balance::MAX);
	assert!(overflowing.unwrap_err().contains("the balances sum past"));
}

#[test]
#[should_panic(expected = "has no session keys")]
fn a_staker_without_keys_is_refused_even_if_it_does_not_sit() {
	build_with(|config| config.session.keys.retain(|(who, ..)| *who != account(1))).ok();
}

#[test]
fn both_presets_have_the_six_well_known_stakers() {
	let floors = Runtime::preset_names().into_iter().map(|name| {
		let preset: serde_json::Value =
			serde_json::from_slice(&Runtime::get_preset(&Some(name)).unwrap()).unwrap();
		assert_eq!(preset["sortition"]["stakers"].as_array().unwrap().len(), 6);
		preset["sortition"]["parameters"]["floor"].as_u64().unwrap()
	});
	assert!(floors.eq([1, 3]));
}
