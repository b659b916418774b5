//! Native draws and WRS tables, in one run beside what they are compared with.

mod ariadne;
mod plain_wrs;

use criterion::{black_box, BatchSize, Criterion, SamplingMode};
use rand::{
	rngs::StdRng,
	seq::{index::sample_weighted, SliceRandom},
	Rng, SeedableRng,
};
use sortition_algorithms::{wrs::Table, Algorithm, Lottery, Rules, Seat, SliceIndex};
use sp_arithmetic::Perbill;
use sp_npos_elections::seq_phragmen;
use std::time::Duration;

/// Candidates and seats.
const SIZES: [(u32, u32); 5] =
	[(1_000, 100), (100_000, 100), (1_000_000, 100), (10_000, 1_000), (1_000_000, 1_000)];
const ALGORITHMS: [Algorithm; 3] = [Algorithm::Rec, Algorithm::Graded, Algorithm::Plateau];

type Candidates = Vec<(u32, u128)>;

/// Stakes of `largest / rank^exponent`, rounded, in a fixed random order.
fn zipf(len: u32, largest: f64, exponent: f64) -> Candidates {
	let stake = |rank: u32| (largest / f64::from(rank).powf(exponent)).round() as u128;
	let mut stakes: Vec<u128> = (1..=len).map(stake).collect();
	stakes.shuffle(&mut StdRng::seed_from_u64(0));
	(0..).zip(stakes).collect()
}

fn index_of(candidates: Candidates) -> SliceIndex<u32> {
	SliceIndex::new(candidates).expect("Zipf stakes are positive and their sum is small")
}

/// Sets the lottery up anew and takes a fresh seed, as each epoch does.
fn draw(index: &SliceIndex<u32>, rules: &Rules, seeds: &mut StdRng) -> Vec<Seat> {
	Lottery::new(index, rules)
		.and_then(|lottery| lottery.draw(&seeds.gen()))
		.expect("these algorithms take any stakes")
}

fn from_a_ready_index(criterion: &mut Criterion, len: u32, seats: u32) {
	let mut rng = StdRng::seed_from_u64(1);
	let mut group = criterion.benchmark_group(format!("ready/{len}/{seats}"));
	let candidates = zipf(len, 1e15, 1.0);
	ariadne::check(&candidates, seats, &rng.gen());
	let stakes: Vec<f64> = candidates.iter().map(|(_, stake)| *stake as f64).collect();
	let table = ariadne::Table::new(candidates.clone(), seats);
	let index = index_of(candidates);
	for algorithm in ALGORITHMS {
		let rules = Rules::new(algorithm, seats);
		group.bench_function(algorithm.name(), |b| b.iter(|| draw(&index, &rules, &mut rng)));
	}
	group.bench_function("ariadne", |b| {
		b.iter(|| ariadne::draw_from_index(&index, seats, &rng.gen()))
	});
	group.bench_function("ariadne_table", |b| b.iter(|| table.draw(&rng.gen())));
	group.bench_function("sample_weighted", |b| {
		b.iter(|| {
			sample_weighted(&mut rng, stakes.len(), |i| stakes[i], seats as usize)
				.expect("the stakes are positive")
		})
	});
}

fn from_an_unsorted_list(criterion: &mut Criterion, len: u32, seats: u32) {
	let mut rng = StdRng::seed_from_u64(2);
	let mut group = criterion.benchmark_group(format!("unsorted/{len}/{seats}"));
	group.sampling_mode(SamplingMode::Flat);
	let candidates = zipf(len, 1e15, 1.0);
	for algorithm in ALGORITHMS {
		let rules = Rules::new(algorithm, seats);
		group.bench_function(algorithm.name(), |b| {
			let cold_draw = |list: Candidates| {
				let index = index_of(list);
				(draw(&index, &rules, &mut rng), index)
			};
			b.iter_batched(|| candidates.clone(), cold_draw, BatchSize::PerIteration)
		});
	}
	group.bench_function("ariadne", |b| {
		let cold_draw = |list: Candidates| {
			let table = ariadne::Table::new(list, seats);
			(table.draw(&rng.gen()), table)
		};
		b.iter_batched(|| candidates.clone(), cold_draw, BatchSize::PerIteration)
	});
	group.bench_function("sort", |b| {
		let sort = |list: &mut Candidates| list.sort_unstable_by_key(|(_, stake)| *stake);
		b.iter_batched_ref(|| candidates.clone(), sort, BatchSize::PerIteration)
	});
	if len == 1_000 {
		group.bench_function("phragmen", |b| {
			let elect = |election| phragmen(election, seats);
			b.iter_batched(|| self_votes(&candidates), elect, BatchSize::PerIteration)
		});
	}
}

type Election = (Vec<u32>, Vec<(u32, u64, [u32; 1])>);

/// Phragmén's cheapest input: each candidate is its own only voter.
fn self_votes(candidates: &Candidates) -> Election {
	let vote = |&(id, stake): &(u32, u128)| (id, (id, stake as u64, [id]));
	candidates.iter().map(vote).unzip()
}

fn phragmen((candidates, voters): Election, seats: u32) -> usize {
	let result = seq_phragmen::<u32, Perbill>(seats as usize, candidates, voters, None);
	black_box(result).expect("the election is well formed").winners.len()
}

fn wrs_tables(criterion: &mut Criterion) {
	const SEATS: u32 = 20;
	for exponent in (5..=15).map(|tenths: u32| f64::from(tenths) / 10.0) {
		let mut group = criterion.benchmark_group(format!("wrs/{exponent}"));
		group.sample_size(10).sampling_mode(SamplingMode::Flat);
		let candidates = zipf(1_000, 1_000_f64.powf(exponent), exponent);
		let stakes: Vec<usize> = candidates.iter().map(|(_, stake)| *stake as usize).collect();
		let index = index_of(candidates);
		let build = |alpha| Table::build(&index, SEATS, alpha).expect("the best α can be served");
		let best = build(None);
		let threshold = plain_wrs::threshold(&stakes, best.alpha());
		if exponent == 0.5 {
			// These stakes are small enough to be counted unquantised, so the two must agree.
			assert_eq!(plain_wrs::factors(&stakes, SEATS as usize, threshold), best.factors());
		}

		group.bench_function("table", |b| b.iter(|| build(Some(best.alpha()))));
		group.bench_function("search", |b| b.iter(|| build(None)));
		group.bench_function("plain", |b| {
			b.iter(|| plain_wrs::factors(&stakes, SEATS as usize, threshold))
		});
	}
}

fn main() {
	let mut criterion = Criterion::default()
		.sample_size(20)
		.warm_up_time(Duration::from_millis(500))
		.measurement_time(Duration::from_secs(2))
		.configure_from_args();
	ariadne::check_leftovers();
	for (len, seats) in SIZES {
		from_a_ready_index(&mut criterion, len, seats);
		from_an_unsorted_list(&mut criterion, len, seats);
	}
	wrs_tables(&mut criterion);
	criterion.final_summary();
}
