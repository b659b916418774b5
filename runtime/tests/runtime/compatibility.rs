//! What earlier versions stored and served, which every later one must keep reading and serving.
//!
//! Each folder in `tests/fixtures` is one storage version, and never changes once it is released.
//! When the current version has no folder, the test writes one.

use crate::{
	chain::*,
	equivocation::two_votes,
	worker::{adopt_table, node},
};
use frame_support::traits::GetStorageVersion;
use scale_info::{TypeDef, TypeInfo};
use serde::{de::DeserializeOwned, Serialize};
use serde_json::{json, Value};
use sortition_rpc::json as rpc;
use sp_core::Bytes;
use sp_runtime::{BuildStorage, Storage};
use std::{
	collections::BTreeMap,
	fs,
	path::{Path, PathBuf},
};

type Snapshot = BTreeMap<Bytes, Bytes>;

/// A chain in the middle of a draw, with something in nearly every storage item.
fn eventful_state() -> Snapshot {
	let parameters = Parameters { algorithm: Algorithm::Wrs, ..Parameters::new(4, 2, UNIT) };
	let tokens = [100, 110, 120, 130, 140, 150, 160, 20_000];
	let (mut state, drain_pool) = node(genesis(parameters, &tokens).build_storage().unwrap());
	state.execute_with(|| {
		next_block();
		adopt_table(&drain_pool);
		run_to_epoch(1);
		let lightest =
			|members: &[pallet_sortition::Member<AccountId>]| number(&members[0].account);
		assert_ok!(send(9, two_votes(lightest(&committee().members))));
		let drawn = || pallet_sortition::CurrentPhase::<Runtime>::get().drawn();
		while drawn().is_none() {
			next_block();
		}
		let members = pallet_sortition::Members::<Runtime>::get(drawn().unwrap()).unwrap();
		assert_ok!(Session::purge_keys(signed(lightest(&members))));
		assert_ok!(Sortition::set_algorithm(RuntimeOrigin::root(), Algorithm::Stitch));
		run_to_epoch(3);
		(0..3).for_each(|_| next_block());
		assert_ok!(Sortition::unstake(signed(8), 5 * UNIT));
		assert_ok!(Seats::recover_finality(RuntimeOrigin::root(), 0, 1, 0));
		snapshot().into_iter().map(|(key, value)| (key.into(), value.into())).collect()
	})
}

/// What the RPC says of `snapshot`, and of the draw that it has under way.
fn replies(snapshot: &Snapshot) -> Value {
	let top = snapshot.iter().map(|(key, value)| (key.to_vec(), value.to_vec())).collect();
	with_storage(Storage { top, ..Storage::default() }, || {
		Executive::execute_on_runtime_upgrade();
		assert_ok!(Sortition::check_state());
		let committee = |epoch| rpc::committee(Sortition::committee(Some(epoch)).unwrap());
		let candidate = |n| rpc::candidate(&account(n), Sortition::candidate(account(n)).unwrap());
		let mut replies = json!({
			"committees": (0..=4).map(committee).collect::<Vec<_>>(),
			"accounts": (1..=8).map(candidate).collect::<Vec<_>>(),
			"page": rpc::candidate_page(Sortition::candidates(None, 0, 100).unwrap(), 0, &[0; 32]),
		});
		next_epoch();
		replies["drawn_later"] = json!(committee(5));
		replies
	})
}

/// One line for each variant of `Enum`, with its index and fields.
fn variants<Enum: TypeInfo>() -> Vec<String> {
	let info = Enum::type_info();
	let TypeDef::Variant(definition) = info.type_def else { unreachable!() };
	let describe = |variant: &scale_info::Variant| {
		let field = |field: &scale_info::Field| {
			format!("{}: {}", field.name.unwrap_or("_"), field.type_name.unwrap_or("_"))
		};
		let fields: Vec<String> = variant.fields.iter().map(field).collect();
		format!(
			"{} {} {}({})",
			info.path.segments.join("::"),
			variant.index,
			variant.name,
			fields.join(", ")
		)
	};
	definition.variants.iter().map(describe).collect()
}

fn indices() -> Vec<String> {
	[
		variants::<RuntimeCall>()
			.into_iter()
			.map(|line| line.split('(').next().unwrap().into())
			.collect(),
		variants::<pallet_sortition::Call<Runtime>>(),
		variants::<pallet_sortition::Event<Runtime>>(),
		variants::<pallet_sortition::Error<Runtime>>(),
		variants::<pallet_sortition::Fallback>(),
		variants::<pallet_sortition::KeptBecause>(),
		variants::<pallet_sortition::NoCommittee>(),
		variants::<PauseReason>(),
		variants::<Algorithm>(),
		variants::<sortition_algorithms::Error>(),
		variants::<pallet_sortition::Status>(),
		variants::<pallet_sortition::Phase<u32>>(),
		variants::<pallet_sortition::HoldReason>(),
		variants::<sortition_consensus::Call<Runtime>>(),
		variants::<sortition_consensus::Event<Runtime>>(),
		variants::<sortition_consensus::Error<Runtime>>(),
	]
	.concat()
}

/// Objects may gain fields. Everything else stays.
fn assert_extends(now: &Value, then: &Value, path: &str) {
	match (now, then) {
		(Value::Object(_), Value::Object(then)) => then
			.iter()
			.for_each(|(key, then)| assert_extends(&now[key], then, &format!("{path}.{key}"))),
		(Value::Array(now), Value::Array(then)) if now.len() == then.len() => {
			now.iter().zip(then).for_each(|(now, then)| assert_extends(now, then, path))
		}
		_ => assert_eq!(now, then, "at {path}"),
	}
}

fn read<Contents: DeserializeOwned>(file: PathBuf) -> Contents {
	serde_json::from_slice(&fs::read(file).unwrap()).unwrap()
}

fn write(file: PathBuf, contents: &impl Serialize) {
	fs::write(file, serde_json::to_string_pretty(contents).unwrap() + "\n").unwrap();
}

#[test]
fn every_version_s_state_replies_and_indices_are_kept() {
	let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures");
	let version = codec::Encode::encode(&Sortition::in_code_storage_version())[0];
	let current = fixtures.join(format!("v{version}"));
	if !current.exists() {
		let snapshot = eventful_state();
		fs::create_dir_all(&current).unwrap();
		write(current.join("storage.json"), &snapshot);
		write(current.join("replies.json"), &replies(&snapshot));
		write(current.join("indices.json"), &indices());
		panic!("wrote the missing {}: commit it", current.display());
	}
	for folder in fs::read_dir(fixtures).unwrap().map(|entry| entry.unwrap().path()) {
		let served = replies(&read(folder.join("storage.json")));
		assert_extends(&served, &read(folder.join("replies.json")), "replies");
		for line in read::<Vec<String>>(folder.join("indices.json")) {
			assert!(indices().contains(&line), "gone or changed: {line}");
		}
	}
}
