//! Worst-case states for the benchmarks.

use super::BenchmarkHelper;
use crate::{
	cycle::Cycle,
	history::History,
	index::{fixtures::FULL_ROOT, Editor, Entry, Traffic},
	staking::{backlog::Place, penalties::FORFEITS_SWEPT},
	wrs::{AdoptedTable, AwaitedTable, EncodedTable, MAX_CANDIDATES},
	Algorithm, Attestation, Attestations, BacklogPlaces, BalanceOf, Config, Contributions,
	CurrentEpoch, CurrentParameters, Draw, DrawIndex, Entropy, EpochIndex, Forfeits, Freeze,
	Guarantee, Hash32, IndexRoot, Ledger, Ledgers, Member, Members, Pallet, Parameters, Phase,
	Record, Share, SortedBacklog, Stake, Status, Term, Terms, Unbonding, Wait, Waits, WrsTable,
	MAX_CONTRIBUTIONS, MAX_UNBONDING, TOTAL_WEIGHT,
};
use frame_benchmarking::{account, BenchmarkError};
use frame_support::{
	pallet_prelude::*,
	traits::fungible::{Inspect, Mutate},
	weights::WeightMeter,
};
use frame_system::pallet_prelude::BlockNumberFor;
use sortition_algorithms::{wrs, Seat, StakeIndex};
use sp_std::{vec, vec::Vec};

pub type Outcome<Value = ()> = Result<Value, BenchmarkError>;

/// A runtime whose currency can be minted.
pub trait Bench: Config<Currency: Mutate<Self::AccountId>> {}

impl<T: Config<Currency: Mutate<T::AccountId>>> Bench for T {}

pub const TABLE: Hash32 = [7; 32];

pub fn failed(_: impl Sized) -> BenchmarkError {
	BenchmarkError::Stop("the benchmark's setup failed")
}

pub fn candidate<T: Config>(number: u32) -> T::AccountId {
	account("candidate", number, 0)
}

/// An amount well above the existential deposit.
pub fn amount<T: Config>(multiple: u32) -> BalanceOf<T> {
	T::Currency::minimum_balance().max(1_u32.into()) * 1_000_u32.into() * multiple.into()
}

/// They grow with the seats, or a small committee's weight would include a large index's pages.
pub fn few_candidates(seats: u32) -> u32 {
	seats.max(10) * 4
}

pub fn status<T: Config>(who: &T::AccountId) -> Option<Status> {
	Ledgers::<T>::get(who).map(|ledger| ledger.status)
}

pub struct Reward<T>(PhantomData<T>);

impl<T: Config> Get<BalanceOf<T>> for Reward<T> {
	fn get() -> BalanceOf<T> {
		amount::<T>(T::MaxSeats::get())
	}
}

/// Replaces the genesis state with an index of these stakes, and no ledgers to go with it.
pub fn index<T: Config>(stakes: impl Iterator<Item = Stake>) -> Outcome {
	let entry = |(number, stake)| Entry { stake, account: candidate::<T>(number) };
	let mut entries: Vec<Entry<T::AccountId>> = (0..).zip(stakes).map(entry).collect();
	entries.sort_unstable();
	IndexRoot::<T>::kill();
	CurrentParameters::<T>::put(Parameters::new(T::MaxSeats::get(), 1, 1));
	let mut traffic = Traffic::default();
	let mut editor = Editor::<T>::open(&mut traffic);
	editor.fill(entries).and_then(|()| editor.save()).map_err(failed)
}

/// An index whose root is as full as the runtime allows, with room for one more candidate.
pub fn full_root<T: Config>() -> Outcome {
	index::<T>((0..FULL_ROOT.min(T::MaxCandidates::get() - 1)).map(|_| 1))
}

/// An eligible account with funds and no stake.
pub fn newcomer<T: Bench>(number: u32) -> Outcome<T::AccountId> {
	let who = candidate::<T>(number);
	T::Currency::mint_into(&who, amount::<T>(1_000))?;
	T::BenchmarkHelper::make_eligible(&who);
	Ok(who)
}

/// Marks a ledger as followed, though it keeps a place in the backlog.
pub fn settle<T: Config>(who: &T::AccountId) {
	Ledgers::<T>::mutate_extant(who, |ledger| {
		(ledger.indexed, ledger.queued) = (ledger.own_standing(), false);
	});
	place_first::<T>(who);
	Waits::<T>::insert(who, Wait { until: 0, epochs: 2 });
}

/// Puts `who` first in the backlog. Its next change then has to move it, which is the dearest case.
pub fn place_first<T: Config>(who: &T::AccountId) {
	let first = Place::default();
	BacklogPlaces::<T>::take(who).into_iter().for_each(SortedBacklog::<T>::remove);
	BacklogPlaces::<T>::insert(who, first);
	SortedBacklog::<T>::insert(first, who);
}

/// A candidate with all its unbonding parts in use, beside an index whose root is full.
pub fn staker<T: Bench>() -> Outcome<T::AccountId> {
	full_root::<T>()?;
	// An account that sorts before every member would read no page of seats.
	let number = (0..64).map(|back| u32::MAX - back).max_by_key(|number| candidate::<T>(*number));
	let who = newcomer::<T>(number.ok_or_else(|| failed(()))?)?;
	Pallet::<T>::do_join(who.clone(), amount::<T>(100))?;
	for epoch in 0..MAX_UNBONDING {
		CurrentEpoch::<T>::put(epoch);
		Pallet::<T>::do_unstake(who.clone(), Some(amount::<T>(1)))?;
	}
	settle::<T>(&who);
	Ok(who)
}

pub fn members<T: Config>(seats: u32) -> Vec<Member<T::AccountId>> {
	let weight = TOTAL_WEIGHT / u64::from(seats);
	(0..seats).map(|number| Member { account: candidate::<T>(number), stake: 1, weight }).collect()
}

pub fn contributions(count: u32) -> Contributions {
	Contributions::truncate_from((0..count).map(|byte| [byte as u8; 32]).collect())
}

pub fn longest_unfinished_seed<T: Config>() -> Entropy<BlockNumberFor<T>> {
	Entropy {
		contributions: contributions(MAX_CONTRIBUTIONS - 1),
		unknown_through: Zero::zero(),
		last_seen: None,
		idle_epochs: 0,
	}
}

pub fn freeze<T: Config>(parameters: Parameters, candidates: u32) -> Freeze<BlockNumberFor<T>> {
	let frozen_at = Zero::zero();
	Freeze { number: 1, frozen_at, parameters, candidates, total_stake: 0, fallback: None }
}

/// Stores a committee of `seats` with the longest record.
pub fn remember<T: Config>(number: DrawIndex, seats: u32) -> Outcome {
	let seat = Seat { rank: 0, stake: 1, weight: TOTAL_WEIGHT };
	let guarantee = Guarantee::of_committee(&[seat], 1).map_err(failed)?;
	let draw = Draw {
		freeze: Freeze { total_stake: 1, ..freeze::<T>(Parameters::new(seats, 1, 1), seats) },
		entropy: contributions(MAX_CONTRIBUTIONS),
		seed: [0; 32],
		drawn_at: Zero::zero(),
	};
	let record = Record { algorithm: Algorithm::Graded, guarantee, draw: Some(draw) };
	History::<T>::remember(number, members::<T>(seats), record);
	Ok(())
}

/// Makes the last epoch of `terms` one-epoch terms the next one. `seats` members sit in each.
pub fn history<T: Config>(first_epoch: u32, terms: u32, seats: u32) -> Outcome {
	let term =
		|draw| remember::<T>(draw, seats).map(|()| Term { first_epoch: first_epoch + draw, draw });
	let stored = (0..terms).map(term).collect::<Outcome<Vec<Term>>>()?;
	Terms::<T>::put(WeakBoundedVec::force_from(stored, None));
	CurrentEpoch::<T>::put(first_epoch + terms - 2);
	Ok(())
}

pub fn longest_history<T: Config>() -> Outcome {
	history::<T>(0, T::HistoryDepth::get() + 2, 1)
}

/// Gives each of `seats` members a full ledger, so that pausing it costs the most.
pub fn full_ledgers<T: Config>(seats: u32) {
	let part = Unbonding { amount: 1, unlock_epoch: 0 };
	let unbonding = BoundedVec::truncate_from(vec![part; MAX_UNBONDING as usize]);
	let ledger =
		Ledger { status: Status::Candidate, active: 1, unbonding, indexed: 1, queued: false };
	(0..seats).for_each(|number| Ledgers::<T>::insert(candidate::<T>(number), &ledger));
}

/// Prepares a turn that prunes two terms, drops as many of `seats` drawn members as it can pause, and
/// checks all the others to the end. Returns the epoch that it starts.
pub fn before_dearest_turn<T: Bench>(seats: u32) -> Outcome<EpochIndex> {
	let terms = T::HistoryDepth::get() + 3;
	history::<T>(0, terms, seats)?;
	remember::<T>(terms, seats)?;
	let mut drawn = members::<T>(seats);
	// The first stays whatever the number of seats, with enough of the vote to be queued.
	drawn.iter_mut().for_each(|member| member.weight /= 2);
	drawn.iter_mut().take(1).for_each(|kept| kept.weight = TOTAL_WEIGHT / 2);
	Members::<T>::insert(terms, WeakBoundedVec::force_from(drawn, None));
	full_ledgers::<T>(seats);
	for number in 0..seats.saturating_sub(crate::MAX_PAUSES_PER_TURN).max(1) {
		newcomer::<T>(number)?;
	}
	(seats..seats + FORFEITS_SWEPT)
		.for_each(|number| Forfeits::<T>::insert(candidate::<T>(number), 0));
	Cycle::<T>::force(Phase::Drawn { draw: terms });
	Ok(terms - 1)
}

/// Waits for a table that all members but the last have attested to, and returns what that one
/// will say.
pub fn await_table<T: Config>(approved: Option<Hash32>) -> Outcome<Attestation<T::AccountId>> {
	let seats = T::MaxSeats::get();
	history::<T>(0, T::HistoryDepth::get() + 2, seats)?;
	let accounts: Vec<T::AccountId> = (0..seats).map(candidate::<T>).collect();
	T::BenchmarkHelper::seat(&accounts);
	let (member, others) = accounts.split_last().ok_or_else(|| failed(()))?;
	let attested = others.iter().map(|who| (who.clone(), TABLE)).collect();
	Attestations::<T>::put(WeakBoundedVec::force_from(attested, None));
	let freeze = freeze::<T>(Parameters::new(seats, 1, 1), seats);
	let awaited = AwaitedTable { freeze, inputs: TABLE, deadline: u32::MAX.into(), approved };
	Cycle::<T>::force(Phase::AwaitingTable(awaited));
	Ok(Attestation {
		draw: 1,
		epoch: CurrentEpoch::<T>::get(),
		member: member.clone(),
		table: TABLE,
	})
}

pub fn longest_table() -> EncodedTable {
	EncodedTable::truncate_from(vec![0; wrs::Table::MAX_ENCODED_LEN as usize])
}

/// A draw that lacks only its seed.
pub struct Frozen<T: Config>(Freeze<BlockNumberFor<T>>);

impl<T: Config> Frozen<T> {
	/// Stakes so wide that every division is a long one, and so close that no algorithm refuses.
	pub fn new(algorithm: Algorithm, seats: u32, candidates: u32, shuffle: bool) -> Outcome<Self> {
		let spacing = if candidates > seats { 1 << 60 } else { 0 };
		index::<T>((0..candidates).map(|rank| (1 << 100) + Stake::from(rank) * spacing))?;
		let parameters = Parameters { algorithm, shuffle, ..Parameters::new(seats, 1, 1) };
		Ok(Self(freeze::<T>(parameters, candidates)))
	}

	/// A tenth is dust, so that there is an edge and Plateau has two draws to compare.
	pub fn for_plateau(seats: u32) -> Outcome<Self> {
		let candidates = few_candidates(seats);
		let large = (1 << 126) / Stake::from(candidates);
		let stake =
			|rank: u32| if rank < candidates / 10 { 1 } else { large + (Stake::from(rank) << 60) };
		index::<T>((0..candidates).map(stake))?;
		let parameters =
			Parameters { algorithm: Algorithm::Plateau, ..Parameters::new(seats, 1, 1) };
		Ok(Self(freeze::<T>(parameters, candidates)))
	}

	/// The dearest WRS draws known: a false table whose guarantee takes long to derive, with an α
	/// of `basis_points` that is just within reach, so that every try fails.
	pub fn for_wrs(seats: u32, basis_points: u128) -> Outcome<Self> {
		let candidates = MAX_CANDIDATES;
		index::<T>(1..=Stake::from(candidates))?;
		let stakes = Pallet::<T>::stake_index().map_err(failed)?;
		let levels =
			wrs::Table::build(&stakes, seats, Some(Share::ZERO)).map_err(failed)?.factors().len();
		let alpha = Share::floor(basis_points, 10_000).map_err(failed)?;
		let table = wrs::Table::from_parts(seats, stakes.total(), alpha, vec![1 << 64; levels]);
		let table = EncodedTable::truncate_from(table.encode());
		WrsTable::<T>::put(AdoptedTable { inputs: TABLE, table });
		let parameters = Parameters { algorithm: Algorithm::Wrs, ..Parameters::new(seats, 1, 1) };
		Ok(Self(freeze::<T>(parameters, candidates)))
	}

	pub fn draw(&self) {
		let entropy = contributions(MAX_CONTRIBUTIONS);
		Pallet::<T>::draw(self.0, entropy, Zero::zero(), &mut WeightMeter::new());
	}

	/// Checks that the chosen algorithm drew, and not the fallback.
	pub fn verify(&self) -> Outcome {
		let drew = crate::Records::<T>::get(self.0.number).map(|record| record.algorithm);
		ensure!(drew == Some(self.0.parameters.algorithm), "the chosen algorithm did not draw");
		Ok(())
	}
}
