//! The Wasm build against the native one.
//!
//! Executing a block checks its state root, so a replay fails on the slightest difference.

use crate::{
	chain::*,
	worker::{adopt_table, node},
};
use codec::{Decode, Encode};
use frame_support::{
	dispatch::PerDispatchClass, storage::unhashed, weights::Weight, StorageHasher, Twox64Concat,
};
use pallet_sortition::{CurrentPhase, Fallback, Members, NoCommittee};
use sc_executor::WasmExecutor;
use sp_core::traits::{CallContext, CodeExecutor, RuntimeCode, WrappedRuntimeCode};
use sp_io::TestExternalities;
use sp_runtime::{traits::Header as _, BuildStorage, Digest};
use std::sync::LazyLock;

/// Shared, so that the runtime is compiled once. Its heap is a node's default.
static EXECUTOR: LazyLock<WasmExecutor> = LazyLock::new(|| WasmExecutor::builder().build());

fn call<Output: Decode>(state: &mut TestExternalities, method: &str, input: impl Encode) -> Output {
	let code_fetcher = &WrappedRuntimeCode(WASM_BINARY.unwrap().into());
	let code = RuntimeCode { code_fetcher, heap_pages: None, hash: vec![1] };
	let context = CallContext::Onchain { import: true };
	let (output, _) = EXECUTOR.call(&mut state.ext(), &code, method, &input.encode(), context);
	Output::decode(&mut &output.unwrap()[..]).unwrap()
}

#[test]
fn wasm_draws_the_same_committees_with_every_algorithm() {
	let tokens: Vec<Balance> = (0..12).map(|n| 100 + n * n / 4).collect();
	for &algorithm in Algorithm::ALL {
		let parameters = Parameters { algorithm, ..Parameters::new(3, 1, UNIT) };
		let storage = genesis(parameters, &tokens).build_storage().unwrap();
		let (mut native, drain_pool) = node(storage.clone());
		BLOCKS.take();
		let drawn = native.execute_with(|| {
			next_block();
			adopt_table(&drain_pool);
			run_to_epoch(3);
			committee()
		});
		assert_eq!((drawn.first_epoch, drawn.record.algorithm), (3, algorithm));

		let mut wasm = TestExternalities::from(storage);
		BLOCKS.take().iter().for_each(|block| call::<()>(&mut wasm, "Core_execute_block", block));
		let replayed: Result<Committee, NoCommittee> =
			call(&mut wasm, "SortitionApi_committee", None::<u32>);
		assert_eq!(replayed, Ok(drawn));
	}
}

/// Writes an index of `count` made-up candidates straight to storage, in half-full pages, which
/// make the deepest tree. Enrolling a million accounts would take minutes.
fn plant_index(count: u32) {
	type Entry = (Balance, [u8; 32]);
	type Child = (Entry, u64, u32, Balance);
	let key = |item: &str| frame_support::storage::storage_prefix(b"Sortition", item.as_bytes());
	let mut pages = 0_u64;
	let mut write = |item: &str, contents: Vec<u8>| {
		pages += 1;
		unhashed::put_raw(
			&[&key(item)[..], &Twox64Concat::hash(&pages.encode())].concat(),
			&contents,
		);
		pages
	};
	let entry = |rank: u32| {
		let account = (rank, [0_u8; 28]).encode().try_into().unwrap();
		(UNIT + UNIT * u128::from(count) / u128::from(count - rank + 1), account)
	};
	let entries: Vec<Entry> = (0..count).map(entry).collect();
	let leaf = |page: &[Entry]| {
		(
			page[0],
			write("IndexLeaves", page.encode()),
			page.len() as u32,
			page.iter().map(|e| e.0).sum(),
		)
	};
	let (mut level, mut depth): (Vec<Child>, u8) = (entries.chunks(16).map(leaf).collect(), 0);
	while level.len() > 64 {
		let branch = |page: &[Child]| {
			let (count, sum) =
				page.iter().fold((0, 0), |(count, sum), child| (count + child.2, sum + child.3));
			(page[0].0, write("IndexBranches", page.encode()), count, sum)
		};
		(level, depth) = (level.chunks(32).map(branch).collect(), depth + 1);
	}
	unhashed::put(&key("IndexRoot"), &(level, depth, pages + 1));
}

#[test]
fn with_a_full_list_all_seats_and_a_fallback_the_epoch_turns_within_the_budget() {
	let parameters =
		Parameters { algorithm: Algorithm::Stitch, ..Parameters::new(MAX_SEATS, 1, UNIT) };
	let mut state =
		TestExternalities::from(genesis(parameters, &[100, 200]).build_storage().unwrap());
	state.execute_with(|| plant_index(MAX_CANDIDATES));
	state.commit_all().unwrap();

	let mut parent = Hash::zero();
	let mut author = |state: &mut TestExternalities, slot: u64| {
		let (number, claim) =
			state.execute_with(|| (System::block_number() + 1, pre_digest(slot, None)));
		let header =
			Header::new(number, Hash::zero(), Hash::zero(), parent, Digest { logs: vec![claim] });
		call::<()>(state, "Core_initialize_block", header);
		let charged: PerDispatchClass<Weight> = state.execute_with(System::block_weight);
		let time = pallet_timestamp::Call::set { now: slot * SLOT_MILLIS };
		call::<()>(
			state,
			"BlockBuilder_apply_extrinsic",
			UncheckedExtrinsic::new_bare(time.into()),
		);
		parent = call::<Header>(state, "BlockBuilder_finalize_block", ()).hash();
		charged.total()
	};
	for slot in 1_000..1_005 {
		assert!(author(&mut state, slot)
			.all_lte(<Runtime as pallet_sortition::Config>::HookBudget::get()));
	}
	state.execute_with(|| {
		let draw = CurrentPhase::<Runtime>::get().drawn().unwrap();
		for member in Members::<Runtime>::get(draw).unwrap() {
			let raw = (&member.account, &member.account).encode();
			let ledger = pallet_sortition::Ledger { active: member.stake, ..Default::default() };
			pallet_sortition::Ledgers::<Runtime>::insert(&member.account, ledger);
			pallet_session::NextKeys::<Runtime>::insert(
				member.account,
				SessionKeys::decode(&mut &raw[..]).unwrap(),
			);
		}
	});
	// pallet-session books the whole block for a rotation, which has to cover our part.
	let booked = author(&mut state, 1_000 + EPOCH_SLOTS);
	assert!(Seats::turn_weight(MAX_SEATS).ref_time() < booked.ref_time() / 2);

	let queued: Committee =
		call::<Option<_>>(&mut state, "SortitionApi_next_committee", ()).unwrap();
	let freeze = queued.record.draw.unwrap().freeze;
	assert_eq!((queued.members.len(), freeze.candidates), (MAX_SEATS as usize, MAX_CANDIDATES));
	assert!(matches!(freeze.fallback, Some(Fallback::TooManyCandidates { .. })));
	let announced = state.execute_with(|| Babe::next_epoch().authorities);
	assert!(announced
		.iter()
		.map(|(_, weight)| *weight)
		.eq(queued.members.iter().map(|seat| seat.weight)));
}
