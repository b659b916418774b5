use crate::{run, run_on};
use serde_json::{json, Value};
use sortition_algorithms::{seed_from_text, Algorithm, Lottery, Rules, SliceIndex, StakeIndex};
use sortition_rpc_types::Hex32;

#[test]
fn a_draw_is_the_librarys() {
	let stakes = [104, 100, 103, 101, 100, 102];
	let file: String = stakes.iter().map(|stake| format!("{stake}\n")).collect();
	let index = SliceIndex::new((1..).zip(stakes).collect::<Vec<(u32, u128)>>()).unwrap();
	let seed = seed_from_text("one");
	for &algorithm in Algorithm::ALL {
		let seats = Lottery::new(&index, &Rules::new(algorithm, 3)).unwrap().draw(&seed).unwrap();
		let members = seats.iter().map(|seat| {
			let id = index.id_at(seat.rank).unwrap().to_string();
			json!({ "id": id, "stake": seat.stake.to_string(), "weight": seat.weight.to_string() })
		});
		let drawn = run_on(&file, &format!("draw - -m 3 -a {algorithm} --seed one --json")).json();
		assert_eq!(drawn["members"], members.collect::<Value>());
		assert_eq!(drawn["algorithm"], algorithm.name());
		assert_eq!(drawn["seed"], Hex32(seed).to_string());
	}
}

#[test]
fn each_printed_seed_repeats_its_draw() {
	let draws = run("draw --zipf 500,1 -m 10 --count 3 --json").json_lines();
	assert_eq!(draws.len(), 3);
	assert_ne!(draws[1]["members"], draws[2]["members"]);
	for draw in draws {
		let seed = draw["seed"].as_str().unwrap();
		assert_eq!(run(&format!("draw --zipf 500,1 -m 10 --seed {seed} --json")).json(), draw);
	}
}

#[test]
fn decimals_and_warnings_reach_the_user() {
	let file = "name;stake\nAnn;1,5\nBo;0\nAnn;20\n";
	let run = run_on(file, "draw - -m 2 --json");
	assert_eq!(run.json()["decimals"], 1);
	assert_eq!(run.json()["members"][1]["id"], "Ann#3");
	assert_eq!(run.json()["members"][1]["stake"], "200");
	assert!(run.stderr.contains("skipped 1 row") && run.stderr.contains("repeated name"));
	run_on(file, "draw - -m 2").assert_says(" 20.0 ");
}

#[test]
fn names_stay_text() {
	let file = "name,stake\n=1+1,1\n\u{1b}[2Jwiped,2\n\"a,b\",3\n";
	let table = run_on(file, "draw - -m 3");
	table.assert_says(r"\u{1b}[2Jwiped");
	let csv = run_on(file, "draw - -m 3 --csv");
	csv.assert_says(",'=1+1,1,");
	csv.assert_says(",\"a,b\",3,");
	assert!(!table.text().contains('\u{1b}') && !csv.text().contains('\u{1b}'));
}

#[test]
fn json_escapes_every_control_and_keeps_the_name() {
	let name = "a\u{7f}\u{85}\u{9b}\u{61c}\u{200f}\u{2028}\u{202e}\u{2066}\\z";
	let run = run_on(&format!("name,stake\n{name},5\n"), "draw - -m 1 --json");
	assert!(run.text().trim_end().bytes().all(|byte| byte.is_ascii_graphic()), "{}", run.text());
	assert_eq!(run.json()["members"][0]["id"], name);
}

#[test]
fn every_command_that_reads_a_file_can_filter_it() {
	let file = "name,status,jailed,stake\na,in,no,50\nb,in,yes,40\nc,out,no,30\nd,in,no,10\n";
	let with = |command: &str| {
		let run =
			run_on(file, &format!("{command} - -m 2 --where status=in --where jailed=no --json"));
		assert_eq!(run.stderr, "");
		run.json()
	};
	assert_eq!(with("analyze")["total_stake"], "60");
	assert_eq!(with("draw")["members"][0]["id"], "d");
	assert_eq!(with("simulate -t 9 --adversary 20%")["candidates"], 2);
	run("draw --zipf 5,1 -m 1 --where a=b").assert_refused("cannot be used with");
}

#[test]
fn bad_input_names_its_cause_and_remedy() {
	run_on("5\n-3\n", "draw - -m 1").assert_refused("standard input: line 2: \"-3\" is negative");
	run_on("5\n3\n", "draw - -m 3").assert_refused("ask for at most 2 seats");
	run_on("5\n3\n", "draw - -m 2 -a stitch").assert_refused("Stitch allows at most 1 seat");
	run("draw missing.csv -m 1").assert_refused("missing.csv: No such file");
	run("draw --zipf 5,1").assert_refused("give it with -m");
	run("draw --zipf 5,1 -m 0").assert_refused("--seats");
	run("draw --zipf 5,1 -m 1 -a best").assert_refused("stitch, crs, wrs, rec, graded, plateau");
	run("draw --zipf 5,1 -m 1 --spread 0.5").assert_refused("from 1 to 100");
	run_on("5\n3\n", "draw - -m 3 -a plateau").assert_refused("ask for at most 2 seats");
	run("--json draw --zipf 5,1 -m 1 --csv").assert_refused("cannot be used with");
	run("draw stakes.csv --zipf 5,1 -m 1").assert_refused("cannot be used with");
}
