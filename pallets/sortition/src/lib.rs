//! Holds stakes and, every epoch, draws a committee with votes from on-chain randomness.
//!
//! Each candidate's expected vote equals its share of the stake, and every committee carries a
//! [`Guarantee`] that holds for every seed. The pallet knows nothing of any consensus engine:
//! `sortition-consensus` connects it to BABE and GRANDPA.
//!
//! ## Example
//!
//! Three accounts stand for two seats, in a runtime whose epochs have ten blocks.
//!
//! ```
//! # #[path = "../tests/pallet/mock.rs"] mod mock;
//! # use mock::*;
//! # use frame_support::traits::fungible::Mutate;
//! # fn main() { sp_io::TestExternalities::default().execute_with(|| {
//! use pallet_sortition::{CommitteeProvider, Parameters, TOTAL_WEIGHT};
//!
//! let (seats, floor, min_stake) = (2, 2, 10);
//! Sortition::configure(Parameters::new(seats, floor, min_stake)).unwrap();
//! for (who, stake) in [(1, 100), (2, 200), (3, 300)] {
//!     Balances::set_balance(&who, 1_000);
//!     Sortition::join(RuntimeOrigin::signed(who), stake).unwrap();
//! }
//!
//! // The draw of epoch 0 is queued in epoch 1, and sits from epoch 2.
//! System::run_to_block::<AllPalletsWithSystem>(20);
//! let members = Sortition::current().unwrap();
//! assert_eq!(members.len(), 2);
//! assert_eq!(members.iter().map(|member| member.weight).sum::<u64>(), TOTAL_WEIGHT);
//! # }) }
//! ```
//!
//! ## From a stake to a vote
//!
//! 1. [`Pallet::join`] puts the stake on hold, writes the account's [`Ledger`], and puts the account
//!    in the backlog.
//! 2. The hook moves the change from the backlog into the index.
//! 3. [`Config::OpenBlocks`] into an epoch, the hook freezes the index and the [`Parameters`].
//! 4. In each later block it takes a contribution from [`Config::Randomness`]. Once the seed is
//!    complete it draws, with [`sortition_algorithms::Lottery`], and stores the [`Member`]s.
//! 5. When the epoch turns, [`Pallet::start_epoch`] queues that committee, without any member that
//!    was slashed or is no longer eligible. The hook turns epochs under [`Periodic`], and
//!    `pallet-session` does in a validator set.
//! 6. At the next turn the committee sits, and [`CommitteeProvider::current`] gives its votes. It
//!    sits until another replaces it.
//!
//! The docs of the crate `sortition-consensus` go on from there, to a weight in GRANDPA. [`Phase`]
//! shows how far steps 3 to 5 have come. All that decides a draw is fixed before any of its entropy
//! is revealed.
//!
//! ## API
//!
//! - Stakers and governance use the [`Call`]s.
//! - Other pallets read the committee through [`CommitteeProvider`] and hear of changes through
//!   [`CommitteeHooks`]. They punish with [`Pallet::slash_seat`] and [`Pallet::suspend`].
//! - Clients use the view functions, such as [`Pallet::committee`].
//!
//! ## Glossary
//!
//! | Word | Meaning |
//! |---|---|
//! | stake | Funds on hold. It is *active* until it is unstaked, and then *unbonding*. |
//! | ledger | One account's stake and status. |
//! | backing | Other accounts' funds behind a candidate, which `sortition-delegation` holds. The index and a seat have it added to the candidate's own stake. |
//! | candidate | An account that *stands*: it has an active stake and is not paused. |
//! | paused | Out of the draws, by its own call or for a [fault](PauseReason), with its stake still on hold. |
//! | slash | Taking stake as a penalty. It also *forfeits* the seats that are won by then. |
//! | eligible | Admitted by [`Config::Eligibility`]. A validator must have registered its node's keys with `pallet-session`. |
//! | index | The candidates in order of stake. Draws read nothing else. |
//! | backlog | The accounts whose change the index has yet to *follow*. The field [`Ledger::queued`] means *in the backlog*. |
//! | entrant | A candidate in the index that holds the minimum stake, and so takes part in a draw. |
//! | floor | The fewest entrants that a draw is made from. |
//! | freeze | The moment that fixes a draw's entrants and parameters. [`Freeze`] records it. It locks no funds. |
//! | seed | The hash of several *contributions* of entropy, all from after the freeze. |
//! | committee | The *members* that one draw gives a *seat*. It is *drawn*, then *queued* for the next epoch, and then *sits*. |
//! | vote | A member's part of the committee's power. Fields named `weight` hold it, out of [`TOTAL_WEIGHT`]. |
//! | weight | FRAME's measure of computation. In BABE and GRANDPA, the number that stands for a vote. |
//! | epoch | The time between two *turns*. With `pallet-session`, it is one session. |
//! | term | The epochs for which one committee sits. |
//! | hook | This pallet's `on_initialize`, which [`Config::HookBudget`] limits. |
//! | listener | An implementation of [`CommitteeHooks`]. |
//! | governance | [`Config::AdminOrigin`]. |

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(
	not(test),
	deny(clippy::float_arithmetic, clippy::indexing_slicing, clippy::unwrap_used)
)]

#[cfg(feature = "runtime-benchmarks")]
pub mod benchmarking;
mod calls;
mod checks;
mod committee;
pub mod config_preludes;
mod cycle;
mod errors;
mod events;
mod genesis;
mod history;
mod index;
pub mod paged;
mod parameters;
mod provider;
mod rewards;
mod staking;
mod storage;
mod traits;
mod views;
mod weight_info;
pub mod weights;
pub mod wrs;

// The index's tests need its private types, and share the mock runtime of all other tests.
#[cfg(test)]
extern crate self as pallet_sortition;
#[cfg(test)]
#[path = "../tests/pallet/mock.rs"]
mod mock;

pub use committee::{
	Committee, Contributions, Draw, Fallback, Freeze, Member, NoCommittee, Record, Seat,
};
pub use cycle::{Entropy, KeptBecause, Phase};
pub use history::Term;
pub use index::Entry;
pub use pallet::*;
pub use parameters::Parameters;
pub use provider::{CommitteeProvider, Quorum};
pub use rewards::PayByWeight;
pub use sortition_algorithms::{Algorithm, Guarantee, Seed, Share, Spread, TOTAL_WEIGHT};
pub use staking::{
	backing::Backing,
	binding::Binding,
	ledger::{Ledger, PauseReason, Status, Unbonding},
	penalties::Wait,
};
pub use traits::{AlwaysSome, BackingWork, CommitteeHooks, EpochSchedule, Periodic};
pub use views::{CandidatePage, CandidateView, Release};
pub use weight_info::WeightInfo;
pub use wrs::{Attestation, TableAttestor};

use frame_support::{pallet_macros::import_section, traits::fungible::Inspect};

/// An amount at stake. Every balance type fits.
pub type Stake = u128;
/// Counts epochs. With `pallet-session`, it is the session index unless that has jumped.
pub type EpochIndex = u32;
/// Counts freezes. The genesis committee has number 0.
pub type DrawIndex = u32;
/// A BLAKE2b-256 hash.
pub type Hash32 = [u8; 32];
/// The balance type of the runtime's currency.
pub type BalanceOf<T> =
	<<T as Config>::Currency as Inspect<<T as frame_system::Config>::AccountId>>::Balance;

/// The most contributions that a seed can be made of.
pub const MAX_CONTRIBUTIONS: u32 = 64;
/// The most parts that one account can have unbonding. At the limit, those whose delay is over are
/// merged. If that leaves no room, a further one joins the last and puts it off.
pub const MAX_UNBONDING: u32 = 32;
/// The most members that the turn of an epoch pauses for each kind of fault, the heaviest first.
pub const MAX_PAUSES_PER_TURN: u32 = 33;
/// The most candidates in one page of [`Pallet::candidates`].
pub const MAX_PAGE: u32 = 1_000;

const LOG_TARGET: &str = "runtime::sortition";

#[import_section(calls::call_section)]
#[import_section(errors::error_section)]
#[import_section(events::event_section)]
#[import_section(storage::storage_section)]
#[frame_support::pallet]
pub mod pallet {
	use crate::{
		cycle::Cycle,
		history::{History, MaxTerms},
		index::{BranchPage, LeafPage, MaxBranches, MaxLeaves, PageId, Root},
		paged::{Directory, Page},
		staking::backlog::{Place, Rota, Span},
		wrs::{AdoptedTable, EncodedTable, SignatureOf},
		Algorithm, Attestation, Backing, BalanceOf, CandidatePage, CandidateView, Committee,
		CommitteeHooks, DrawIndex, EpochIndex, EpochSchedule, Fallback, Hash32, KeptBecause,
		Ledger, Member, NoCommittee, Parameters, PauseReason, Phase, Record, Release, Seat, Seed,
		Stake, TableAttestor, Term, Wait, WeightInfo,
	};
	use frame_support::{
		pallet_prelude::*,
		traits::{
			fungible::{BalancedHold, Credit, MutateHold},
			Contains, Defensive, DefensiveResult, OnUnbalanced, Randomness,
		},
	};
	use frame_system::pallet_prelude::*;
	use sp_std::vec::Vec;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What a runtime chooses. [`crate::config_preludes`] has defaults for most of it.
	#[pallet::config(with_default)]
	pub trait Config: frame_system::Config {
		/// The runtime's hold reasons.
		#[pallet::no_default_bounds]
		type RuntimeHoldReason: From<HoldReason>;

		/// The currency that is staked.
		#[pallet::no_default]
		type Currency: MutateHold<Self::AccountId, Reason = Self::RuntimeHoldReason>
			+ BalancedHold<Self::AccountId>;

		/// The source of entropy. It must be unpredictable until the block that it names.
		#[pallet::no_default]
		type Randomness: Randomness<Option<Self::Hash>, BlockNumberFor<Self>>;

		/// When epochs end.
		#[pallet::no_default]
		type Schedule: EpochSchedule<BlockNumberFor<Self>>;

		/// Who may change the [`Parameters`].
		#[pallet::no_default]
		type AdminOrigin: EnsureOrigin<Self::RuntimeOrigin>;

		/// Who may stand, and take a seat that it has won. For validators, those with session keys.
		#[pallet::no_default_bounds]
		type Eligibility: Contains<Self::AccountId>;

		/// The listeners, which are told of committees.
		#[pallet::no_default_bounds]
		type Hooks: CommitteeHooks<Self::AccountId>;

		/// Where slashed funds go. `()` burns them.
		#[pallet::no_default_bounds]
		type Slashed: OnUnbalanced<Credit<Self::AccountId, Self::Currency>>;

		/// How members vouch for WRS tables. With `()`, WRS cannot be chosen.
		#[pallet::no_default_bounds]
		type Attestor: TableAttestor<Self>;

		/// The most seats that governance can ask for.
		#[pallet::constant]
		type MaxSeats: Get<u32>;

		/// The most candidates. At this limit, a larger stake displaces the smallest.
		#[pallet::constant]
		type MaxCandidates: Get<u32>;

		/// The most candidates that Stitch shuffles, since it reads them all in one block.
		#[pallet::constant]
		type MaxShuffled: Get<u32>;

		/// The epochs for which funds stay held after an unstake, and after a term.
		#[pallet::constant]
		type UnbondingDelay: Get<EpochIndex>;

		/// The epochs for which a committee is remembered after its term. At least the delay.
		#[pallet::constant]
		type HistoryDepth: Get<EpochIndex>;

		/// The blocks from the start of an epoch to its freeze. At least 1.
		#[pallet::constant]
		type OpenBlocks: Get<u32>;

		/// The fresh outputs of the randomness source that make a seed.
		#[pallet::constant]
		type SeedContributions: Get<u32>;

		/// The blocks from a freeze until a WRS table comes too late.
		#[pallet::constant]
		type TableWindow: Get<u32>;

		/// The most weight that the pallet's hook uses in one block.
		#[pallet::constant]
		type HookBudget: Get<Weight>;

		/// The weights of calls and of the hook's steps.
		type WeightInfo: WeightInfo;

		/// Prepares other pallets for this one's benchmarks.
		#[cfg(feature = "runtime-benchmarks")]
		#[pallet::no_default_bounds]
		type BenchmarkHelper: crate::benchmarking::BenchmarkHelper<Self::AccountId>;
	}

	/// Why the pallet holds funds.
	#[pallet::composite_enum]
	pub enum HoldReason {
		/// The funds are at stake or unbonding.
		#[codec(index = 0)]
		Stake,
	}

	/// The first stakes. The largest of them form the first committee.
	#[pallet::genesis_config]
	#[derive(frame_support::DefaultNoBound)]
	pub struct GenesisConfig<T: Config> {
		/// `None`, with no stakers, leaves the pallet idle until governance sets them.
		pub parameters: Option<Parameters>,
		/// Each staker with its stake.
		pub stakers: Vec<(T::AccountId, BalanceOf<T>)>,
	}

	#[pallet::genesis_build]
	impl<T: Config> BuildGenesisConfig for GenesisConfig<T> {
		fn build(&self) {
			// A panic is the only way for a genesis to fail. No chain is running yet.
			if let Err(cause) = self.try_build() {
				panic!("invalid sortition genesis: {cause}");
			}
		}
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn on_initialize(now: BlockNumberFor<T>) -> Weight {
			Self::advance(now)
		}

		fn offchain_worker(_: BlockNumberFor<T>) {
			crate::wrs::worker::run::<T>();
		}

		fn integrity_test() {
			assert_eq!(Self::check_config(), Ok(()));
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::check_state()
		}
	}

	#[pallet::view_functions]
	impl<T: Config> Pallet<T> {
		/// The committee of `epoch`, or of the current epoch.
		pub fn committee(
			epoch: Option<EpochIndex>,
		) -> Result<Committee<T::AccountId, BlockNumberFor<T>>, NoCommittee> {
			History::<T>::load().committee(epoch)
		}

		/// The committee that is queued to replace the sitting one.
		pub fn next_committee() -> Option<Committee<T::AccountId, BlockNumberFor<T>>> {
			let history = History::<T>::load();
			history.committee(Some(history.queued()?.first_epoch)).defensive_ok()
		}

		/// One account's stake and prospects, if it has a stake.
		pub fn candidate(account: T::AccountId) -> Option<CandidateView> {
			Self::view_candidate(account)
		}

		/// Up to `limit` indexed candidates from rank `start`, among those that hold `min_stake`
		/// (by default, the minimum in force). `None` means that the index is corrupt.
		pub fn candidates(
			min_stake: Option<Stake>,
			start: u32,
			limit: u32,
		) -> Option<CandidatePage<T::AccountId>> {
			Self::view_candidates(min_stake, start, limit).defensive_ok()
		}

		/// What an account has unstaked and not withdrawn, and when each part can really be free.
		pub fn releases(account: T::AccountId) -> Vec<Release> {
			Self::view_releases(&account).defensive_unwrap_or_default()
		}

		/// The hash of the inputs of the WRS table that the chain is waiting for.
		pub fn awaited_table() -> Option<Hash32> {
			Cycle::<T>::phase().awaited_table().map(|awaited| awaited.inputs)
		}
	}
}
