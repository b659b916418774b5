//! Builds blocks as a collator does, and checks the pallets' state after each.

use crate::relay::{Randomness, Relay};
use codec::{DecodeAll, Encode};
use cumulus_primitives_core::PersistedValidationData;
use frame_support::traits::fungible::Inspect;
use pallet_sortition::{Committee, CurrentPhase, Parameters, Phase};
use sortition_parachain::{
	genesis, AccountId, Balance, Balances, Block, Checks, Collators, Delegation, Executive,
	Extrinsic, Header, Runtime, RuntimeCall, RuntimeEvent, RuntimeGenesisConfig, Sortition, System,
	SESSION_BLOCKS, SLOT_MILLIS,
};
use sp_block_builder::runtime_decl_for_block_builder::BlockBuilder;
use sp_consensus_aura::AURA_ENGINE_ID;
use sp_core::{sr25519, Pair};
use sp_inherents::InherentData;
use sp_io::TestExternalities;
use sp_keyring::Sr25519Keyring::{self, Alice};
use sp_runtime::{
	generic::{Era, SignedPayload},
	traits::Header as _,
	BuildStorage, Digest, DigestItem,
};
use sp_trie::StorageProof;
use std::collections::{BTreeMap, BTreeSet};

pub type Event = sortition_collators::Event<Runtime>;

/// A block, without its seal.
pub struct Built {
	pub block: Block,
	/// The key that Aura requires its seal from.
	pub author: AccountId,
	pub events: Vec<RuntimeEvent>,
	pub validation_data: PersistedValidationData,
	pub parent: Header,
	/// Of the parachain's state.
	pub proof: StorageProof,
}

impl Built {
	pub fn has(&self, event: impl Into<RuntimeEvent>) -> bool {
		self.events.contains(&event.into())
	}

	pub fn draws(&self) -> bool {
		let is_draw = |event| {
			matches!(event, &RuntimeEvent::Sortition(pallet_sortition::Event::Drawn { .. }))
		};
		self.events.iter().any(is_draw)
	}
}

pub struct Chain {
	pub state: TestExternalities,
	pub head: Header,
	/// The latest relay parent. The next is like it.
	pub relay: Relay,
	/// Their slots stay empty.
	pub offline: BTreeSet<AccountId>,
	pub checks_state: bool,
	pool: Vec<(Sr25519Keyring, RuntimeCall)>,
}

pub fn development() -> RuntimeGenesisConfig {
	genesis::with_stakers(&genesis::development_stakers(), genesis::development_parameters())
}

pub fn key(number: u64) -> sr25519::Pair {
	sr25519::Pair::from_seed(&sp_core::H256::from_low_u64_be(number).0)
}

/// The stakers have the keys numbered from 0.
pub fn numbered(stakes: impl IntoIterator<Item = Balance>, seats: u32) -> RuntimeGenesisConfig {
	let stakers: Vec<_> = (0..).map(|number| key(number).public()).zip(stakes).collect();
	genesis::with_stakers(&stakers, Parameters::new(seats, 1, 1))
}

pub fn slot_digest(slot: u32) -> Digest {
	Digest { logs: vec![DigestItem::PreRuntime(AURA_ENGINE_ID, u64::from(slot).encode())] }
}

impl Chain {
	pub fn new(genesis: RuntimeGenesisConfig) -> Self {
		let state = TestExternalities::new(genesis.build_storage().unwrap());
		let root = *state.backend.root();
		let head = Header::new(0, Default::default(), root, Default::default(), Default::default());
		Self::resume(state, head)
	}

	pub fn resume(state: TestExternalities, head: Header) -> Self {
		let number = 1_000 + head.number;
		let relay = Relay { number, randomness: Randomness::Own, max_head_data_size: 20_480 };
		Self { state, head, relay, offline: BTreeSet::new(), checks_state: true, pool: Vec::new() }
	}

	/// Reads or changes the state between two blocks.
	pub fn with<Outcome>(&mut self, work: impl FnOnce() -> Outcome) -> Outcome {
		self.state.execute_with(work)
	}

	/// Has the next block include this transaction, which must succeed.
	pub fn submit(&mut self, signer: Sr25519Keyring, call: impl Into<RuntimeCall>) {
		self.pool.push((signer, call.into()));
	}

	pub fn sudo(&mut self, call: impl Into<RuntimeCall>) {
		self.submit(Alice, pallet_sudo::Call::sudo { call: Box::new(call.into()) });
	}

	/// The owner of this slot, as a node finds it. Each test account's key is its account.
	pub fn author_of(&mut self, slot: u32) -> AccountId {
		let keys = self.with(pallet_aura::Authorities::<Runtime>::get);
		AccountId::decode_all(&mut &keys[slot as usize % keys.len()].encode()[..]).unwrap()
	}

	/// Builds in the next slot whose owner is online.
	pub fn block(&mut self) -> Built {
		let mut slots = self.relay.number + 1..self.relay.number + 1_000;
		let offline = self.offline.clone();
		let number = slots.find(|slot| !offline.contains(&self.author_of(*slot)));
		self.block_on(Relay { number: number.expect("the chain has halted"), ..self.relay })
	}

	pub fn block_on(&mut self, relay: Relay) -> Built {
		let (parent, author) = (self.head.clone(), self.author_of(relay.number));
		let inherent = relay.inherent(&parent);
		let mut inherents = InherentData::new();
		inherents
			.put_data(cumulus_primitives_parachain_inherent::INHERENT_IDENTIFIER, &inherent)
			.unwrap();
		inherents
			.put_data(*b"timstap0", &(u64::from(relay.number) * u64::from(SLOT_MILLIS)))
			.unwrap();
		let (number, digest) = (parent.number + 1, slot_digest(relay.number));
		let begun =
			Header::new(number, Default::default(), Default::default(), parent.hash(), digest);
		let pool = std::mem::take(&mut self.pool);

		self.state.commit_all().unwrap();
		let (block, proof) = self.state.execute_and_prove(|| {
			Executive::initialize_block(&begun);
			let apply = |extrinsic: &Extrinsic| {
				assert_eq!(Executive::apply_extrinsic(extrinsic.clone()), Ok(Ok(())));
			};
			let inherents = Runtime::inherent_extrinsics(inherents).into_iter();
			let extrinsics = inherents.chain(pool.into_iter().map(sign)).inspect(apply).collect();
			Block { extrinsics, header: Executive::finalize_block() }
		});
		assert!(block.header.encoded_size() < relay.max_head_data_size as usize);
		(self.head, self.relay.number) = (block.header.clone(), relay.number);

		let events: Vec<RuntimeEvent> =
			self.with(System::events).into_iter().map(|record| record.event).collect();
		let fails = |event| {
			matches!(event, &RuntimeEvent::Sudo(pallet_sudo::Event::Sudid { sudo_result: Err(_) }))
		};
		assert!(!events.iter().any(fails), "{events:?}");
		if self.checks_state {
			self.check_state();
		}
		Built { block, author, events, validation_data: inherent.validation_data, parent, proof }
	}

	pub fn check_state(&mut self) {
		let checks = [Sortition::check_state, Collators::check_state, Delegation::check_state];
		assert_eq!(self.with(|| checks.map(|check| check())), [Ok(()); 3]);
	}

	pub fn blocks(&mut self, count: u32) -> Vec<Built> {
		(0..count).map(|_| self.block()).collect()
	}

	/// Builds up to and including the block that starts `session`.
	pub fn run_to_session(&mut self, session: u32) -> Vec<Built> {
		self.blocks(session * SESSION_BLOCKS - self.head.number)
	}

	pub fn committee(&mut self) -> Committee<AccountId, u32> {
		self.with(|| Sortition::committee(None)).unwrap()
	}

	/// Each collator's entries in this session, counted in the list that Aura has.
	pub fn entries(&mut self) -> BTreeMap<AccountId, u32> {
		let mut entries = BTreeMap::new();
		for key in self.with(pallet_aura::Authorities::<Runtime>::get) {
			*entries.entry(sr25519::Public::from(key).into()).or_default() += 1;
		}
		entries
	}

	/// How many contributions the seed has, if one is being gathered.
	pub fn gathered(&mut self) -> Option<usize> {
		match self.with(CurrentPhase::<Runtime>::get) {
			Phase::Gathering { entropy, .. } => Some(entropy.contributions.len()),
			_ => None,
		}
	}

	pub fn status(&mut self, who: &AccountId) -> pallet_sortition::Status {
		self.with(|| Sortition::candidate(who.clone())).unwrap().ledger.status
	}

	pub fn balance(&mut self, who: &AccountId) -> Balance {
		self.with(|| Balances::total_balance(who))
	}
}

fn sign((signer, call): (Sr25519Keyring, RuntimeCall)) -> Extrinsic {
	let who = signer.to_account_id();
	let checks: Checks = (
		frame_system::CheckNonZeroSender::new(),
		frame_system::CheckSpecVersion::new(),
		frame_system::CheckTxVersion::new(),
		frame_system::CheckGenesis::new(),
		frame_system::CheckMortality::from(Era::Immortal),
		frame_system::CheckNonce::from(System::account_nonce(&who)),
		frame_system::CheckWeight::new(),
		pallet_transaction_payment::ChargeTransactionPayment::from(0),
	);
	let payload = SignedPayload::new(call.clone(), checks.clone()).unwrap();
	let signature = payload.using_encoded(|bytes| signer.sign(bytes));
	Extrinsic::new_signed(call, who.into(), signature.into(), checks)
}
