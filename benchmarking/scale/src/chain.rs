//! A chain that is authored natively, up to a block or a call that is measured in Wasm.

use crate::{
	genesis::SENDER,
	meter::{Cost, Meter, Request},
};
use anyhow::{anyhow, Result};
use codec::Encode;
use frame_support::{
	dispatch::GetDispatchInfo,
	traits::Hooks,
	weights::{constants::WEIGHT_REF_TIME_PER_NANOS, RuntimeDbWeight, Weight},
};
use sortition_consensus::WeightInfo as _;
use sortition_runtime::{
	signed_extension, Babe, Executive, Hash, Header, Runtime, RuntimeCall, SignedPayload,
	Sortition, System, UncheckedExtrinsic, EPOCH_SLOTS, SLOT_MILLIS,
};
use sp_consensus_babe::digests::{CompatibleDigestItem, PreDigest, SecondaryPlainPreDigest};
use sp_io::{hashing::blake2_256, TestExternalities};
use sp_keyring::Sr25519Keyring;
use sp_runtime::{generic::Era, traits::Header as _, Digest, DigestItem, DispatchError, Storage};
use std::time::Duration;

const FIRST_SLOT: u64 = 1_000;

pub struct Chain {
	state: TestExternalities,
	/// The place of the member that authors every block. The lightest has the first.
	pub author: u32,
	/// Who signs the measured calls.
	pub sender: Sr25519Keyring,
}

/// What some work costs, and what is charged for it.
pub struct Bill {
	pub cost: Cost,
	/// With the system's weight for the block or the transaction, which has no proof size.
	pub charged: Weight,
	/// Our pallets' part of that.
	pub ours: Weight,
}

impl Bill {
	pub fn is_covered(&self) -> bool {
		self.cost.time <= time_of(self.charged)
			&& self.cost.proof_bytes <= self.charged.proof_size()
	}
}

pub fn time_of(weight: Weight) -> Duration {
	Duration::from_nanos(weight.ref_time() / WEIGHT_REF_TIME_PER_NANOS)
}

/// Which block comes next.
#[derive(Clone, Copy)]
pub enum Next {
	Slot,
	Epoch,
}

impl Chain {
	pub fn new(genesis: Storage) -> Self {
		Self { state: genesis.into(), author: 0, sender: SENDER }
	}

	/// Runs `change` outside any block, and keeps what it writes.
	pub fn apply<Value>(
		&mut self,
		change: impl FnOnce() -> Result<Value, DispatchError>,
	) -> Result<Value> {
		let value = self.state.execute_with(change).map_err(|error| anyhow!("{error:?}"))?;
		self.state.commit_all().map_err(|error| anyhow!(error))?;
		Ok(value)
	}

	/// Authors a block, which leaves fresh entropy for the one after it.
	pub fn author(&mut self, next: Next) -> Result<()> {
		let header = self.header(next);
		self.apply(|| {
			Executive::initialize_block(&header);
			let now = *Babe::current_slot() * SLOT_MILLIS;
			let time = UncheckedExtrinsic::new_bare(pallet_timestamp::Call::set { now }.into());
			Executive::apply_extrinsic(time).map_err(<&str>::from)??;
			let entropy = Executive::finalize_block().number.using_encoded(blake2_256);
			pallet_babe::AuthorVrfRandomness::<Runtime>::put(Some(blake2_256(&entropy)));
			Ok(())
		})
	}

	/// The bill for starting the next block, which pays its author.
	pub fn measure_block(&mut self, meter: &Meter, next: Next) -> Result<Bill> {
		let header = self.header(next);
		let hook = self.dry_run(|| {
			System::initialize(&header.number, &header.parent_hash, &header.digest);
			Sortition::on_initialize(header.number)
		});
		let charged = self.dry_run(|| {
			Executive::initialize_block(&header);
			System::block_weight().total()
		});
		let request = Request("Core_initialize_block", header.encode());
		let cost = meter.measure(&mut self.state, None, &request)?;
		Ok(Bill { cost, charged, ours: hook + weight_beside_the_hook() })
	}

	/// The bill for `call` in the next block. It fails unless the call succeeds.
	pub fn measure_call(&mut self, meter: &Meter, call: RuntimeCall) -> Result<Bill> {
		let (header, sender) = (self.header(Next::Slot), self.sender);
		let transaction = self.dry_run(|| {
			Executive::initialize_block(&header);
			let transaction = sign(sender, call)?;
			Executive::apply_extrinsic(transaction.clone())?
				.map_err(|error| anyhow!("{error:?}"))?;
			anyhow::Ok(transaction)
		})?;
		let start = Request("Core_initialize_block", header.encode());
		let apply = Request("BlockBuilder_apply_extrinsic", transaction.encode());
		let cost = meter.measure(&mut self.state, Some(&start), &apply)?;
		let info = transaction.get_dispatch_info();
		Ok(Bill { cost, charged: info.total_weight(), ours: info.call_weight })
	}

	fn header(&mut self, next: Next) -> Header {
		self.state.execute_with(|| header(next, self.author))
	}

	fn dry_run<Value>(&mut self, run: impl FnOnce() -> Value) -> Value {
		let value = self.state.execute_with(run);
		self.state.reset_overlay();
		value
	}
}

/// Counting a block, paying for it, and the consensus pallet's look-outs for a recovery and for
/// unsettled offences.
fn weight_beside_the_hook() -> Weight {
	let storage: RuntimeDbWeight = <Runtime as frame_system::Config>::DbWeight::get();
	<Runtime as sortition_consensus::Config>::WeightInfo::note_author()
		+ Sortition::pay_author_weight()
		+ storage.reads(3)
}

/// A plain claim needs no key.
fn header(next: Next, authority_index: u32) -> Header {
	let slot = match next {
		Next::Slot => FIRST_SLOT.max(*Babe::current_slot() + 1),
		Next::Epoch => *Babe::current_epoch_start() + EPOCH_SLOTS,
	};
	let claim = SecondaryPlainPreDigest { authority_index, slot: slot.into() };
	let logs = vec![DigestItem::babe_pre_digest(PreDigest::SecondaryPlain(claim))];
	let (number, zero) = (System::block_number() + 1, Hash::zero());
	Header::new(number, zero, zero, System::block_hash(0), Digest { logs })
}

fn sign(sender: Sr25519Keyring, call: RuntimeCall) -> Result<UncheckedExtrinsic> {
	let payload = SignedPayload::new(call, signed_extension(0, Era::Immortal))?;
	let signature = payload.using_encoded(|bytes| sender.sign(bytes));
	let (call, extension, _) = payload.deconstruct();
	let sender = sender.to_account_id().into();
	Ok(UncheckedExtrinsic::new_signed(call, sender, signature.into(), extension))
}
