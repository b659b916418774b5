//! Starting and driving a mock chain. Every block checks both pallets' invariants.

pub use crate::mock::*;
pub use frame_support::{assert_noop, assert_ok};
pub use pallet_sortition::{CommitteeProvider, Ledgers, PauseReason, Status};
pub use sp_runtime::Perbill;

use frame_support::traits::{fungible::InspectHold, Hooks, PalletInfoAccess};
use pallet_sortition::{CurrentPhase, Parameters};
use sortition_delegation::{DelegationView, HoldReason};
use sp_io::TestExternalities;
use sp_runtime::BuildStorage;

pub type Error = sortition_delegation::Error<Test>;
pub type Event = sortition_delegation::Event<Test>;

/// The candidates. There are two seats, so both always sit.
pub const CANDIDATE: u64 = 1;
pub const RIVAL: u64 = 2;
pub const OWN: u128 = 1_000;
pub const MIN_STAKE: u128 = 100;
/// Accounts up to 19 have these funds.
pub const FUNDS: u128 = 10_u128.pow(31);
pub const ANN: u64 = 10;
pub const BEN: u64 = 11;
pub const CAT: u64 = 12;

pub fn genesis(delegations: &[(u64, u64, u128)]) -> RuntimeGenesisConfig {
	let mut config = RuntimeGenesisConfig::default();
	config.balances.balances = (1..20).map(|who| (who, FUNDS)).collect();
	config.sortition.parameters = Some(Parameters::new(2, 1, MIN_STAKE));
	config.sortition.stakers = vec![(CANDIDATE, OWN), (RIVAL, OWN)];
	config.delegation.delegations = delegations.to_vec();
	config
}

/// Runs `test` from block 1, in which the first draw is frozen.
pub fn run_from(genesis: RuntimeGenesisConfig, test: impl FnOnce()) {
	TestExternalities::from(genesis.build_storage().unwrap()).execute_with(|| {
		next_block();
		test();
		check();
	})
}

/// The same, with these amounts behind [`CANDIDATE`] from genesis on.
pub fn with_backers(backers: &[(u64, u128)], test: impl FnOnce()) {
	let delegations: Vec<_> = backers.iter().map(|&(who, stake)| (who, CANDIDATE, stake)).collect();
	run_from(genesis(&delegations), test)
}

#[track_caller]
pub fn check() {
	assert_ok!(Sortition::check_state());
	assert_ok!(Delegation::check_state());
}

pub fn next_block() {
	let now = System::block_number() + 1;
	System::set_block_number(now);
	Sortition::on_initialize(now);
	check();
}

/// A block whose budget has no room for the backlog.
pub fn next_block_without_following() {
	HookBudget::set(frame_support::weights::Weight::from_parts(1_000_000_000, u64::MAX));
	next_block();
	HookBudget::reset();
}

/// Runs to the block that starts `epoch`. Its freeze comes in the next.
pub fn run_to_epoch(epoch: u32) {
	while Sortition::epoch() < epoch {
		next_block();
	}
}

pub fn pass_epochs(epochs: u32) {
	run_to_epoch(Sortition::epoch() + epochs);
}

pub fn is_frozen() -> bool {
	CurrentPhase::<Test>::get().freeze().is_some()
}

pub fn signed(who: u64) -> RuntimeOrigin {
	RuntimeOrigin::signed(who)
}

#[track_caller]
pub fn delegate(who: u64, amount: u128) {
	assert_ok!(Delegation::delegate(signed(who), CANDIDATE, amount));
}

#[track_caller]
pub fn leave(who: u64) {
	assert_ok!(Delegation::leave(signed(who), CANDIDATE));
}

pub fn withdraw(who: u64) -> sp_runtime::DispatchResult {
	Delegation::withdraw(signed(who), CANDIDATE)
}

#[track_caller]
pub fn settle(who: u64) {
	assert_ok!(Delegation::settle(signed(RIVAL), who, CANDIDATE));
}

#[track_caller]
pub fn view(who: u64) -> DelegationView<u64> {
	Delegation::delegations(who).into_iter().find(|view| view.candidate == CANDIDATE).unwrap()
}

pub fn backing() -> u128 {
	Delegation::backing(CANDIDATE).unwrap().backing
}

pub fn seat_stake(epoch: u32) -> Option<u128> {
	Sortition::seat_in(epoch, &CANDIDATE).map(|seat| seat.stake)
}

pub fn pay(amount: u128) {
	Sortition::pay_author(&CANDIDATE, amount);
}

#[track_caller]
pub fn slash(epoch: u32, percent: u128) {
	assert_ok!(Sortition::slash_seat(
		&CANDIDATE,
		epoch,
		seat_stake(epoch).unwrap() * percent / 100
	));
}

pub fn held(who: u64) -> u128 {
	Balances::balance_on_hold(&HoldReason::Delegation.into(), &who)
}

pub fn own_stake() -> u128 {
	Ledgers::<Test>::get(CANDIDATE).map_or(0, |ledger| ledger.active)
}

/// How many entries one of the pallet's storage maps has.
pub fn stored(map: &str) -> usize {
	let prefix =
		frame_support::storage::storage_prefix(Delegation::name().as_bytes(), map.as_bytes());
	let next = |key: &Vec<u8>| sp_io::storage::next_key(key).filter(|key| key.starts_with(&prefix));
	std::iter::successors(Some(prefix.to_vec()), next).count() - 1
}

/// A claim is rounded down, from a rate that is rounded down too.
#[track_caller]
pub fn assert_earned(who: u64, exact: u128) {
	let rewards = view(who).rewards;
	assert!(rewards <= exact && exact <= rewards + 1, "{who} has {rewards} of {exact}");
}
