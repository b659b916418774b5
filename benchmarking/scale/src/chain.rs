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
	weights::{RuntimeDbWeight, Weight},
};
use pallet_sortition::WeightInfo as _;
use sortition_consensus::WeightInfo as _;
use sortition_runtime::{
	signed_extension, Babe, Executive, Hash, Header, Runtime, RuntimeCall, SignedPayload,
	Sortition, System, UncheckedExtrinsic, EPOCH_SLOTS, SLOT_MILLIS,
};
use sp_consensus_babe::digests::{CompatibleDigestItem, PreDigest, SecondaryPlainPreDigest};
use sp_io::{hashing::blake2_256, TestExternalities};
use sp_runtime::{generic::Era, traits::Header as _, Digest, DigestItem, DispatchError, Storage};

const FIRST_SLOT: u64 = 1_000;

pub struct Chain(TestExternalities);

/// What some work costs, and what is charged for it.
pub struct Bill {
	pub cost: Cost,
	/// With the system's weight for the block or the transaction, which has no proof size.
	pub charged: Weight,
	/// Our pallets' part of that.
	pub ours: Weight,
}

/// Which block comes next.
#[derive(Clone, Copy)]
pub enum Next {
	Slot,
	Epoch,
}

impl Chain {
	pub fn new(genesis: Storage) -> Self {
		Self(genesis.into())
	}

	/// Runs `change` outside any block, and keeps what it writes.
	pub fn apply<Value>(
		&mut self,
		change: impl FnOnce() -> Result<Value, DispatchError>,
	) -> Result<Value> {
		let value = self.0.execute_with(change).map_err(|error| anyhow!("{error:?}"))?;
		self.0.commit_all().map_err(|error| anyhow!(error))?;
		Ok(value)
	}

	/// Authors a block, which leaves fresh entropy for the one after it.
	pub fn author(&mut self, next: Next) -> Result<()> {
		self.apply(|| {
			Executive::initialize_block(&header(next));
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
		let header = self.0.execute_with(|| header(next));
		let hook = self.dry_run(|| {
			System::initialize(&header.number, &header.parent_hash, &header.digest);
			Sortition::on_initialize(header.number)
		});
		let charged = self.dry_run(|| {
			Executive::initialize_block(&header);
			System::block_weight().total()
		});
		let request = Request("Core_initialize_block", header.encode());
		let cost = meter.measure(&mut self.0, None, &request)?;
		Ok(Bill { cost, charged, ours: hook + weight_beside_the_hook() })
	}

	/// The bill for `call` in the next block. It fails unless the call succeeds.
	pub fn measure_call(&mut self, meter: &Meter, call: RuntimeCall) -> Result<Bill> {
		let header = self.0.execute_with(|| header(Next::Slot));
		let transaction = self.dry_run(|| {
			Executive::initialize_block(&header);
			let transaction = sign(call)?;
			Executive::apply_extrinsic(transaction.clone())?
				.map_err(|error| anyhow!("{error:?}"))?;
			anyhow::Ok(transaction)
		})?;
		let start = Request("Core_initialize_block", header.encode());
		let apply = Request("BlockBuilder_apply_extrinsic", transaction.encode());
		let cost = meter.measure(&mut self.0, Some(&start), &apply)?;
		let info = transaction.get_dispatch_info();
		Ok(Bill { cost, charged: info.total_weight(), ours: info.call_weight })
	}

	fn dry_run<Value>(&mut self, run: impl FnOnce() -> Value) -> Value {
		let value = self.0.execute_with(run);
		self.0.reset_overlay();
		value
	}
}

/// Counting a block, paying for it, and the consensus pallet's look-outs for a recovery and for
/// unsettled offences.
fn weight_beside_the_hook() -> Weight {
	let storage: RuntimeDbWeight = <Runtime as frame_system::Config>::DbWeight::get();
	<Runtime as sortition_consensus::Config>::WeightInfo::note_author()
		+ <Runtime as pallet_sortition::Config>::WeightInfo::pay_author()
		+ storage.reads(3)
}

/// The lightest member authors every block. A plain claim needs no key.
fn header(next: Next) -> Header {
	let slot = match next {
		Next::Slot => FIRST_SLOT.max(*Babe::current_slot() + 1),
		Next::Epoch => *Babe::current_epoch_start() + EPOCH_SLOTS,
	};
	let claim = SecondaryPlainPreDigest { authority_index: 0, slot: slot.into() };
	let logs = vec![DigestItem::babe_pre_digest(PreDigest::SecondaryPlain(claim))];
	let (number, zero) = (System::block_number() + 1, Hash::zero());
	Header::new(number, zero, zero, System::block_hash(0), Digest { logs })
}

fn sign(call: RuntimeCall) -> Result<UncheckedExtrinsic> {
	let payload = SignedPayload::new(call, signed_extension(0, Era::Immortal))?;
	let signature = payload.using_encoded(|bytes| SENDER.sign(bytes));
	let (call, extension, _) = payload.deconstruct();
	let sender = SENDER.to_account_id().into();
	Ok(UncheckedExtrinsic::new_signed(call, sender, signature.into(), extension))
}
