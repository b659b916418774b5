//! A state with many candidates, driven natively up to the block that is measured.

use crate::meter::{Cost, Meter, Request};
use anyhow::{anyhow, ensure, Result};
use codec::{Decode, Encode};
use frame_support::{
	dispatch::GetDispatchInfo,
	traits::{Get, Hooks},
	weights::Weight,
};
use pallet_sortition::{Algorithm, CommitteeProvider, Config, CurrentPhase, Parameters, Records};
use sortition_runtime::{
	signed_extension, AccountId, Executive, Hash, Header, Runtime, RuntimeCall,
	RuntimeGenesisConfig, RuntimeOrigin, SessionKeys, SignedPayload, Sortition, System,
	UncheckedExtrinsic, BABE_GENESIS_EPOCH_CONFIG, MAX_SEATS, UNIT,
};
use sp_io::{hashing::blake2_256, TestExternalities};
use sp_keyring::Sr25519Keyring::Alice;
use sp_runtime::{generic::Era, traits::Header as _, BuildStorage, DispatchResult};

/// Moves the smallest stake to the middle of the index. Genesis fills every page, so this splits
/// a page on each level.
const ADDED_STAKE: u128 = 500 * UNIT;

pub struct Chain(TestExternalities);

/// How the stake is spread. The smallest is 1,000 tokens.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stakes {
	/// Evenly up to twice the smallest, so that a draw's picks share the fewest pages.
	NearlyEqual,
	/// The k-th largest is the largest over k.
	Skewed,
}

impl Stakes {
	fn at(self, rank: u32, candidates: u32) -> u128 {
		let (rank, candidates, smallest) = (u128::from(rank), u128::from(candidates), 1_000 * UNIT);
		match self {
			Self::NearlyEqual => smallest + smallest * rank / candidates,
			Self::Skewed => smallest * candidates / (candidates - rank),
		}
	}
}

/// What some work costs, and what is charged for it.
pub struct Bill {
	pub cost: Cost,
	/// With the system's weight for the block or the transaction, which has no proof size.
	pub charged: Weight,
	/// The pallet's part of that.
	pub ours: Weight,
}

impl Chain {
	pub fn new(candidates: u32, stakes: Stakes) -> Result<Self> {
		let mut config = RuntimeGenesisConfig::default();
		config.babe.epoch_config = BABE_GENESIS_EPOCH_CONFIG;
		config.sortition.parameters = Some(Parameters::new(MAX_SEATS, 1, UNIT));
		for rank in 0..candidates {
			let id = blake2_256(&rank.encode());
			let who: AccountId = if rank == 0 { Alice.to_account_id() } else { id.into() };
			let stake = stakes.at(rank, candidates);
			let keys = SessionKeys::decode(&mut &[id, id].concat()[..])?;
			config.balances.balances.push((who.clone(), 2 * stake));
			config.sortition.stakers.push((who.clone(), stake));
			config.session.keys.push((who.clone(), who, keys));
		}
		Ok(Self(config.build_storage().map_err(|error| anyhow!(error))?.into()))
	}

	pub fn stake_change() -> RuntimeCall {
		pallet_sortition::Call::add_stake { amount: ADDED_STAKE }.into()
	}

	pub fn change_stake(&mut self) -> Result<()> {
		self.apply(|| Sortition::add_stake(RuntimeOrigin::signed(Alice.into()), ADDED_STAKE))
	}

	/// Starts an epoch and its draw, and runs on until the next block brings its first entropy.
	pub fn freeze(&mut self, algorithm: Algorithm) -> Result<()> {
		self.apply(|| {
			Sortition::start_epoch(Sortition::epoch() + 1);
			Sortition::set_algorithm(RuntimeOrigin::root(), algorithm)
		})?;
		self.run_blocks(2)
	}

	pub fn gather_all_but_last(&mut self) -> Result<()> {
		self.run_blocks(<<Runtime as Config>::SeedContributions as Get<u32>>::get() - 1)
	}

	/// Runs the block of the draw, and checks that `algorithm` made it.
	pub fn finish_draw(&mut self, algorithm: Algorithm) -> Result<()> {
		self.run_blocks(1)?;
		let drawn = || Records::<Runtime>::get(CurrentPhase::<Runtime>::get().drawn()?);
		let drew = self.0.execute_with(drawn).map(|record| record.algorithm);
		ensure!(drew == Some(algorithm), "{algorithm} did not draw in the measured block");
		Ok(())
	}

	/// The bill for starting the next block, or else for `call` in it.
	pub fn measure_block(&mut self, meter: &Meter, call: Option<RuntimeCall>) -> Result<Bill> {
		let hook = self.0.execute_with(|| {
			System::set_block_number(System::block_number() + 1);
			Sortition::on_initialize(System::block_number())
		});
		self.0.reset_overlay();
		let (header, block, transaction) = self.0.execute_with(|| {
			let (number, zero) = (System::block_number() + 1, Hash::zero());
			let header = Header::new(number, zero, zero, System::block_hash(0), Default::default());
			Executive::initialize_block(&header);
			anyhow::Ok((header, System::block_weight().total(), call.map(sign).transpose()?))
		})?;
		let info = transaction.as_ref().map(GetDispatchInfo::get_dispatch_info);
		let (charged, ours) =
			info.map_or((block, hook), |info| (info.total_weight(), info.call_weight));
		let start = Request("Core_initialize_block", header.encode());
		let cost = match transaction {
			Some(signed) => {
				let apply = Request("BlockBuilder_apply_extrinsic", signed.encode());
				meter.measure(&mut self.0, Some(&start), &apply)
			}
			None => meter.measure(&mut self.0, None, &start),
		};
		Ok(Bill { cost: cost?, charged, ours })
	}

	fn run_blocks(&mut self, count: u32) -> Result<()> {
		self.apply(|| {
			for _ in 0..count {
				let now = System::block_number() + 1;
				System::set_block_number(now);
				Sortition::on_initialize(now);
				pallet_babe::AuthorVrfRandomness::<Runtime>::put(Some(blake2_256(&now.encode())));
			}
			pallet_babe::Initialized::<Runtime>::kill();
			Ok(())
		})
	}

	fn apply(&mut self, change: impl FnOnce() -> DispatchResult) -> Result<()> {
		self.0.execute_with(change).map_err(|error| anyhow!("{error:?}"))?;
		self.0.commit_all().map_err(|error| anyhow!(error))
	}
}

fn sign(call: RuntimeCall) -> Result<UncheckedExtrinsic> {
	let payload = SignedPayload::new(call, signed_extension(0, Era::Immortal))?;
	let signature = payload.using_encoded(|bytes| Alice.sign(bytes));
	let (call, extension, _) = payload.deconstruct();
	Ok(UncheckedExtrinsic::new_signed(
		call,
		Alice.to_account_id().into(),
		signature.into(),
		extension,
	))
}
