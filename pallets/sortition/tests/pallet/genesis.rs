//! A genesis that cannot work fails, and says why.

use crate::chain::*;
use sp_runtime::BuildStorage;

fn build_with(change: impl FnOnce(&mut pallet_sortition::GenesisConfig<Test>)) {
	let mut config = genesis(Parameters::new(3, 2, 10), &[100, 200, 300]);
	change(&mut config.sortition);
	config.build_storage().unwrap();
}

#[test]
#[should_panic(expected = "there are no stakers")]
fn no_stakers() {
	build_with(|config| config.stakers.clear());
}

#[test]
#[should_panic(expected = "staker 4 (2) is listed twice")]
fn a_repeated_staker() {
	build_with(|config| config.stakers.push((2, 50)));
}

#[test]
#[should_panic(expected = "staker 1 (1) stakes more than its balance")]
fn a_stake_above_the_balance() {
	build_with(|config| config.stakers[0].1 += FREE);
}

#[test]
#[should_panic(expected = "staker 3 (3) stakes less than the minimum of 10")]
fn a_stake_below_the_minimum() {
	build_with(|config| config.stakers[2].1 = 9);
}

#[test]
#[should_panic(expected = "1 stakers are fewer than the floor of 2")]
fn fewer_stakers_than_the_floor() {
	build_with(|config| config.stakers.truncate(1));
}

#[test]
#[should_panic(expected = "3 stakers are more than the limit of 2")]
fn more_stakers_than_the_limit() {
	MaxCandidates::set(2);
	build_with(|_| {});
}

#[test]
#[should_panic(expected = "SeatsOutOfRange")]
fn too_many_seats() {
	build_with(|config| config.parameters = Some(Parameters::new(101, 1, 10)));
}

#[test]
#[should_panic(expected = "stakers but no parameters")]
fn no_parameters() {
	build_with(|config| config.parameters = None);
}
