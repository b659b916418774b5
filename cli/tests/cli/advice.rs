//! What `analyze` tells a chain's designer to do.

use crate::{run, run_on};
use serde_json::{json, Value};

fn number(value: &Value) -> f64 {
	value.as_f64().unwrap()
}

#[test]
fn plateau_is_recommended_where_it_needs_fewer_seats() {
	let args = "analyze --zipf 300,1.5 --adversary 15% --risk 1e-9 --spread 2";
	let with_both = format!("{args} -a graded,plateau");
	let analysis = run(&format!("{with_both} --json")).json();
	let (found, best) = (&analysis["recommendation"], &analysis["recommendation"]["best"]);
	assert_eq!(best["algorithm"], "plateau");
	assert!(
		number(&best["seats"]) < number(&found["seats"]) && number(&best["risk_bound"]) <= 1e-9
	);
	run(&with_both).assert_says(&format!("Recommended: plateau with {} seats", best["seats"]));

	// The fields that predate Plateau still describe Graded.
	let graded = run(&format!("{args} -a graded --json")).json();
	for field in ["seats", "spread", "risk_bound", "guarantee", "seats_for_any_stakes", "by_spread"]
	{
		assert_eq!(found[field], graded["recommendation"][field], "{field}");
	}
	assert_eq!(analysis["seats"], graded["seats"]);
	assert_eq!(graded["recommendation"]["best"]["algorithm"], "graded");
	assert_eq!(run(&format!("{args} -a plateau --json")).json()["seats"], best["seats"]);
}

#[test]
fn the_best_spread_is_each_algorithms_own_and_can_be_typed_back() {
	let rows = |spread: &str| {
		let args = format!("analyze --zipf 12,1.5 -m 5 -a graded,plateau --spread {spread} --json");
		run(&args).json()["algorithms"].clone()
	};
	let best = rows("best");
	assert_ne!(best[0]["spread"], best[1]["spread"]);
	for row in 0..2 {
		assert_eq!(rows(&best[row]["spread"].to_string())[row], best[row]);
	}
	for other in ["1", "1.5", "2", "3", "10", "100"].map(rows) {
		assert!(number(&other[0]["lambda"]) <= number(&best[0]["lambda"]));
		assert!(number(&other[1]["capture"]["third"]) <= number(&best[1]["capture"]["third"]));
	}

	let drawn = run("draw --zipf 12,1.5 -m 5 --spread best --json");
	assert_eq!(drawn.json()["spread"], best[0]["spread"]);
	assert!(drawn.stderr.contains("the best spread for graded is"), "{}", drawn.stderr);
}

#[test]
fn a_split_has_the_guarantee_of_the_list_that_it_makes() {
	// The adversary holds one of the four stakes of 100.5, and the stake of 1 is left out.
	let listed = format!("1\n{}", "100.5\n".repeat(4));
	let args = "analyze - -m 4 -a rec,graded,plateau --json";
	let analysis = run_on(&listed, &format!("{args} --adversary 25% --min-stake 2")).json();
	let split = &analysis["split"];
	assert_eq!(
		json!([split["min_stake"], split["left_out"], split["holding"], split["pieces"]]),
		json!(["20", 1, "1005", 50])
	);
	let before = run_on(&"100.5\n".repeat(4), args).json();
	let after = run_on(&format!("{}2.5\n{}", "2\n".repeat(49), "100.5\n".repeat(3)), args).json();
	for (when, expected) in [("before", before), ("after", after)] {
		for row in 0..3 {
			for figure in ["lambda", "top_seat", "capture"] {
				assert_eq!(
					split["algorithms"][row][when][figure],
					expected["algorithms"][row][figure]
				);
			}
		}
	}
}

#[test]
fn an_attack_forfeits_the_capture_stake_and_not_the_holding() {
	let (listed, args) =
		("100\n".repeat(100), "analyze - -m 40 -a graded --adversary 35% --min-stake 1");
	let analysis = run_on(&listed, &format!("{args} --json")).json();
	let (split, row) = (&analysis["split"], &analysis["split"]["algorithms"][0]);
	assert_eq!(json!([split["holding"], split["pieces"]]), json!(["3500", 3500]));
	let seated = (number(&row["after"]["capture"]["third"]) * 10_000.0).floor();
	assert_eq!(
		row["forfeit"],
		json!({ "stake": seated.to_string(), "of_holding": seated / 3_500.0 })
	);
	assert!(seated < 35.0 && analysis.get("recommendation").is_none());

	let shown = run_on(&listed, args);
	shown.assert_says("An attack forfeits the capture stake, not the holding");
	shown.assert_says("Warning: No seats are recommended");
}

#[test]
fn an_adversary_under_the_capture_stake_has_no_attack() {
	run_on(&"100\n".repeat(100), "analyze - -m 90 -a plateau --min-stake 100 --threshold half")
		.assert_says("With plateau, no seed gives it half of the vote");
}

#[test]
fn a_split_into_billions_is_not_stored() {
	let analysis =
		run("analyze --zipf 100,0 -m 10 -a stitch,plateau --min-stake 5e6 --json").json();
	assert_eq!(analysis["split"]["pieces"], 3_000_000_000_u32);
}

#[test]
fn a_minimum_that_cannot_be_modelled_names_its_remedy() {
	let with =
		|minimum: &str| run(&format!("analyze --zipf 100,0 -m 10 -a graded --min-stake {minimum}"));
	with("1").assert_refused("raise --min-stake to 3492460 or more");
	with("3492460").assert_says("splits it into");
	with("2e15").assert_refused("lower --min-stake");
	with("0.5").assert_refused("give a multiple of 1");
	for minimum in ["0", "-5", "ten"] {
		with(minimum).assert_refused("give an amount above 0");
	}
	run("analyze --zipf 4,0 -m 2 --min-stake 1e9").assert_refused("raise --adversary");
}
