//! A runtime generates its weights under its own limits, which may be far below the mock's.

use crate::{
	mock::{MaxCandidates, MaxSeats, MaxShuffled, Test},
	Pallet,
};
use frame_benchmarking::Benchmarking;

#[test]
fn every_benchmark_runs_under_small_limits() {
	MaxSeats::set(4);
	MaxCandidates::set(10);
	MaxShuffled::set(0);
	for benchmark in Pallet::<Test>::benchmarks(false) {
		let run = || super::benchmarks::run_as_test(&benchmark.name);
		let outcome = sp_io::TestExternalities::default().execute_with(run);
		assert_eq!(outcome, Ok(()), "{}", String::from_utf8_lossy(&benchmark.name));
	}
}
