//! What blocks cost at the limits of `ParachainDefaultConfig`. `--nocapture` prints the figures.

use crate::chain::{numbered, Chain};
use codec::Encode;
use frame_support::{
	assert_ok,
	traits::{Get, OnInitialize},
	weights::{constants::WEIGHT_REF_TIME_PER_MILLIS, Weight},
};
use pallet_sortition::{Algorithm, Config, LastDraw, Parameters, Records};
use sortition_collators::config_preludes::ParachainDefaultConfig;
use sortition_parachain::{
	AccountId, Balance, Collators, Delegation, Runtime, RuntimeGenesisConfig, RuntimeOrigin,
	Sortition, System, SESSION_BLOCKS, UNIT,
};

type Prelude = ParachainDefaultConfig;

fn seats() -> u32 {
	<<Prelude as pallet_sortition::DefaultConfig>::MaxSeats as Get<u32>>::get()
}

fn candidates() -> u32 {
	<<Prelude as pallet_sortition::DefaultConfig>::MaxCandidates as Get<u32>>::get()
}

/// The stakes are close enough for every algorithm to serve them, and to spread its seats over the
/// whole index.
fn stake(rank: u32) -> Balance {
	1_000 * UNIT + Balance::from(rank)
}

pub fn largest() -> RuntimeGenesisConfig {
	numbered((0..candidates()).map(stake), seats())
}

/// What the hook would be charged in the next block, and the bytes of its proof, writes included.
fn hook(chain: &mut Chain) -> (Weight, u64) {
	let number = chain.head.number + 1;
	chain.state.commit_all().unwrap();
	let (charge, proof) = chain.state.execute_and_prove(|| {
		System::set_block_number(number);
		let charge = Sortition::on_initialize(number);
		sp_io::storage::root(sp_runtime::StateVersion::V1);
		charge
	});
	chain.state.reset_overlay();
	(charge, proof.encoded_size() as u64)
}

/// Runs a session, and reports the hook's and the turn's dearest figures in it.
fn measure_session(chain: &mut Chain, name: &str) {
	let (mut most_charged, mut most_proven) = (Weight::zero(), 0);
	for _ in 1..SESSION_BLOCKS {
		let (charge, proof) = hook(chain);
		assert!(proof <= 1_000_000 && charge.proof_size() <= 1_000_000, "{name}: {proof} bytes");
		assert!(charge.ref_time() <= 100 * WEIGHT_REF_TIME_PER_MILLIS, "{name}: {charge}");
		(most_charged, most_proven) = (most_charged.max(charge), most_proven.max(proof));
		let whole = chain.block().proof.encoded_size() as u64;
		assert!(whole <= chain.with(System::block_weight).total().proof_size(), "{name}: {whole}");
	}
	let turn = chain.block().proof.encoded_size() as u64;
	assert!(turn <= Collators::turn_weight(seats()).proof_size());
	let millis = most_charged.ref_time() as f64 / WEIGHT_REF_TIME_PER_MILLIS as f64;
	let bytes = most_charged.proof_size();
	println!("{name}: proof {most_proven} B, charged {bytes} B and {millis:.1} ms; turn {turn} B");
}

#[test]
fn the_hook_proves_at_most_a_megabyte_and_is_charged_at_most_100_ms() {
	let genesis = largest();
	let stakers: Vec<AccountId> =
		genesis.sortition.stakers.iter().map(|(who, _)| who.clone()).collect();
	let mut chain = Chain::new(genesis);
	chain.checks_state = false;
	let shuffled = <<Runtime as Config>::MaxShuffled as Get<u32>>::get();
	for (algorithm, shuffle) in [
		(Algorithm::Graded, false),
		(Algorithm::Plateau, false),
		(Algorithm::Rec, false),
		(Algorithm::Crs, false),
		(Algorithm::Stitch, false),
		(Algorithm::Stitch, true),
	] {
		let entrants = if shuffle { shuffled } else { candidates() };
		let least = stake(candidates() - entrants);
		let parameters = Parameters { algorithm, shuffle, ..Parameters::new(seats(), 1, least) };
		assert_ok!(chain.with(|| Sortition::configure(parameters)));
		measure_session(&mut chain, &format!("{algorithm}, {entrants} entrants"));
		let record = chain.with(|| Records::<Runtime>::get(LastDraw::<Runtime>::get())).unwrap();
		let freeze = record.draw.unwrap().freeze;
		assert_eq!(
			(record.algorithm, freeze.candidates, freeze.seats()),
			(algorithm, entrants, seats())
		);
	}

	// More changes than the hook can follow in a session, each to another page of the index.
	chain.with(|| {
		assert_ok!(Sortition::configure(Parameters::new(seats(), 1, 1)));
		for number in 0..300 {
			let (delegator, candidate) =
				(&stakers[number], stakers[1 + number * 37 % 2_999].clone());
			let origin = RuntimeOrigin::signed(delegator.clone());
			assert_ok!(Delegation::delegate(origin, candidate, 10 * UNIT));
		}
	});
	measure_session(&mut chain, "following 300 delegations");
	chain.check_state();
	println!("the turn's bound: {}", Collators::turn_weight(seats()));
}
