//! Every `Config` and `WeightInfo` item of the first release, spelled out, and its public paths.

use crate::chain::{next_slot, pre_digest, with_storage, AccountId, Header, Signature, UNIT};
use frame_support::{
	derive_impl,
	traits::{ConstU128, ConstU32, ConstU64, OnFinalize, OnInitialize, OnRuntimeUpgrade},
	weights::Weight,
};
use pallet_sortition::{CommitteeHooks, EpochIndex, Member, PayByWeight};
use sortition_consensus::{SeatProof, Seated, WeightedBabe, WeightedGrandpa};
use sp_core::Bytes;
use sp_runtime::{generic, traits::OpaqueKeys, Digest, Storage};
use std::collections::BTreeMap;

#[allow(unused_imports)]
mod paths {
	use pallet_sortition::{
		config_preludes::{SolochainDefaultConfig, SolochainHookBudget},
		weights::{Measured, SubstrateWeight},
		wrs::{
			local, AdoptedTable, AwaitedTable, EncodedTable, SignatureOf, MAX_CANDIDATES, MAX_SEATS,
		},
		Algorithm, AlwaysSome, Attestation, Attestations, BalanceOf, Call, CandidatePage,
		CandidateView, Committee, CommitteeProvider, Contributions, CurrentEpoch,
		CurrentParameters, CurrentPhase, DefaultConfig, Draw, DrawIndex, Dropped, Entropy, Entry,
		EpochSchedule, Error, Event, Fallback, Freeze, GenesisConfig, Guarantee, Hash32,
		HoldReason, KeptBecause, LastDraw, Ledger, Ledgers, Members, NoCommittee, Parameters,
		PauseReason, Periodic, Phase, Quorum, Record, Records, Seed, Share, Spread, Stake, Status,
		TableAttestor, Term, Terms, TotalHeld, Unbonding, WrsTable, MAX_CONTRIBUTIONS, MAX_PAGE,
		MAX_UNBONDING, TOTAL_WEIGHT,
	};
	use sortition_consensus::{
		weights::{Measured as _, SubstrateWeight as _},
		BabeAttestor, Call as _, Error as _, Event as _, Offender,
	};
}

type Block =
	generic::Block<Header, generic::UncheckedExtrinsic<AccountId, RuntimeCall, Signature, ()>>;

frame_support::construct_runtime!(
	pub enum Released {
		System: frame_system = 0,
		Babe: pallet_babe = 1,
		Timestamp: pallet_timestamp = 2,
		Balances: pallet_balances = 3,
		Sortition: pallet_sortition = 10,
		Seats: sortition_consensus = 11,
		Session: pallet_session = 12,
		Grandpa: pallet_grandpa = 13,
	}
);

sp_runtime::impl_opaque_keys! {
	pub struct SessionKeys {
		pub babe: WeightedBabe<Released>,
		pub grandpa: WeightedGrandpa<Released>,
	}
}

impl pallet_sortition::Config for Released {
	type RuntimeHoldReason = RuntimeHoldReason;
	type Currency = Balances;
	type Randomness = pallet_babe::ParentBlockRandomness<Self>;
	type Schedule = Seats;
	type AdminOrigin = frame_system::EnsureRoot<AccountId>;
	type Eligibility = Seats;
	type Hooks = (OwnHooks, PayByWeight<Self, ConstU128<{ 100 * UNIT }>>);
	type Slashed = ();
	type Attestor = ();
	type MaxSeats = ConstU32<100>;
	type MaxCandidates = ConstU32<1_000_000>;
	type MaxShuffled = ConstU32<10_000>;
	type UnbondingDelay = ConstU32<3>;
	type HistoryDepth = ConstU32<6>;
	type OpenBlocks = ConstU32<1>;
	type SeedContributions = ConstU32<3>;
	type TableWindow = ConstU32<20>;
	type HookBudget = pallet_sortition::config_preludes::SolochainHookBudget;
	type WeightInfo = OwnWeights;
	#[cfg(feature = "runtime-benchmarks")]
	type BenchmarkHelper = Seats;
}

impl sortition_consensus::Config for Released {
	type MissedBlocksToPause = ConstU32<12>;
	type WeightInfo = OwnWeights;
}

pub struct OwnHooks;

impl CommitteeHooks<AccountId> for OwnHooks {
	fn on_epoch_end(_: EpochIndex, _: &[Member<AccountId>]) {}
	fn on_seated(_: EpochIndex, _: &[Member<AccountId>]) {}
	fn on_queued(_: EpochIndex, _: &[Member<AccountId>]) {}
	fn weight(_: u32) -> Weight {
		Weight::zero()
	}
}

pub struct OwnWeights;

macro_rules! weights {
	($($name:ident($($count:ty)?);)*) => {
		$(fn $name($(_: $count)?) -> Weight {
			Weight::from_parts(1_000_000, 0)
		})*
	};
}

impl pallet_sortition::WeightInfo for OwnWeights {
	weights! {
		join();
		add_stake();
		unstake();
		cancel_unstake();
		withdraw(u32);
		pause();
		resume();
		set_parameters();
		attest_table();
		authorize_attest_table();
		submit_table();
		authorize_submit_table();
		idle();
		follow_ledger();
		freeze();
		freeze_for_wrs(u32);
		gather();
		draw_stitch(u32);
		draw_shuffled_stitch(u32);
		draw_crs(u32);
		draw_wrs_most_seats();
		draw_wrs_most_tries();
		draw_rec(u32);
		draw_graded(u32);
		start_epoch(u32);
		pay(u32);
		scan_pages(u32);
		read_leaves(u32);
		read_branches(u32);
		write_leaves(u32);
		write_branches(u32);
	}
}

impl sortition_consensus::WeightInfo for OwnWeights {
	weights! {
		recover_finality();
		note_author();
	}
}

#[derive_impl(frame_system::config_preludes::SolochainDefaultConfig)]
impl frame_system::Config for Released {
	type Block = Block;
	type AccountData = pallet_balances::AccountData<u128>;
}

#[derive_impl(pallet_timestamp::config_preludes::TestDefaultConfig)]
impl pallet_timestamp::Config for Released {}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Released {
	type Balance = u128;
	type ExistentialDeposit = ConstU128<1>;
	type AccountStore = System;
}

impl pallet_session::Config for Released {
	type RuntimeEvent = RuntimeEvent;
	type ValidatorId = AccountId;
	type ValidatorIdOf = sp_runtime::traits::ConvertInto;
	type ShouldEndSession = Babe;
	type NextSessionRotation = Babe;
	type SessionManager = Seats;
	type SessionHandler = Seated<Self, <SessionKeys as OpaqueKeys>::KeyTypeIdProviders>;
	type Keys = SessionKeys;
	type DisablingStrategy = ();
	type Currency = Balances;
	type KeyDeposit = ();
	type WeightInfo = ();
}

impl pallet_babe::Config for Released {
	type EpochDuration = ConstU64<30>;
	type ExpectedBlockTime = ConstU64<1_000>;
	type EpochChangeTrigger = pallet_babe::ExternalTrigger;
	type DisabledValidators = Session;
	type MaxAuthorities = ConstU32<100>;
	type MaxNominators = ConstU32<100>;
	type KeyOwnerProof = SeatProof;
	type EquivocationReportSystem = ();
	type WeightInfo = ();
}

impl pallet_grandpa::Config for Released {
	type RuntimeEvent = RuntimeEvent;
	type MaxAuthorities = ConstU32<100>;
	type MaxNominators = ConstU32<100>;
	type MaxSetIdSessionEntries = ConstU64<5>;
	type KeyOwnerProof = SeatProof;
	type EquivocationReportSystem = ();
	type WeightInfo = ();
}

#[test]
fn the_released_configuration_opens_the_released_state_and_goes_on() {
	let snapshot: BTreeMap<Bytes, Bytes> =
		serde_json::from_str(include_str!("../../fixtures/v1/storage.json")).unwrap();
	let top = snapshot.into_iter().map(|(key, value)| (key.0, value.0)).collect();
	with_storage(Storage { top, ..Storage::default() }, || {
		AllPalletsWithSystem::on_runtime_upgrade();
		let issuance = Balances::total_issuance();
		while Session::current_index() < 6 {
			assert_eq!((Sortition::check_state(), Seats::check_state()), (Ok(()), Ok(())));
			let (now, slot) = (System::block_number() + 1, next_slot());
			System::reset_events();
			System::initialize(
				&now,
				&Default::default(),
				&Digest { logs: vec![pre_digest(slot, None)] },
			);
			AllPalletsWithSystem::on_initialize(now);
			Timestamp::set(RuntimeOrigin::none(), slot * 1_000).unwrap();
			AllPalletsWithSystem::on_finalize(now);
		}
		assert_eq!(Sortition::committee(None).unwrap().first_epoch, 6);
		assert_eq!(Grandpa::stalled(), None, "the recovery that was planned took place");
		assert!(Balances::total_issuance() > issuance + 290 * UNIT, "three epochs were paid");
	});
}
