//! Files in the shapes that nodes and explorers export, which hold more than the candidates.

use sortition_stake_file::{parse, Error, Fault, Options, StakeList};

const STATES: &str = "index,state,stake\n7,live,50\n8,gone,n/a\n9,LIVE,30\n10,new,20\n";

fn read(file: &str, filters: &[&str]) -> Result<StakeList, Error> {
	let mut options = Options::default();
	options.filters = filters.iter().map(|filter| filter.parse().unwrap()).collect();
	parse(file.as_bytes(), &options)
}

#[track_caller]
fn assert_keeps(file: &str, filters: &[&str], expected: &[(&str, u128)]) {
	let list = read(file, filters).unwrap();
	let rows: Vec<_> = list.candidates.iter().map(|row| (row.id.as_str(), row.stake)).collect();
	assert_eq!((rows.as_slice(), list.warnings), (expected, vec![]), "{file}");
}

/// The warnings about `file`, a line each.
fn warnings(file: &str) -> String {
	read(file, &[]).unwrap_or_else(|error| panic!("{error}, in {file}")).warnings.join("\n")
}

#[test]
fn a_filter_keeps_matching_rows_in_their_positions() {
	for filter in ["state=live", "State = Live", "state=live.", "state=ｌｉｖｅ", "2=live"] {
		assert_keeps(STATES, &[filter], &[("1", 50), ("3", 30)]);
	}
	assert_keeps(STATES, &["state=live", "state=new"], &[("1", 50), ("3", 30), ("4", 20)]);
	assert_keeps(STATES, &["state=live", "index=9"], &[("3", 30)]);

	let file = r#"[{"id":"a","stake":5,"info":{"jailed":false,"tag":"x=y"}},
		{"id":"b","stake":7,"info":{"jailed":true,"tag":null}},{"id":"c","stake":9}]"#;
	for filter in ["info.jailed=false", "jailed=FALSE", "tag=x=y"] {
		assert_keeps(file, &[filter], &[("a", 5)]);
	}
	assert_keeps(file, &["jailed="], &[("c", 9)]);
}

#[test]
fn rows_that_are_left_out_show_the_decimal_mark_and_set_no_scale() {
	assert_keeps("id;up;stake\na;y;1.234\nb;n;0,5\n", &["up=y"], &[("a", 1_234)]);
}

#[test]
fn a_filter_that_matches_nothing_is_never_silent() {
	let message =
		r#"no row has "lvie" in "state": give --where one of "live", "gone", "LIVE", "new""#;
	assert_eq!(read(STATES, &["state=lvie"]).unwrap_err().to_string(), message);
	assert_eq!(read(STATES, &["state=lvie", "state=new"]).unwrap().warnings, [message]);
	assert!(matches!(read(STATES, &["state=new", "index=7"]), Err(Error::NothingKept)));
	assert!(matches!(read(STATES, &["status=live"]), Err(Error::NotFound { .. })));
	assert!(matches!(read("5\n7\n", &["status=live"]), Err(Error::NotFound { .. })));
}

#[test]
fn mixed_states_are_counted_over_the_whole_file() {
	let file = format!("name,status,stake\n{},out,1\n,out,0\n", ",in,2\n".repeat(300));
	assert_eq!(
		warnings(&file),
		"skipped 1 row with a zero or empty stake\n\"status\" is \"in\" in 300 rows, \"out\" in 1 \
		 row, and all were read as candidates: to keep one kind, give for example --where status=in"
	);
	for file in [
		r#"[{"stake":5,"isActive":true},{"stake":7,"isActive":false}]"#,
		r#"[{"stake":5},{"stake":7,"validator":{"slashed":true}}]"#,
		r#"[{"denom":"uone","amount":5},{"denom":"utwo","amount":7}]"#,
		"name,stake,Jailed?\na,5,0\nb,7,1\n",
	] {
		assert!(warnings(file).contains("--where"), "{file}");
	}
	for file in [
		"name,status,stake\na,in,5\nb,IN,7\nc,out,0\n",
		"name,status,stake\na,in,5\nb,in,7\nTotal,,12\n",
		"name,active,stake\na,40,50\nb,60,70\n",
		"name,stake,Self Bonded %\na,50,1\nb,70,2\n",
	] {
		assert!(!warnings(file).contains("--where"), "{file}");
	}
}

#[test]
fn one_page_of_several_is_pointed_out() {
	let reply =
		|rest: &str| warnings(&format!(r#"{{"pools":[{{"stake":5}},{{"stake":7}}],{rest}}}"#));
	assert_eq!(
		reply(r#""paging":{"next_key":"Zg==","total":"90"}"#),
		"the reply has more pages (see \"paging.total\"), and the file has 2 of 90 rows: fetch the \
		 rest, and append each reply to the file"
	);
	for rest in [
		r#""pagination":{"next_key":"Zg==","total":"0"}"#,
		r#""pageInfo":{"hasNextPage":true}"#,
		r#""links":{"next":"/pools?page=2"}"#,
		r#""nextCursor":"0x12""#,
		r#""has_more":true"#,
		r#""count":"2","total":"90""#,
		r#""totalCount":90"#,
		r#""meta":{"total_pages":3}"#,
	] {
		assert!(reply(rest).contains("more pages"), "{rest}");
	}
	for rest in [
		r#""pagination":{"next_key":null,"total":"2"}"#,
		r#""has_more":false,"total_pages":1"#,
		r#""total":12,"next_epoch":8"#,
		r#""blocks":{"count":4000}"#,
	] {
		assert_eq!(reply(rest), "", "{rest}");
	}
}

#[test]
fn pages_in_one_file_are_one_list() {
	let page = |rows: &str, next: &str| format!("{{\"pools\":[{rows}],\"next\":{next}}}\n");
	let two = page(r#"{"stake":5}"#, "2") + &page(r#"{"stake":7}"#, "3");
	assert!(warnings(&two).contains("more pages (see \"next\"), and the file has 2 rows"));
	assert_keeps(&(two + &page("", "null")), &[], &[("1", 5), ("2", 7)]);
}

#[test]
fn stakes_within_transactions_beat_a_setting() {
	let genesis = |last: &str| {
		format!(
			r#"{{"rules":{{"min_bond":[{{"amount":"999"}}]}},"txs":[
			{{"body":{{"messages":[{{"operator":"a","bond":{{"amount":"5"}}}}]}},"fee":{{"amount":[{{"amount":"1"}}]}}}},
			{{"body":{{"messages":[{last}{{"operator":"b","bond":{{"amount":"7"}}}}]}}}}]}}"#
		)
	};
	let list = read(&genesis(""), &[]).unwrap();
	let rows: Vec<_> = list.candidates.iter().map(|row| (row.id.as_str(), row.stake)).collect();
	assert_eq!(rows, [("a", 5), ("b", 7)]);
	assert_eq!(list.warnings, ["took the numbers under \"body.messages.bond.amount\" as stakes: give --column body.messages.bond.amount if that is right"]);
	let doubled = read(&genesis(r#"{"memo":"x"},"#), &[]);
	assert!(matches!(doubled, Err(Error::Row { line: 3, fault: Fault::SeveralStakes, .. })));
}

#[test]
fn a_setting_is_not_a_stake() {
	for file in [
		r#"[{"id":"a","terms":{"lockup":60,"minStake":"10"}}]"#,
		"name,max balance\na,10\n",
		"name,uptime\na,99\n",
		"name,country\na,b\n",
	] {
		let message = read(file, &[]).unwrap_err().to_string();
		assert!(message.starts_with("no field holds stakes"), "{message}");
	}
	let only_setting = read(r#"{"params":{"deposit":[{"amount":5}]}}"#, &[]);
	assert!(matches!(only_setting, Err(Error::UnlikelyList(_))));
	for file in [
		"name,min_self_delegation,tokens\na,1,5\n",
		"name,minimum stake,stake,stake_score\na,1,5,2\n",
		r#"{"config":{"validators":[{"name":"a","stake":5}]}}"#,
	] {
		assert_keeps(file, &[], &[("a", 5)]);
	}
}

#[test]
fn a_part_that_is_left_out_is_named() {
	let warning = warnings("name,pool_stake,pool_delegated\na,1,500\n");
	assert!(warning.contains("from \"pool_stake\" and left out \"pool_delegated\""), "{warning}");
	assert_eq!(warnings("name,total_stake,pool_delegated\na,501,500\n"), "");
}

#[test]
fn a_list_does_not_stand_in_for_a_likelier_one_that_is_empty() {
	for (empty, other) in [("elected", "reserve"), ("good", "jailedNodes"), ("validators", "x")] {
		let file = format!(r#"{{"{other}":[{{"stake":5}}],"{empty}":[]}}"#);
		let message = read(&file, &[]).unwrap_err().to_string();
		assert!(message.contains(empty) && message.contains(&format!("\"{other}\"")), "{message}");
	}
	assert_eq!(warnings(r#"{"errors":[],"pending_active":[],"pools":[{"stake":5}]}"#), "");
	assert!(warnings(r#"{"inactive":[{"stake":5}]}"#).contains("under \"inactive\""));
}

#[test]
fn backers_are_told_from_candidates() {
	for (file, sign) in [
		(r#"{"voters":[{"who":"x","stake":5}]}"#, "rows of \"voters\" point at validators"),
		(r#"[{"who":"x","stake":5,"targets":["a"]}]"#, "point at validators (see \"targets\")"),
		("delegator_address,validator,amount\nx,a,5\n", "(see \"delegator_address\")"),
	] {
		assert!(warnings(file).contains(sign), "{file}");
	}
	assert_eq!(warnings(r#"[{"name":"a","stake":5,"nominators":[{"stake":2}]}]"#), "");
}

#[test]
fn a_reply_in_a_batch_and_records_by_name_are_lists() {
	let batch = r#"[{"jsonrpc":"2.0","id":1,"result":[{"name":"a","stake":5}]}]"#;
	assert_keeps(batch, &[], &[("a", 5)]);
	let records = read(r#"{"a":{"own":1,"total":5},"b":{"own":2,"total":7}}"#, &[]);
	assert!(matches!(records, Err(Error::SeveralColumns(_))));
}

#[test]
fn what_a_download_leaves_in_place_of_the_file_is_refused() {
	for (file, kind) in [
		("version https://git-lfs.github.com/spec/v1\r\noid sha256:0f\r\nsize 77\r\n", "Git LFS"),
		("/annex/objects/SHA256E-s77--0f.csv\n", "git-annex"),
		("\u{feff}\n<!DOCTYPE html>\n<p>\n404\n", "web page"),
		("<?xml version=\"1.0\"?>\n5\n", "XML"),
		(r#"{"jsonrpc":"2.0","error":{"code":3,"message":"no"},"id":1}"#, "server's error"),
	] {
		assert!(read(file, &[]).unwrap_err().to_string().contains(kind), "{file}");
	}
}

#[test]
fn a_state_that_only_late_rows_have_is_seen() {
	let file =
		format!(r#"[{}{{"stake":1,"jailed":true,"tag":"x"}}]"#, r#"{"stake":2},"#.repeat(300));
	assert!(warnings(&file).contains(r#""true" in 1 row"#), "{}", warnings(&file));
	assert_eq!(read(&file, &["jailed="]).unwrap().candidates.len(), 300);
	assert_keeps(&file, &["tag=x"], &[("301", 1)]);
}

#[test]
fn a_row_may_keep_its_stake_among_its_settings() {
	assert_keeps(r#"[{"name":"a","config":{"stake":5}}]"#, &[], &[("a", 5)]);
}

#[test]
fn rows_with_counts_and_lists_of_their_own_are_not_pages() {
	let file = r#"{"name":"a","count":5,"days":[{"n":1}]} {"name":"b","count":7,"days":[{"n":1}]}"#;
	let mut options = Options::default();
	options.column = Some("count".into());
	let rows = parse(file.as_bytes(), &options).unwrap().candidates;
	assert!(rows.iter().map(|row| row.stake).eq([5, 7]));
}
