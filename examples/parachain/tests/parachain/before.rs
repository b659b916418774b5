//! The chain before its upgrade, with the real `pallet-collator-selection`.

// The runtime macro does not document what it generates.
#![allow(missing_docs)]

use crate::chain::{key, slot_digest, Chain};
use frame_support::{
	assert_ok, derive_impl, parameter_types,
	traits::{ConstBool, ConstU128, ConstU32, ConstU64, OnFinalize, OnInitialize},
	PalletId,
};
use pallet_collator_selection::IdentityCollator;
use sortition_parachain::{genesis::PARA_ID, AccountId, Balance, SESSION_BLOCKS, UNIT};
use sp_core::Pair;
use sp_keyring::Sr25519Keyring::Alice;
use sp_runtime::{traits::IdentityLookup, BuildStorage};

/// What each account has.
pub const FUNDS: Balance = 10_000 * UNIT;
const EXISTENTIAL_DEPOSIT: Balance = UNIT / 1_000;

frame_support::construct_runtime!(
	pub enum Old {
		System: frame_system,
		Timestamp: pallet_timestamp,
		ParachainInfo: parachain_info,
		Balances: pallet_balances,
		Sudo: pallet_sudo,
		Authorship: pallet_authorship,
		CollatorSelection: pallet_collator_selection,
		Session: pallet_session,
		Aura: pallet_aura,
		AuraExt: cumulus_pallet_aura_ext,
	}
);

parameter_types! {
	pub const Pot: PalletId = PalletId(*b"PotStake");
}

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Old {
	type Block = frame_system::mocking::MockBlockU32<Self>;
	type AccountId = AccountId;
	type Lookup = IdentityLookup<AccountId>;
	type AccountData = pallet_balances::AccountData<Balance>;
	type Nonce = u32;
}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Old {
	type ExistentialDeposit = ConstU128<EXISTENTIAL_DEPOSIT>;
	type Balance = Balance;
	type AccountStore = System;
}

#[derive_impl(pallet_timestamp::config_preludes::TestDefaultConfig)]
impl pallet_timestamp::Config for Old {}
#[derive_impl(pallet_sudo::config_preludes::TestDefaultConfig)]
impl pallet_sudo::Config for Old {}
impl parachain_info::Config for Old {}
impl cumulus_pallet_aura_ext::Config for Old {}

impl pallet_authorship::Config for Old {
	type EventHandler = CollatorSelection;
	type FindAuthor = pallet_session::FindAccountFromAuthorIndex<Self, Aura>;
}

impl pallet_collator_selection::Config for Old {
	type RuntimeEvent = RuntimeEvent;
	type Currency = Balances;
	type UpdateOrigin = frame_system::EnsureRoot<AccountId>;
	type PotId = Pot;
	type MaxCandidates = ConstU32<1_000>;
	type MaxInvulnerables = ConstU32<100>;
	type MinEligibleCollators = ConstU32<1>;
	type KickThreshold = ConstU32<1_000>;
	type ValidatorId = AccountId;
	type ValidatorIdOf = IdentityCollator;
	type ValidatorRegistration = Session;
	type WeightInfo = ();
}

sp_runtime::impl_opaque_keys! {
	pub struct OldKeys {
		pub aura: Aura,
	}
}

impl pallet_session::Config for Old {
	type Keys = OldKeys;
	type SessionManager = CollatorSelection;
	type ValidatorIdOf = IdentityCollator;
	type ValidatorId = AccountId;
	type SessionHandler = (Aura,);
	type NextSessionRotation = ();
	type ShouldEndSession = pallet_session::PeriodicSessions<ConstU32<SESSION_BLOCKS>, ()>;
	type DisablingStrategy = ();
	type KeyDeposit = ();
	type Currency = Balances;
	type WeightInfo = ();
	type RuntimeEvent = RuntimeEvent;
}

impl pallet_aura::Config for Old {
	type SlotDuration = ConstU64<6_000>;
	type AllowMultipleBlocksPerSlot = ConstBool<true>;
	type DisabledValidators = ();
	type MaxAuthorities = ConstU32<100_000>;
	type AuthorityId = sp_consensus_aura::sr25519::AuthorityId;
}

pub fn account(number: u64) -> AccountId {
	key(number).public().into()
}

/// The first accounts are invulnerable, and each of the next has one of `bonds`. The chain runs for
/// two sessions, then `last_words` does, and the next block is the new runtime's.
pub fn chain_with(
	invulnerables: u64,
	desired_candidates: u32,
	bonds: &[Balance],
	last_words: impl FnOnce(),
) -> Chain {
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.parachain_info.parachain_id = PARA_ID.into();
	genesis.sudo.key = Some(Alice.to_account_id());
	genesis.balances.balances.push((Alice.to_account_id(), FUNDS));
	for number in 0..invulnerables + bonds.len() as u64 {
		let keys = OldKeys { aura: key(number).public().into() };
		genesis.balances.balances.push((account(number), FUNDS));
		genesis.session.keys.push((account(number), account(number), keys));
	}
	genesis.collator_selection.invulnerables = (0..invulnerables).map(account).collect();
	genesis.collator_selection.desired_candidates = desired_candidates;
	genesis.collator_selection.candidacy_bond = 1;

	let mut state = sp_io::TestExternalities::new(genesis.build_storage().unwrap());
	let head = state.execute_with(|| {
		for (who, bond) in (invulnerables..).map(account).zip(bonds) {
			assert_ok!(CollatorSelection::register_as_candidate(RuntimeOrigin::signed(
				who.clone()
			)));
			assert_ok!(CollatorSelection::update_bond(RuntimeOrigin::signed(who), *bond));
		}
		let block = |number: u32| {
			System::initialize(&number, &Default::default(), &slot_digest(number));
			<(Authorship, Session, Aura)>::on_initialize(number);
			<(Authorship, AuraExt)>::on_finalize(number);
			System::finalize()
		};
		let headers: Vec<_> = (1..=2 * SESSION_BLOCKS).map(block).collect();
		last_words();
		headers.last().unwrap().clone()
	});
	Chain::resume(state, head)
}
