use crate::run;

#[test]
fn a_fair_rule_gives_each_coalition_its_share_and_top_stake_does_not() {
	let args =
		"simulate --zipf 200,0.5 -m 10 --adversary 20% -a rec,graded,plateau -b --trials 1500 --json";
	let results = run(args).json();
	let rows = ["algorithms", "baselines"].map(|kind| results[kind].as_array().unwrap());
	assert_eq!(rows.map(Vec::len), [3, 7]);
	for row in rows.into_iter().flatten() {
		for position in 0..3 {
			let share = results["coalitions"][position]["share"].as_f64().unwrap();
			let vote = row["placements"][position]["mean_vote"].as_f64().unwrap();
			assert!((0.19..=0.2).contains(&share), "{share}");
			assert_eq!((vote - share).abs() < 0.015, row["name"] != "top-stake", "{row}");
		}
	}
}

#[test]
fn the_seed_decides_the_figures() {
	let figures = |seed: &str| {
		run(&format!("simulate --zipf 50,1 -m 6 -a graded,stitch --trials 600 --seed {seed}"))
	};
	let first = figures("a");
	first.assert_says("stitch is unavailable");
	assert_eq!(first.text(), figures("a").text());
	assert_ne!(first.text(), figures("b").text());
}

#[test]
fn an_adversary_that_can_hold_nobody_is_refused() {
	run("simulate --zipf 4,0 -m 2").assert_refused("raise --adversary");
}
