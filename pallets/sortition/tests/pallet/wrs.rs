//! WRS tables: the worker that builds them, and the chain that adopts them.

use crate::{chain::*, draws::assert_repeatable};
use codec::{Decode, Encode};
use frame_support::traits::{Authorize, Hooks};
use pallet_sortition::{
	wrs::local::{table_hash, table_key, LocalTable, RECENT_KEY},
	Attestation, Attestations, Call, Hash32,
};
use sortition_algorithms::{wrs::Table, Share, SliceIndex};
use sp_core::offchain::{testing::TestOffchainExt, OffchainDbExt, OffchainWorkerExt, StorageKind};
use sp_runtime::{
	offchain::{
		storage_lock::{StorageLock, Time},
		Duration,
	},
	traits::Dispatchable,
	transaction_validity::{InvalidTransaction, TransactionSource, TransactionValidity},
};

/// The genesis committee is accounts 6, 7 and 8, with 20%, 30% and 50% of the vote.
const STAKES: [u128; 8] = [10, 20, 40, 80, 160, 200, 300, 500];
const LOCK_KEY: &[u8] = b"sortition/wrs/v1/lock";

fn wrs() -> Parameters {
	Parameters { algorithm: Algorithm::Wrs, ..Parameters::new(3, 1, 1) }
}

/// Runs `test` from the freeze, on a node with `offchain` storage and every key.
fn on_node<R>(offchain: &TestOffchainExt, stakes: &[u128], test: impl FnOnce() -> R) -> R {
	let mut chain = start(wrs(), stakes);
	chain.register_extension(OffchainDbExt::new(offchain.clone()));
	chain.register_extension(OffchainWorkerExt::new(offchain.clone()));
	LocalKeys::set((1..=stakes.len() as u64).collect());
	Pool::take();
	chain.execute_with(|| {
		next_block();
		test()
	})
}

fn with_node(test: impl FnOnce()) {
	on_node(&TestOffchainExt::new().0, &STAKES, test);
}

fn run_worker() -> Vec<Call<Test>> {
	Sortition::offchain_worker(System::block_number());
	Pool::take()
}

fn validate(call: &Call<Test>) -> TransactionValidity {
	call.authorize(TransactionSource::External).unwrap().map(|(validity, _)| validity)
}

fn include(call: Call<Test>) -> TransactionValidity {
	let validity = validate(&call)?;
	assert_ok!(RuntimeCall::from(call).dispatch(frame_system::RawOrigin::Authorized.into()));
	Ok(validity)
}

/// Runs the worker, and puts what is still valid of its transactions in the next block.
fn work_a_block() {
	let calls = run_worker();
	next_block();
	calls.into_iter().for_each(|call| drop(include(call)));
}

fn attestation(member: u64, table: Hash32) -> Call<Test> {
	let awaited = phase().awaited_table().unwrap();
	let attestation =
		Attestation { draw: awaited.freeze.number, epoch: Sortition::epoch(), member, table };
	let signature = (member, attestation.payload::<Test>(&awaited.inputs));
	Call::attest_table { attestation, signature }
}

fn submission(table: &[u8]) -> Call<Test> {
	let draw = pallet_sortition::LastDraw::<Test>::get();
	Call::submit_table { draw, table: table.to_vec().try_into().unwrap() }
}

fn adopt(table: &[u8]) {
	[7, 8].into_iter().for_each(|member| done(include(attestation(member, table_hash(table)))));
	assert_ok!(include(submission(table)));
}

fn true_table() -> Table {
	let index = SliceIndex::new((1_u64..).zip(STAKES).collect()).unwrap();
	Table::build(&index, 3, None).unwrap()
}

fn false_table() -> Table {
	let mut factors = true_table().factors().to_vec();
	factors[0] *= 50;
	Table::from_parts(3, STAKES.iter().sum(), true_table().alpha(), factors)
}

fn local<Value: Decode>(key: &[u8]) -> Option<Value> {
	let bytes = sp_io::offchain::local_storage_get(StorageKind::PERSISTENT, key)?;
	Some(Value::decode(&mut &bytes[..]).unwrap())
}

fn first_draw() -> (Algorithm, Option<Fallback>) {
	run_to_epoch(2);
	let record = committee().record;
	(record.algorithm, record.draw.unwrap().freeze.fallback)
}

#[test]
fn the_worker_s_table_is_adopted_and_then_reused() {
	with_node(|| {
		let inputs = Sortition::awaited_table().unwrap();
		work_a_block();
		assert_eq!(local(&table_key(&inputs)), Some(LocalTable::Ready(true_table())));
		work_a_block();
		assert_event(Event::TableAdopted { draw: 1, table: table_hash(&true_table().encode()) });
		assert_eq!(first_draw(), (Algorithm::Wrs, None));
		assert_repeatable(&STAKES);
		// Adopted in block 3, so the outputs of blocks 4 and 5 count, which blocks 5 and 6 see.
		assert_eq!(committee().record.draw.unwrap().drawn_at, 6);

		run_to_epoch(3);
		assert_eq!((committee().first_epoch, committee().record.algorithm), (3, Algorithm::Wrs));
		assert_ok!(Sortition::add_stake(signed(1), 1));
		next_block();
		assert!(Sortition::awaited_table().is_some_and(|changed| changed != inputs));
	});
}

#[test]
fn a_minority_cannot_put_a_false_table_through() {
	with_node(|| {
		let forged = false_table().encode();
		assert_ok!(include(attestation(6, table_hash(&forged))));
		assert_eq!(validate(&submission(&forged)), Err(InvalidTransaction::BadProof.into()));
		work_a_block();
		assert_eq!(validate(&submission(&forged)), Err(InvalidTransaction::BadProof.into()));
		work_a_block();
		assert_eq!(first_draw(), (Algorithm::Wrs, None));
		assert_repeatable(&STAKES);
	});
}

#[test]
fn most_heads_with_half_of_the_vote_approve_nothing() {
	with_node(|| {
		let table = true_table().encode();
		[6, 7]
			.into_iter()
			.for_each(|member| done(include(attestation(member, table_hash(&table)))));
		assert_eq!(validate(&submission(&table)), Err(InvalidTransaction::BadProof.into()));
		assert_eq!(first_draw(), (Algorithm::Graded, Some(Fallback::NoTable)));
	});
}

#[test]
fn a_false_table_from_a_supermajority_still_gets_a_true_guarantee() {
	for salt in 0..20 {
		Salt::set(salt);
		with_node(|| {
			adopt(&false_table().encode());
			assert_eq!(first_draw(), (Algorithm::Wrs, None));
			let Committee { members, record, .. } = committee();
			for member in members {
				let vote = Share::floor(member.weight.into(), TOTAL_WEIGHT.into()).unwrap();
				let share_over_vote = Share::floor(
					(member.stake * u128::from(TOTAL_WEIGHT))
						.min(1_310 * u128::from(member.weight)),
					1_310 * u128::from(member.weight),
				);
				assert!(vote <= record.guarantee.top_seat);
				assert!(share_over_vote.unwrap() >= record.guarantee.lambda);
			}
		});
	}
}

#[test]
fn an_unusable_table_brings_the_fallback_and_is_not_reused() {
	let for_other_seats = Table::from_parts(2, 1_310, true_table().alpha(), vec![]).encode();
	let mismatch = Fallback::Refused(sortition_algorithms::Error::TableMismatch);
	for (table, cause) in [(vec![1, 2, 3], Fallback::UnreadableTable), (for_other_seats, mismatch)]
	{
		with_node(|| {
			adopt(&table);
			run_to_epoch(1);
			next_block();
			assert!(Sortition::awaited_table().is_some());
			assert_eq!(first_draw(), (Algorithm::Graded, Some(cause)));
		});
	}
}

#[test]
fn a_late_table_is_refused_before_any_of_the_seed_is_known() {
	with_node(|| {
		let deadline = phase().awaited_table().unwrap().deadline;
		work_a_block();
		let late = run_worker().remove(0);
		run_until(|| System::block_number() == deadline - 1);
		assert_ok!(validate(&late));

		// The pool validates for the next block without running its hook.
		System::set_block_number(deadline);
		assert_eq!(validate(&late), Err(InvalidTransaction::Stale.into()));
		System::set_block_number(deadline - 1);
		next_block();
		assert_eq!(validate(&late), Err(InvalidTransaction::Stale.into()));
		assert!(
			matches!(phase(), Phase::Gathering { entropy, .. } if entropy.unknown_through == deadline)
		);

		assert_eq!(first_draw(), (Algorithm::Graded, Some(Fallback::NoTable)));
		assert_event(Event::FellBack { draw: 1, cause: Fallback::NoTable });
		assert_repeatable(&STAKES);
	});
}

#[test]
fn past_the_candidate_limit_no_table_is_awaited() {
	let limit = pallet_sortition::wrs::MAX_CANDIDATES;
	start(wrs(), &vec![5; limit as usize + 1]).execute_with(|| {
		for _ in 0..4 {
			next_block_unchecked();
		}
		assert_event(Event::FellBack { draw: 1, cause: Fallback::TooManyCandidates { limit } });
	});
}

#[test]
fn only_a_member_s_own_signature_attests() {
	with_node(|| {
		assert_eq!(validate(&attestation(1, [0; 32])), Err(InvalidTransaction::BadSigner.into()));
		let Call::attest_table { attestation: stated, signature } = attestation(8, [0; 32]) else {
			unreachable!()
		};
		for altered in
			[Attestation { member: 7, ..stated }, Attestation { table: [1; 32], ..stated }]
		{
			let call = Call::attest_table { attestation: altered, signature: signature.clone() };
			assert_eq!(validate(&call), Err(InvalidTransaction::BadProof.into()));
		}
		let unauthorized = RuntimeCall::from(attestation(8, [0; 32])).dispatch(signed(8));
		assert_eq!(unauthorized.unwrap_err().error, sp_runtime::DispatchError::BadOrigin);
	});
}

#[test]
fn of_a_hundred_variants_from_one_member_one_lands() {
	with_node(|| {
		let variants: Vec<Call<Test>> = (0..100).map(|n| attestation(6, [n; 32])).collect();
		let tags = |call| validate(call).unwrap().provides;
		assert!(variants.iter().all(|variant| tags(variant) == tags(&variants[0])));
		assert_eq!(variants.into_iter().filter_map(|variant| include(variant).ok()).count(), 1);
		assert_eq!(Attestations::<Test>::get().len(), 1);
	});
}

#[test]
fn an_attestation_is_stale_an_epoch_later() {
	with_node(|| {
		let for_the_last_draw = attestation(8, [0; 32]);
		run_to_epoch(1);
		next_block();
		assert_ok!(validate(&attestation(8, [0; 32])));
		assert_eq!(validate(&for_the_last_draw), Err(InvalidTransaction::Stale.into()));
	});
	// The same, when one wait for a table spans the turn of the epoch.
	start(wrs(), &STAKES).execute_with(|| {
		System::set_block_number(u64::from(EPOCH) - 2);
		next_block();
		let in_the_pool = attestation(8, [0; 32]);
		assert_ok!(validate(&in_the_pool));
		assert_ok!(include(attestation(7, [0; 32])));
		next_block();
		assert_eq!(validate(&in_the_pool), Err(InvalidTransaction::Stale.into()));
		assert!(Sortition::awaited_table().is_some() && Attestations::<Test>::get().is_empty());
	});
}

#[test]
fn one_worker_builds_at_a_time_and_a_dead_one_s_lock_expires() {
	let (offchain, state) = TestOffchainExt::new();
	on_node(&offchain, &STAKES, || {
		let key = table_key(&Sortition::awaited_table().unwrap());
		let mut lock = StorageLock::<Time>::with_deadline(LOCK_KEY, Duration::from_millis(10_000));
		lock.try_lock().unwrap().forget();
		assert_eq!((run_worker(), local::<LocalTable>(&key)), (vec![], None));

		state.write().timestamp = sp_core::offchain::Timestamp::from_unix_millis(10_001);
		assert_eq!(run_worker().len(), 3);
		assert!(lock.try_lock().is_ok(), "the worker kept the lock");
	});
}

#[test]
fn a_restarted_worker_carries_on_from_its_checkpoint() {
	with_node(|| {
		// A checkpoint for another α is planted, so that the table shows where it came from.
		let inputs = Sortition::awaited_table().unwrap();
		let alpha = Share::floor(1, 10).ok();
		let index = Sortition::stake_index().unwrap();
		let mut builder = sortition_algorithms::wrs::Builder::new(&index, 3, alpha).unwrap();
		assert_eq!(builder.step(), Ok(None));
		let checkpoint = [b"sortition/wrs/v1/builder/".as_slice(), &inputs].concat();
		sp_io::offchain::local_storage_set(StorageKind::PERSISTENT, &checkpoint, &builder.encode());

		run_worker();
		let expected = Table::build(&index, 3, alpha).unwrap();
		assert_ne!(expected, true_table());
		assert_eq!(local(&table_key(&inputs)), Some(LocalTable::Ready(expected)));
		assert_eq!(local::<()>(&checkpoint), None);
	});
}

#[test]
fn an_abandoned_fork_s_table_is_never_used_and_is_pruned() {
	let offchain = TestOffchainExt::new().0;
	let on_fork = |extra: u128| {
		let mut stakes = STAKES;
		stakes[0] += extra;
		on_node(&offchain, &stakes, || (Sortition::awaited_table().unwrap(), run_worker()))
	};
	let (abandoned, its_calls) = on_fork(1);
	on_node(&offchain, &STAKES, || {
		assert_eq!(validate(&its_calls[0]), Err(InvalidTransaction::BadProof.into()));
		work_a_block();
		work_a_block();
		assert_eq!(first_draw(), (Algorithm::Wrs, None));
		assert_repeatable(&STAKES);
		assert!(local::<LocalTable>(&table_key(&abandoned)).is_some());
	});
	(2..=4).for_each(|extra| drop(on_fork(extra)));
	on_node(&offchain, &STAKES, || {
		assert_eq!(local::<LocalTable>(&table_key(&abandoned)), None);
		assert_eq!(local::<Vec<Hash32>>(RECENT_KEY).unwrap().len(), 4);
	});
}

#[test]
fn an_attestation_is_announced_and_only_counts_while_a_table_is_awaited() {
	let authorized = || RuntimeOrigin::from(frame_system::RawOrigin::Authorized);
	let attestation = Attestation { draw: 1, epoch: 0, member: 6, table: [1; 32] };
	with_chain(wrs(), &STAKES, || {
		assert_ok!(Sortition::attest_table(authorized(), attestation.clone(), (6, vec![])));
		assert_event(Event::TableAttested { who: 6, table: [1; 32] });
		run_to_draw();
		let late = Sortition::attest_table(authorized(), attestation, (6, vec![]));
		assert_eq!(late, Err(Error::NoTableAwaited.into()));
	});
}
