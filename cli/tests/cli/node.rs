//! The commands that talk to a node.

use crate::{
	finish,
	mock_node::{listener, url_of, Chain, MockNode},
	run, start, Run,
};
use jsonrpsee::{types::ErrorObjectOwned, RpcModule};
use serde_json::{json, Value};
use sortition_algorithms::Algorithm;
use sortition_rpc_types::{error_code, Committee, Draw, Gap};
use std::io::{BufRead, BufReader};

fn ask(chain: Chain, args: &str) -> Run {
	let node = chain.serve();
	run(&format!("{args} --url {}", node.url))
}

fn graded() -> Chain {
	Chain::new(Algorithm::Graded, 0)
}

fn latest(chain: &mut Chain) -> &mut Committee {
	chain.committees.last_mut().unwrap()
}

fn record(chain: &mut Chain) -> &mut Draw {
	latest(chain).draw.as_mut().unwrap()
}

#[test]
fn an_honest_draw_verifies_for_every_algorithm() {
	for &algorithm in Algorithm::ALL {
		for dropped in [0, 2] {
			let verdict = ask(Chain::new(algorithm, dropped), "verify --json").json();
			assert_eq!((&verdict["epoch"], &verdict["verified"]), (&json!(2), &json!(true)));
		}
	}
	ask(graded(), "verify --epoch 1").assert_says("Epoch 1: drawn by graded");
}

#[test]
fn a_fallback_verifies_and_is_shown() {
	let mut chain = graded();
	record(&mut chain).parameters.algorithm = Algorithm::Wrs;
	record(&mut chain).fallback = Some("no table".into());
	ask(chain, "verify").assert_says("graded in place of wrs, as the chain records: no table");
}

#[test]
fn a_fallback_is_repeated_with_the_spread_in_its_record() {
	for (drawn_with, recorded, status) in [(1.0, 1.0, 0), (2.0, 2.0, 0), (1.0, 2.0, 1)] {
		let mut chain = Chain::skewed(Algorithm::Graded, drawn_with);
		let draw = record(&mut chain);
		draw.parameters.algorithm = Algorithm::Stitch;
		draw.parameters.spread = recorded;
		draw.fallback = Some("a stake is too large".into());
		assert_eq!(ask(chain, "verify").status, status, "{drawn_with} recorded as {recorded}");
	}
}

#[test]
fn a_plateau_committee_verifies_and_a_graded_one_cannot_pass_for_it() {
	ask(Chain::skewed(Algorithm::Plateau, 2.0), "verify").assert_says("drawn by plateau");
	let mut chain = Chain::skewed(Algorithm::Graded, 2.0);
	latest(&mut chain).algorithm = Algorithm::Plateau;
	record(&mut chain).parameters.algorithm = Algorithm::Plateau;
	assert_eq!(ask(chain, "verify").status, 1);
}

#[test]
fn each_kind_of_tampering_fails_its_check() {
	type Tamper = fn(&mut Chain);
	let cases: [(&str, Tamper); 12] = [
		("members", |chain| latest(chain).members[0].account = "intruder".into()),
		("members", |chain| latest(chain).members[0].weight.0 += 1),
		("members", |chain| latest(chain).members[4].stake.0 -= 1),
		("members", |chain| latest(chain).members.truncate(4)),
		("members", |chain| record(chain).dropped.push("stranger".into())),
		("guarantee", |chain| latest(chain).guarantee.capture.third *= 1.000_000_001),
		("seed", |chain| record(chain).entropy[1].0[0] ^= 1),
		("seed", |chain| record(chain).number += 1),
		("algorithm", |chain| record(chain).parameters.algorithm = Algorithm::Rec),
		("candidates", |chain| chain.candidates[19].stake.0 += 1),
		("candidates", |chain| chain.candidates.swap(0, 19)),
		("candidates", |chain| chain.candidates.swap(0, 1)),
	];
	for (check, tamper) in cases {
		let mut chain = graded();
		tamper(&mut chain);
		let run = ask(chain, "verify --json");
		assert_eq!(run.status, 1, "{check}: {}", run.stderr);
		let verdict: Value = serde_json::from_str(&run.stdout).unwrap();
		let failed =
			verdict["checks"].as_array().unwrap().iter().find(|one| one["passed"] == false);
		assert_eq!(
			(&verdict["verified"], &failed.unwrap()["name"]),
			(&json!(false), &json!(check))
		);
	}
}

#[test]
fn ties_that_cannot_be_checked_are_said_to_be() {
	assert!(!ask(graded(), "verify").text().contains("unchecked"));
	let mut chain = graded();
	let members = latest(&mut chain).members.clone();
	let is_seated = |account: &String| members.iter().any(|member| member.account == *account);
	let outsider = chain.candidates.iter_mut().find(|listed| !is_seated(&listed.account));
	outsider.unwrap().account = "some-other-form".into();
	ask(chain, "verify").assert_says("ties are unchecked");
}

#[test]
fn a_mismatch_fails_even_if_nobody_reads_it() {
	let mut chain = graded();
	latest(&mut chain).members.reverse();
	let listener = listener();
	let mut child = start(&format!("verify --url {}", url_of(&listener)));
	drop(child.stdout.take());
	let _node = chain.serve_on(listener);
	assert_eq!(finish(child).status, 1);
}

#[test]
fn what_cannot_be_verified_is_not_a_mismatch() {
	ask(graded(), "verify --epoch 0").assert_refused("genesis committee");
	ask(graded(), "verify --epoch 9").assert_refused("not decided yet");
	let mut pruned = graded();
	pruned.candidates.clear();
	ask(pruned, "verify").assert_refused("the node has pruned the state");

	let other_chain = MockNode::new(RpcModule::new(()), listener());
	run(&format!("verify --url {}", other_chain.url)).assert_refused("does not serve");
}

#[test]
fn analyze_takes_its_candidates_and_rules_from_the_chain() {
	let chain = graded();
	let lambda = chain.committees[1].guarantee.lambda;
	let node = chain.serve();
	let url = node.url.replace("ws:", "http:");
	let analysis = run(&format!("analyze -a graded --json --url {url}")).json();
	assert_eq!(
		json!([analysis["candidates"], analysis["seats"], analysis["spread"]]),
		json!([20, 5, 1.5])
	);
	assert_eq!(analysis["algorithms"][0]["lambda"], lambda);
}

#[test]
fn watch_counts_only_new_drawn_committees() {
	let mut chain = graded();
	let extended = Committee { epoch: 2, ..chain.committees[1].clone() };
	chain.committees.insert(2, extended);
	let seen = ask(chain, "watch --count 2 --json").json_lines();
	let terms: Value = seen.iter().map(|committee| committee["first_epoch"].clone()).collect();
	assert_eq!(terms, json!([0, 1, 2]));

	let chain = graded();
	let member = chain.committees[1].members[0].clone();
	let run = ask(chain, "watch --count 1");
	for text in ["not drawn", &member.account, &member.weight.0.to_string(), "For every seed: λ"] {
		run.assert_says(text);
	}
	assert!(!run.text().contains("Epoch 2"));
}

#[test]
fn watch_says_which_epochs_it_has_missed() {
	let mut chain = graded();
	chain.missed = Some(Gap { first_epoch: 2, last_epoch: 8 });
	let run = ask(chain, "watch --count 2 --json");
	let gaps: Value = run.json_lines().iter().map(|notice| notice["missed"].clone()).collect();
	assert_eq!(gaps, json!([null, null, { "first_epoch": 2, "last_epoch": 8 }]));
	assert!(run.stderr.contains("missed epochs 2 to 8"), "{}", run.stderr);
}

/// A node whose runtime offers the API with the id `api`, and gives `answer` to every call.
fn plain_node(api: &'static str, answer: Result<&'static str, &'static str>) -> RpcModule<()> {
	let mut module = RpcModule::new(());
	let version = json!({ "apis": [[api, 2]] });
	module.register_method("state_getRuntimeVersion", move |_, _, _| version.clone()).unwrap();
	module.register_method("chain_getBlockHash", |_, _, _| "0x01").unwrap();
	let answer = answer.map_err(|message| ErrorObjectOwned::owned(4003, message, None::<()>));
	module.register_method("state_call", move |_, _, _| answer.clone()).unwrap();
	module
}

const SORTITION_API: &str = "0x91c696493a594eb5";

#[test]
fn without_the_rpc_the_runtime_says_why_nothing_can_be_verified() {
	let discarded = "Client error: UnknownBlock: State already discarded for 0x01";
	for (api, answer, cause) in [
		(SORTITION_API, Ok("0x0100"), "has not seated a committee yet"),
		(SORTITION_API, Ok("0x010107000000"), "keeps committees from epoch 7 on"),
		(SORTITION_API, Ok("0x0007"), "cannot be read"),
		(SORTITION_API, Ok("0xzz"), "cannot be read"),
		(SORTITION_API, Err(discarded), "--state-pruning archive"),
		("0xdf6acb689907609b", Ok("0x0100"), "has no SortitionApi"),
	] {
		let node = MockNode::new(plain_node(api, answer), listener());
		run(&format!("verify --url {}", node.url)).assert_refused(cause);
	}
}

#[test]
fn a_node_that_is_older_than_its_runtime_is_asked_through_the_runtime() {
	let mut module = plain_node(SORTITION_API, Ok("0x010209000000"));
	let no_pallet = ErrorObjectOwned::owned(error_code::NO_PALLET, "no pallet", None::<()>);
	let refuse = Err::<(), _>(no_pallet);
	module.register_method("sortition_committee", move |_, _, _| refuse.clone()).unwrap();
	let node = MockNode::new(module, listener());
	run(&format!("verify --epoch 12 --url {}", node.url)).assert_refused("decided epoch is 9");
}

#[test]
fn only_wait_tries_a_connection_again() {
	let listener = listener();
	let url = url_of(&listener);
	let impatient = start(&format!("watch --url {url}"));
	drop(listener.accept().unwrap());
	finish(impatient).assert_refused("cannot reach a node");

	let patient = start(&format!("watch --url {url} --wait 60 --count 1 --json"));
	drop(listener.accept().unwrap());
	let _node = graded().serve_on(listener);
	assert_eq!(finish(patient).json_lines().len(), 2);
}

#[test]
fn watch_fails_if_the_node_stops_early() {
	let node = graded().serve();
	let mut child = start(&format!("watch --count 5 --json --url {}", node.url));
	let lines = BufReader::new(child.stdout.take().unwrap()).lines();
	assert_eq!(lines.take(3).count(), 3);
	drop(node);
	finish(child).assert_refused("closed the connection");
}
