//! Starting and driving a mock chain. Every block checks the pallet's invariants and budget.

pub use crate::mock::*;
pub use frame_support::{assert_noop, assert_ok};
pub use pallet_sortition::{
	Algorithm, CommitteeProvider, CurrentPhase, Fallback, KeptBecause, Ledger, Ledgers, Parameters,
	PauseReason, Phase, Status, TOTAL_WEIGHT,
};
pub use sortition_algorithms::StakeIndex;

use frame_support::traits::{fungible::InspectHold, Hooks};
use sp_io::TestExternalities;
use sp_runtime::BuildStorage;

pub type Committee = pallet_sortition::Committee<u64, u64>;
pub type Error = pallet_sortition::Error<Test>;
pub type Event = pallet_sortition::Event<Test>;

/// What every account has beside its genesis stake.
pub const FREE: u128 = 1_000_000;
/// Accounts from here to 109 have funds and no stake.
pub const NEWCOMER: u64 = 100;

/// Account `n` stakes `stakes[n - 1]`.
pub fn genesis(parameters: Parameters, stakes: &[u128]) -> RuntimeGenesisConfig {
	let stakers: Vec<(u64, u128)> = (1..).zip(stakes.iter().copied()).collect();
	let newcomers = (NEWCOMER..NEWCOMER + 10).filter(|who| *who > stakes.len() as u64);
	let mut config = RuntimeGenesisConfig::default();
	config.balances.balances = stakers.iter().map(|(who, stake)| (*who, stake + FREE)).collect();
	config.balances.balances.extend(newcomers.map(|who| (who, FREE)));
	config.sortition = pallet_sortition::GenesisConfig { parameters: Some(parameters), stakers };
	config
}

pub fn start(parameters: Parameters, stakes: &[u128]) -> TestExternalities {
	genesis(parameters, stakes).build_storage().unwrap().into()
}

/// Runs `test` from block 1, in which the first draw is frozen.
pub fn with_chain<R>(parameters: Parameters, stakes: &[u128], test: impl FnOnce() -> R) -> R {
	start(parameters, stakes).execute_with(|| {
		next_block();
		let outcome = test();
		assert_ok!(Sortition::check_state());
		outcome
	})
}

pub fn next_block_unchecked() -> frame_support::weights::Weight {
	let now = System::block_number() + 1;
	System::set_block_number(now);
	let weight = Sortition::on_initialize(now);
	assert!(weight.all_lte(HookBudget::get()), "the hook took {weight}");
	weight
}

pub fn next_block() {
	next_block_unchecked();
	assert_ok!(Sortition::check_state());
}

pub fn run_until(mut done: impl FnMut() -> bool) {
	for _ in 0..20 * EPOCH {
		if done() {
			return;
		}
		next_block();
	}
	panic!("not within 20 epochs; the phase is {:?}", phase());
}

pub fn run_to_epoch(epoch: u32) {
	run_until(|| Sortition::epoch() == epoch);
}

pub fn run_to_draw() {
	run_until(|| phase().drawn().is_some());
}

/// Runs to the first block in which the index takes changes after a draw.
pub fn run_to_thaw() {
	run_to_draw();
	next_block();
}

pub fn phase() -> Phase<u64> {
	CurrentPhase::<Test>::get()
}

pub fn committee() -> Committee {
	Sortition::committee(None).unwrap()
}

pub fn accounts(committee: &Committee) -> Vec<u64> {
	committee.members.iter().map(|member| member.account).collect()
}

pub fn signed(who: u64) -> RuntimeOrigin {
	RuntimeOrigin::signed(who)
}

pub fn root() -> RuntimeOrigin {
	RuntimeOrigin::root()
}

pub fn ledger(who: u64) -> Ledger {
	Ledgers::<Test>::get(who).unwrap_or_default()
}

pub fn held(who: u64) -> u128 {
	Balances::balance_on_hold(&pallet_sortition::HoldReason::Stake.into(), &who)
}

/// The index, as (account, stake) in order.
pub fn indexed() -> Vec<(u64, u128)> {
	let index = Sortition::stake_index().unwrap();
	let entry = |rank| (index.id_at(rank).unwrap(), index.at_rank(rank).unwrap().stake);
	(0..index.len()).map(entry).collect()
}

#[track_caller]
pub fn assert_event(event: Event) {
	System::assert_has_event(event.into());
}

/// `assert_ok!` as an expression.
#[track_caller]
pub fn done<Value, Failure: std::fmt::Debug>(outcome: Result<Value, Failure>) {
	outcome.unwrap();
}
