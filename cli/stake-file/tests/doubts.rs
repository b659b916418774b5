//! What is skipped or could be read in another way brings a warning, and nothing else does.

use sortition_stake_file::{parse, Options};

/// Checks the stakes of `file`, and that its warnings are those that hold the texts in `warnings`.
#[track_caller]
fn assert_reads(file: &str, stakes: &[u128], warnings: &[&str]) {
	let list = parse(file.as_bytes(), &Options::default())
		.unwrap_or_else(|error| panic!("{error}, in {file:?}"));
	let read: Vec<u128> = list.candidates.iter().map(|row| row.stake).collect();
	assert_eq!(read, stakes, "{file:?}");
	let agree = list.warnings.len() == warnings.len()
		&& list.warnings.iter().zip(warnings).all(|(given, text)| given.contains(text));
	assert!(agree, "{file:?} gave {:?}", list.warnings);
}

#[test]
fn summary_rows_are_skipped() {
	for (summary, warning) in [
		("Total stake,800", "skipped 1 summary row, starting with row 3 (\"Total stake\")"),
		("Total (2 validators),800", "1 summary row"),
		("GRAND TOTAL:,801", "1 summary row"),
		(",800", "skipped 1 summary row, starting with row 3"),
		("Average,400", "1 summary row"),
		("Total,800\nAverage,400.25", "2 summary rows"),
		("Count,2\nMin,300\nMax,500\nMedian,400\nSum,800", "5 summary rows"),
	] {
		assert_reads(&format!("name,stake\nA,500\nB,300\n{summary}\n"), &[500, 300], &[warning]);
	}
	for file in [
		"name,stake\nTotal stake,900\nA,500\nB,300\nC,100\n",
		"name,stake\nA,500\nB,300\nSubtotal,800\nC,100\nSubtotal,100\nTotal,900\n",
		"rank,name,stake\n1,A,500\n2,B,300\n3,C,100\nTotal,,900\n",
		r#"{"A":500,"B":300,"C":100,"total_stake":900}"#,
	] {
		assert_reads(file, &[500, 300, 100], &["summary row"]);
	}
}

#[test]
fn a_validator_named_like_a_summary_is_kept() {
	let file = |rows: &str| format!("name,stake\nA,500\nB,300\n{rows}\n");
	assert_reads(&file("Total Staking,799"), &[500, 300, 799], &[]);
	assert_reads(&file("Total Staking,800"), &[500, 300, 800], &["equals the sum"]);
	assert_reads(&file("Max,500"), &[500, 300, 500], &[]);
	assert_reads(&file("Max,500\nTotal,1300"), &[500, 300, 500], &["1 summary row"]);
	assert_reads(&file("Mean,400\nC,400"), &[500, 300, 400, 400], &["kept row 3"]);
	assert_reads(&file("Total,7\nSum,807"), &[500, 300, 7], &["kept row 3", "1 summary row"]);
}

#[test]
fn a_last_row_that_equals_the_sum_is_pointed_out() {
	for file in ["500\n300\n800\n", "name,stake\nA,500\n,300\n,800\n", "A,500\nB,300\nИтого,800\n"]
	{
		assert_reads(file, &[500, 300, 800], &["equals the sum of the others"]);
	}
	assert_reads("500\n300\n200\n", &[500, 300, 200], &[]);
	assert_reads("500\n500\n", &[500, 500], &[]);
}

#[test]
fn harmless_columns_and_ragged_rows_pass() {
	for file in [
		"name,stake,total rewards,delegators\nA,500,1,2\nB,300,3,4\n",
		"stake pool,bond status,stake\nA,bonded,500\nB,bonded,300\n",
		"name,self stake\nA,500\nB,300\n",
		"name,stake,fee\nA,500,5,\nB,300,4,\n",
		"name,stake,fee\nA,500\nB,300,4\n",
		"name,stake,note\nA,500,x,\nB,300,y\n",
		"name,uptime,stake,note\nA,99,500\nB,98,300,x\n",
		"id,stake\n1,500\n2,300\n",
		"500 dot\n300 DOT\n",
	] {
		assert_reads(file, &[500, 300], &[]);
	}
}

#[test]
fn a_first_row_is_not_lost_in_silence() {
	assert_reads("P2P Stake,500\n01node,300\n1inch,9\nA,8\nB,7\n", &[500, 300, 9, 8, 7], &[]);
	assert_reads("name,stake,2024\nA,500,7\n", &[500], &["took line 1 as the header"]);
	assert_reads("[1] Pool,500\n[2] Other,300\n", &[500, 300], &[]);
}

#[test]
fn a_header_with_a_number_may_stand_above_units() {
	let warning = "took line 1 as the header";
	assert_reads("Name,Stake,24h\nA,500DOT,1%\nB,300DOT,2%\n", &[500, 300], &[warning]);
	assert_reads("Name,Active Stake,7d\nA,500 DOT,1%\nB,300 DOT,2%\n", &[500, 300], &[warning]);

	let mut options = Options::default();
	options.column = Some("Era Stake".into());
	let list = parse(b"Name,Era Stake,7d\nA,500DOT,1%\n", &options).unwrap();
	assert_eq!(list.candidates[0].stake, 500);
}

#[test]
fn a_number_that_may_be_split_is_pointed_out() {
	let warning = "read \"1,500\" on line 2 as two cells";
	assert_reads("name,stake,note\nA,1,500\nB,900\n", &[1, 900], &[warning]);
	assert_reads("name,stake,note\nA,1,500,\nB,2,900,\n", &[1, 2], &[warning]);
	assert_reads("name,stake,note\nA,\"1,500,000\"\nB,900\n", &[1_500_000, 900], &[]);
}

#[test]
fn commas_that_could_separate_or_not_are_pointed_out() {
	for file in ["500,300,200", "500 300 200\n", "stake\n500,300,200\n"] {
		assert_reads(file, &[500_300_200], &["as one stake"]);
	}
	assert_reads("1,000,000\n2,000,000\n", &[1_000_000, 2_000_000], &[]);
	assert_reads("Stakes, March\n12,5\n30,25\n", &[1_250, 3_025], &["as a title"]);
	assert_reads("stake,fee\n12,5\n30,25\n", &[12, 30], &["as separate cells"]);
	assert_reads("March, stakes\n12,5\n30,25\n", &[5, 25], &["as separate cells"]);
	assert_reads("stake, fee\n12, 5\n30, 25\n", &[12, 30], &[]);
}

#[test]
fn three_digits_after_a_point_are_a_fraction_in_csv() {
	let file = "name,stake\nA,\"1.234\"\nB,\"12.000\"\n";
	assert_reads(file, &[1_234, 12_000], &["read \"1.234\" on line 2 as a fraction"]);
	assert_reads(&format!("{file}C,0.5\n"), &[1_234, 12_000, 500], &[]);
	assert_reads(&format!("{file}C,1.000.000\n"), &[1_234, 12_000, 1_000_000], &[]);
}

#[test]
fn json_that_may_not_be_a_list_is_pointed_out() {
	assert_reads(r#"{"A":500,"Power":300,"C":200}"#, &[500, 300, 200], &["every key as a name"]);
	assert_reads(r#"{"name":"A","stake":500}"#, &[500], &["as one candidate"]);
	assert_reads(r#"{"context":{"slot":123},"value":null}"#, &[123], &["under \"context\""]);
	assert_reads(r#"{"slot":1,"height":2}"#, &[1, 2], &["a server's reply"]);
	assert_reads(r#"{"stakes":{"A":500},"errors":[]}"#, &[500], &[]);
	assert_reads(r#"{"current":[{"stake":500}],"delinquent":[]}"#, &[500], &[]);
}
