//! A runtime with GRANDPA and sessions of ten blocks, whose validators take turns to author.

use frame_support::{
	parameter_types,
	traits::{FindAuthor, Randomness},
	ConsensusEngineId,
};
use sp_runtime::testing::H256;

pub const SESSION: u64 = 10;
pub const REWARD: u64 = 7;

parameter_types! {
	/// The mistake of leaving `Eligibility` at its default.
	pub static EveryoneIsEligible: bool = false;
	pub static Now: u64 = 0;
	/// The place of the next blocks' author among the validators, if they are not to take turns.
	pub static AuthorPlace: Option<u32> = None;
	/// How many validators take turns.
	pub static Turns: u32 = 1;
}

pub struct Mocked;

impl Randomness<Option<H256>, u64> for Mocked {
	fn random(_: &[u8]) -> (Option<H256>, u64) {
		(Some(H256::from_low_u64_be(Now::get())), Now::get())
	}
}

impl FindAuthor<u32> for Mocked {
	fn find_author<'a, I>(_: I) -> Option<u32>
	where
		I: 'a + IntoIterator<Item = (ConsensusEngineId, &'a [u8])>,
	{
		AuthorPlace::get().or(Some(Now::get() as u32 % Turns::get()))
	}
}

/// Declares a runtime `Test` with these pallets in this order, and the means to run it.
macro_rules! runtime {
	($($pallets:tt)*) => {
		use frame_support::{
			derive_impl,
			traits::{ConstU32, ConstU64, Contains, OnFinalize, OnInitialize},
		};
		use sortition_consensus::{PayByBlock, SeatProof, Seated, WeightedGrandpa};
		use sp_runtime::BuildStorage;

		frame_support::construct_runtime!(pub enum Test { $($pallets)* });

		sp_runtime::impl_opaque_keys! {
			pub struct Keys {
				pub grandpa: WeightedGrandpa<Test>,
			}
		}

		pub struct Eligible;

		impl Contains<u64> for Eligible {
			fn contains(who: &u64) -> bool {
				EveryoneIsEligible::get() || Seats::contains(who)
			}
		}

		#[cfg(feature = "runtime-benchmarks")]
		impl pallet_sortition::benchmarking::BenchmarkHelper<u64> for Eligible {
			fn make_eligible(who: &u64) {
				pallet_session::NextKeys::<Test>::insert(who, keys(*who));
			}
		}

		#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
		impl frame_system::Config for Test {
			type Block = frame_system::mocking::MockBlock<Test>;
			type AccountData = pallet_balances::AccountData<u64>;
		}

		#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
		impl pallet_balances::Config for Test {
			type AccountStore = System;
		}

		#[derive_impl(pallet_sortition::config_preludes::TestDefaultConfig)]
		impl pallet_sortition::Config for Test {
			type Currency = Balances;
			type Randomness = Mocked;
			type Schedule = Seats;
			type Eligibility = Eligible;
			// No deeper than the unbonding delay, which is the least that is allowed.
			type HistoryDepth = ConstU32<2>;
			#[cfg(feature = "runtime-benchmarks")]
			type BenchmarkHelper = Eligible;
			type AdminOrigin = frame_system::EnsureRoot<u64>;
		}

		impl sortition_consensus::Config for Test {
			type MissedBlocksToPause = ConstU32<12>;
			type WeightInfo = ();
		}

		impl pallet_session::Config for Test {
			type RuntimeEvent = RuntimeEvent;
			type ValidatorId = u64;
			type ValidatorIdOf = sp_runtime::traits::ConvertInto;
			type ShouldEndSession = pallet_session::PeriodicSessions<ConstU64<SESSION>, ()>;
			type NextSessionRotation = Self::ShouldEndSession;
			type SessionManager = Seats;
			type SessionHandler = Seated<Self, (WeightedGrandpa<Self>,)>;
			type Keys = Keys;
			type DisablingStrategy = ();
			type Currency = Balances;
			type KeyDeposit = ();
			type WeightInfo = ();
		}

		impl pallet_grandpa::Config for Test {
			type RuntimeEvent = RuntimeEvent;
			type MaxAuthorities = ConstU32<100>;
			type MaxNominators = ();
			type MaxSetIdSessionEntries = ();
			type KeyOwnerProof = SeatProof;
			type EquivocationReportSystem = ();
			type WeightInfo = ();
		}

		impl pallet_authorship::Config for Test {
			type FindAuthor = pallet_session::FindAccountFromAuthorIndex<Self, Mocked>;
			type EventHandler = (Seats, PayByBlock<Self, ConstU64<REWARD>>);
		}

		pub fn keys(who: u64) -> Keys {
			Keys { grandpa: codec::Decode::decode(&mut &[who as u8; 32][..]).unwrap() }
		}

		/// Accounts 1 to 9 have funds, and 1 to 4 are validators with keys. Nobody has a stake.
		pub fn without_committee() -> sp_io::TestExternalities {
			let mut genesis = RuntimeGenesisConfig::default();
			genesis.balances.balances = (1..=9).map(|who| (who, 1_000)).collect();
			genesis.session.keys = (1..=4).map(|who| (who, who, keys(who))).collect();
			genesis.build_storage().unwrap().into()
		}

		/// Runs whole blocks up to the first of `session`, and checks both pallets after each.
		pub fn run_to_session(session: u32) {
			while Session::current_index() < session {
				let now = System::block_number() + 1;
				System::set_block_number(now);
				Now::set(now);
				Turns::set(Session::validators().len().min(Session::queued_keys().len()) as u32);
				AllPalletsWithSystem::on_initialize(now);
				AllPalletsWithSystem::on_finalize(now);
				assert_eq!((Sortition::check_state(), Seats::check_state()), (Ok(()), Ok(())));
			}
		}
	};
}

#[allow(unused_imports)]
pub(crate) use runtime;

// The indices descend, so nothing may take them for the order of the hooks.
runtime! {
	System: frame_system = 0,
	Balances: pallet_balances = 9,
	Sortition: pallet_sortition = 8,
	Seats: sortition_consensus = 7,
	Session: pallet_session = 6,
	Grandpa: pallet_grandpa = 5,
	Authorship: pallet_authorship = 4,
}

/// Runs `test` in session 2, in which account `n` sits with `stakes[n - 1]`.
pub fn with_committee(stakes: &[u64], test: impl FnOnce()) {
	without_committee().execute_with(|| {
		Sortition::configure(pallet_sortition::Parameters::new(4, 1, 1)).unwrap();
		for (who, stake) in (1..).zip(stakes) {
			Sortition::join(RuntimeOrigin::signed(who), *stake).unwrap();
		}
		run_to_session(2);
		test();
	});
}
