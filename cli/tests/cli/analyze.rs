use crate::{run, run_on};
use serde_json::json;

#[test]
fn equal_stakes_reach_the_limit_with_every_algorithm() {
	let analysis = run_on(&"7\n".repeat(40), "analyze - -m 4 --json").json();
	assert_eq!(analysis["candidates"], 40);
	assert_eq!(analysis["total_stake"], "280");
	assert_eq!(analysis["lambda_limit"], 0.1);
	let limit =
		json!({ "third": 0.0333333333333334, "half": 0.05, "two_thirds": 0.0666666666666667 });
	assert_eq!(analysis["capture_limit"], limit);
	assert_eq!(analysis["warnings"], json!([]));
	for (position, name) in
		["stitch", "crs", "wrs", "rec", "graded", "plateau"].into_iter().enumerate()
	{
		let row = &analysis["algorithms"][position];
		assert_eq!(row["name"], name);
		let figures = [
			&row["lambda"],
			&row["top_seat"],
			&row["capture"]["half"],
			&row["of_capture_limit"]["third"],
		];
		for (figure, exact) in figures.into_iter().zip([0.1, 0.25, 0.05, 1.0]) {
			assert!((figure.as_f64().unwrap() - exact).abs() < 1e-12, "{row}");
		}
	}
}

#[test]
fn each_capture_stake_is_shown_beside_the_limit() {
	let run = run("analyze --zipf 1000,1 -m 100 -a graded,plateau");
	run.assert_says("makes a third of the vote cost more than 5.97% of the stake");
	run.assert_says("no base under the smallest 778 candidates");
	let cells = |name: &str| -> Vec<&str> {
		run.text().lines().find(|line| line.starts_with(name)).unwrap().split_whitespace().collect()
	};
	assert_eq!(cells("graded")[4..6], ["2.54%", "42.6%"]);
	assert_eq!(cells("plateau")[4..6], ["4.52%", "75.8%"]);
	assert_eq!(cells("limit")[1..3], ["0.1", "5.97%"]);
}

#[test]
fn an_algorithm_that_cannot_serve_says_why() {
	let analysis = run("analyze --zipf 1000,1 -m 20 -a stitch --json").json();
	let why = "Stitch allows at most 7 seats: one candidate holds 13.4%";
	assert_eq!(analysis["algorithms"], json!([{ "name": "stitch", "unavailable": why }]));
}

#[test]
fn a_seat_with_a_third_of_the_vote_is_warned_of() {
	let run = run("analyze --zipf 1000,1 -m 20 -a rec,graded");
	run.assert_says("Warning: With rec, one member can hold 60.2% of the vote");
	assert_eq!(run.text().matches("Warning").count(), 1);
}

#[test]
fn a_top_seat_that_is_only_a_bound_is_called_one() {
	let run = run("analyze --zipf 100,1.5 -m 10 -a wrs,graded,plateau");
	for name in ["wrs", "graded", "plateau"] {
		run.assert_says(&format!("Warning: With {name}, one member may hold up to"));
	}
	run.assert_says("only an upper bound, but it does not rule out a third or more");
	assert!(!run.text().contains("can hold"));
}

#[test]
fn a_chosen_alpha_is_printed_as_it_was_typed() {
	let run = run("analyze --zipf 100,1 -m 5 -a wrs --alpha 0.0157");
	assert!(run.text().contains("an α of 0.0157. "), "{}", run.text());
}

#[test]
fn the_printed_alpha_gives_the_printed_figures() {
	for seats in [3, 5, 10] {
		let command = format!("analyze --zipf 100,1 -m {seats} -a wrs");
		let searched = run(&command);
		let after = searched.text().split_once("an α of ").unwrap().1;
		let alpha = after.split_once(". ").unwrap().0;
		let figures = |run: crate::Run| run.json()["algorithms"][0]["lambda"].clone();
		assert_eq!(
			figures(run(&format!("{command} --json --alpha {alpha}"))),
			figures(run(&format!("{command} --json")))
		);
	}
}

#[test]
fn baselines_show_where_they_win_and_what_it_costs() {
	let analysis = run("analyze --zipf 200,1 -m 20 -a graded --baselines --json").json();
	let baselines = analysis["baselines"].as_array().unwrap();
	assert_eq!(baselines.len(), 7);
	let named = |name: &str| baselines.iter().find(|row| row["name"] == name).unwrap();
	assert_eq!(named("algorand")["top_seat"], 1.0);
	assert!(named("top-stake")["lambda"].as_f64() > analysis["lambda_limit"].as_f64());
	assert!(named("top-stake")["unfairness"].as_f64() > Some(0.38));
}

#[test]
fn a_target_sets_the_seats_and_the_spread() {
	let analysis =
		run("analyze --zipf 300,0.5 -a graded --adversary 10% --risk 1/1000 --json").json();
	let recommendation = &analysis["recommendation"];
	assert!(recommendation["risk_bound"].as_f64().unwrap() <= 0.001);
	assert_eq!(analysis["seats"], recommendation["seats"]);
	assert_eq!(analysis["spread"], recommendation["spread"]);
	run("analyze --zipf 300,0.5 --adversary 40%").assert_refused("lower --adversary");
}
