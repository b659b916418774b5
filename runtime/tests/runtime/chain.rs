//! A chain that is authored natively. Every block checks that all views of the committee agree, and
//! that a node's GRANDPA accepts it.

pub use frame_support::{assert_noop, assert_ok};
pub use pallet_sortition::{
	Algorithm, CommitteeProvider, Parameters, PauseReason, Status, TOTAL_WEIGHT,
};
pub use sortition_runtime::*;

use crate::grandpa_client::GrandpaClient;
use codec::Encode;
use frame_support::traits::fungible::InspectHold;
use pallet_sortition::{CurrentPhase, Ledgers, Member};
use sortition_runtime::genesis::{patch, Staker};
use sp_consensus_babe::{
	digests::{CompatibleDigestItem, PreDigest, PrimaryPreDigest},
	make_vrf_sign_data, Slot,
};
use sp_core::{crypto::VrfSecret, ed25519, sr25519, Pair};
use sp_runtime::{generic::Era, traits::Header as _, BuildStorage, Digest, DigestItem, Storage};
use std::{
	cell::{Cell, RefCell},
	collections::BTreeMap,
};

pub type Committee = pallet_sortition::Committee<AccountId, BlockNumber>;

/// Validators are numbered from 1. Those past the genesis stakes have funds only.
pub const VALIDATORS: u8 = 12;
/// 100 tokens an epoch, over the 15 blocks that its 30 slots are expected to have.
pub const BLOCK_REWARD: Balance = 100 * UNIT / 15;
const FIRST_SLOT: u64 = 1_000;

thread_local! {
	/// The validators that author nothing.
	pub static SILENT: RefCell<Vec<u8>> = const { RefCell::new(vec![]) };
	/// Every block so far, to be replayed.
	pub static BLOCKS: RefCell<Vec<Block>> = const { RefCell::new(vec![]) };
	/// The nodes' GRANDPA.
	pub static NODES: RefCell<GrandpaClient> = RefCell::default();
	/// False while a test has broken the state on purpose.
	pub static VIEWS_MUST_AGREE: Cell<bool> = const { Cell::new(true) };
	static BABE_PAIRS: Vec<sr25519::Pair> =
		(0..=VALIDATORS).map(|n| sr25519::Pair::from_seed(&[n; 32])).collect();
}

/// A validator's account key, which is also its BABE key.
pub fn babe_pair(validator: u8) -> sr25519::Pair {
	BABE_PAIRS.with(|pairs| pairs[usize::from(validator)].clone())
}

pub fn grandpa_pair(validator: u8) -> ed25519::Pair {
	ed25519::Pair::from_seed(&[validator; 32])
}

pub fn account(validator: u8) -> AccountId {
	babe_pair(validator).public().into()
}

pub fn number(who: &AccountId) -> u8 {
	(1..=VALIDATORS).find(|validator| account(*validator) == *who).unwrap()
}

pub fn keys(validator: u8) -> SessionKeys {
	SessionKeys {
		babe: babe_pair(validator).public().into(),
		grandpa: grandpa_pair(validator).public().into(),
	}
}

pub fn signed(validator: u8) -> RuntimeOrigin {
	RuntimeOrigin::signed(account(validator))
}

/// The genesis in which validator `n` stakes `tokens[n - 1]`.
pub fn genesis(parameters: Parameters, tokens: &[Balance]) -> RuntimeGenesisConfig {
	let staker = |(n, tokens)| Staker { account: account(n), keys: keys(n), stake: tokens * UNIT };
	let stakers = (1..).zip(tokens.iter().copied()).map(staker).collect();
	let mut json = serde_json::to_value(RuntimeGenesisConfig::default()).unwrap();
	for (pallet, fields) in patch(stakers, parameters, account(1)).as_object().unwrap() {
		json[pallet].as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
	}
	let mut config: RuntimeGenesisConfig = serde_json::from_str(&json.to_string()).unwrap();
	let others = tokens.len() as u8 + 1..=VALIDATORS;
	config.balances.balances.extend(others.map(|n| (account(n), 1_000_000 * UNIT)));
	config
}

pub fn with_storage<R>(storage: Storage, test: impl FnOnce() -> R) -> R {
	BLOCKS.take();
	SILENT.take();
	sp_io::TestExternalities::from(storage).execute_with(test)
}

/// Runs `test` from block 1, in which the first draw is frozen.
pub fn with_chain<R>(parameters: Parameters, tokens: &[Balance], test: impl FnOnce() -> R) -> R {
	with_storage(genesis(parameters, tokens).build_storage().unwrap(), || {
		next_block();
		test()
	})
}

pub fn next_slot() -> u64 {
	FIRST_SLOT.max(*Babe::current_slot() + 1)
}

/// Claims `slot`. The authorities that are not silent take turns.
pub fn pre_digest(slot: u64, author: Option<u8>) -> DigestItem {
	let index = (slot - FIRST_SLOT) / EPOCH_SLOTS;
	let epoch =
		if index == Babe::epoch_index() { Babe::current_epoch() } else { Babe::next_epoch() };
	let validators =
		epoch.authorities.iter().map(|(key, _)| number(&key.clone().into_inner().into()));
	let able: Vec<(u32, u8)> = (0..)
		.zip(validators)
		.filter(|(_, n)| {
			author.map_or(!SILENT.with_borrow(|silent| silent.contains(n)), |who| who == *n)
		})
		.collect();
	let (authority_index, validator) = able[slot as usize % able.len()];
	let slot = Slot::from(slot);
	let vrf_signature =
		babe_pair(validator).vrf_sign(&make_vrf_sign_data(&epoch.randomness, slot, index));
	DigestItem::babe_pre_digest(PreDigest::Primary(PrimaryPreDigest {
		authority_index,
		slot,
		vrf_signature,
	}))
}

/// Authors a block, and returns what each of `transactions` came to.
pub fn author(slot: u64, transactions: Vec<UncheckedExtrinsic>) -> Vec<sp_runtime::DispatchResult> {
	let parent = BLOCKS.with_borrow(|blocks| blocks.last().map(|block| block.header.hash()));
	if parent.is_none() {
		NODES.set(GrandpaClient::from_state());
	}
	let header = Header::new(
		System::block_number() + 1,
		Hash::zero(),
		Hash::zero(),
		parent.unwrap_or_else(|| System::block_hash(0)),
		Digest { logs: vec![pre_digest(slot, None)] },
	);
	Executive::initialize_block(&header);
	let time = UncheckedExtrinsic::new_bare(
		pallet_timestamp::Call::set { now: slot * SLOT_MILLIS }.into(),
	);
	let extrinsics = [vec![time], transactions].concat();
	let apply =
		|extrinsic: &UncheckedExtrinsic| Executive::apply_extrinsic(extrinsic.clone()).unwrap();
	let outcomes = extrinsics.iter().map(apply).collect::<Vec<_>>().split_off(1);
	let header = Executive::finalize_block();
	assert_eq!(NODES.with_borrow_mut(|nodes| nodes.import(&header)), Ok(()), "the chain halts");
	BLOCKS.with_borrow_mut(|blocks| blocks.push(Block { header, extrinsics }));
	if VIEWS_MUST_AGREE.get() {
		assert_views_agree();
	}
	outcomes
}

pub fn next_block() {
	author(next_slot(), vec![]);
}

pub fn next_block_with(transactions: Vec<UncheckedExtrinsic>) -> Vec<sp_runtime::DispatchResult> {
	author(next_slot(), transactions)
}

/// Authors until this epoch's draw is made, and then the next epoch's first block.
pub fn next_epoch() {
	let waits = || CurrentPhase::<Runtime>::get().drawn().is_none();
	let end = *Babe::current_epoch_start() + EPOCH_SLOTS;
	(0..6).take_while(|_| waits() && next_slot() < end).for_each(|_| next_block());
	author(end, vec![]);
}

pub fn run_to_epoch(epoch: u32) {
	let lead = || i64::from(Sortition::epoch()) - i64::from(Session::current_index());
	let before = lead();
	(Sortition::epoch()..epoch).for_each(|_| next_epoch());
	assert!(lead() == before || !VIEWS_MUST_AGREE.get(), "each session is one epoch");
}

/// Authors every slot up to the next epoch's first.
pub fn run_whole_epoch() {
	let epoch = Sortition::epoch();
	while Sortition::epoch() == epoch {
		next_block();
	}
}

/// All of the state.
pub fn snapshot() -> BTreeMap<Vec<u8>, Vec<u8>> {
	let keys = std::iter::successors(Some(vec![]), |key| sp_io::storage::next_key(key)).skip(1);
	keys.map(|key| (key.clone(), sp_io::storage::get(&key).unwrap().to_vec())).collect()
}

pub fn nodes() -> GrandpaClient {
	NODES.with_borrow(Clone::clone)
}

/// Stops finality at the latest block, or lets it go on.
pub fn set_stalled(is_stalled: bool) {
	NODES.with_borrow_mut(|nodes| nodes.is_stalled = is_stalled);
}

pub fn root() -> RuntimeOrigin {
	RuntimeOrigin::root()
}

pub fn transaction(sender: u8, call: impl Into<RuntimeCall>) -> UncheckedExtrinsic {
	let extension = signed_extension(System::account_nonce(account(sender)), Era::Immortal);
	let payload = SignedPayload::new(call.into(), extension).unwrap();
	let signature = payload.using_encoded(|bytes| babe_pair(sender).sign(bytes));
	let (call, extension, _) = payload.deconstruct();
	UncheckedExtrinsic::new_signed(call, account(sender).into(), signature.into(), extension)
}

/// Sends `call` in a block of its own.
pub fn send(sender: u8, call: impl Into<RuntimeCall>) -> sp_runtime::DispatchResult {
	next_block_with(vec![transaction(sender, call)]).remove(0)
}

/// The call that registers `validator`'s keys for `owner`.
pub fn set_keys(owner: u8, validator: u8) -> pallet_session::Call<Runtime> {
	use sp_core::proof_of_possession::ProofOfPossessionGenerator;
	let owner = account(owner).encode();
	let proof = (
		babe_pair(validator).generate_proof_of_possession(&owner),
		grandpa_pair(validator).generate_proof_of_possession(&owner),
	);
	pallet_session::Call::set_keys { keys: keys(validator), proof: proof.encode() }
}

pub fn committee() -> Committee {
	Sortition::committee(None).unwrap()
}

pub fn numbers(members: &[Member<AccountId>]) -> Vec<u8> {
	members.iter().map(|member| number(&member.account)).collect()
}

pub fn status(validator: u8) -> Status {
	Ledgers::<Runtime>::get(account(validator)).unwrap_or_default().status
}

pub fn held(validator: u8) -> Balance {
	Balances::balance_on_hold(&pallet_sortition::HoldReason::Stake.into(), &account(validator))
}

pub fn free(validator: u8) -> Balance {
	Balances::free_balance(account(validator))
}

pub fn assert_views_agree() {
	assert_ok!(Sortition::check_state());
	assert_ok!(Seats::check_state());
	assert_ok!(Delegation::check_state());
	let weights = |members: Option<Vec<Member<AccountId>>>, validators: usize| {
		members
			.map_or(vec![1; validators], |members| members.iter().map(|seat| seat.weight).collect())
	};
	let queued = Session::queued_keys();
	let announced = queued.iter().map(|(_, keys)| keys.babe.clone());
	let announced: Vec<_> = announced.zip(weights(Sortition::next(), queued.len())).collect();
	assert_eq!(Babe::next_epoch().authorities, announced);

	let sitting = weights(Sortition::current(), Session::validators().len());
	let (babe_keys, babe_weights): (Vec<_>, Vec<u64>) =
		Babe::current_epoch().authorities.into_iter().unzip();
	assert_eq!(babe_weights, sitting);
	// While a forced change waits for its block, a session gets no voters of its own.
	let own_session = Grandpa::session_for_set(Grandpa::current_set_id());
	if Grandpa::pending_change().is_none() && own_session == Some(Session::current_index()) {
		let voters =
			babe_keys.into_iter().map(|key| keys(number(&key.into_inner().into())).grandpa);
		assert_eq!(Grandpa::grandpa_authorities(), voters.zip(sitting).collect::<Vec<_>>());
	}
}
