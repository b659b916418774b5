//! What cannot be read for certain is refused, with its line and its cause.

use rand::{rngs::StdRng, seq::SliceRandom, Rng, SeedableRng};
use sortition_stake_file::{
	parse, read_path, Error, Fault, Options, MAX_BYTES, MAX_CELL_BYTES, MAX_COLUMNS, MAX_ROWS,
};
use std::collections::HashSet;

fn refusal(file: impl AsRef<[u8]>) -> Error {
	parse(file.as_ref(), &Options::default()).unwrap_err()
}

#[test]
fn a_bad_row_is_named_by_its_line() {
	for (file, expected_line, expected) in [
		("5\n\n-3\n", 3, Fault::Negative),
		("5\r\n\r\n\u{2212}3\r\n", 3, Fault::Negative),
		("5\r(3)\r", 2, Fault::Negative),
		("-3\n5\n", 1, Fault::Negative),
		("name,stake\n\"a\nb\",1\nc,3-\n", 4, Fault::Negative),
		("[\n5,\n-3\n]", 3, Fault::Negative),
		("7\n1,234\n", 2, Fault::Ambiguous),
		("name;stake\na;7\nb;1.234\n", 3, Fault::Ambiguous),
		("name,stake\na,\"1,234\"\n", 2, Fault::Ambiguous),
		("1.5\n2,5\n", 2, Fault::MixedMarks { other_line: 1 }),
		("5 DOT\n6 KSM\n", 2, Fault::MixedUnits { other_line: 1 }),
		("5 mDOT\n7 MDOT\n", 2, Fault::MixedUnits { other_line: 1 }),
		("5 PiB\n7 pib\n", 2, Fault::MixedUnits { other_line: 1 }),
		("name,Voting Power,uptime\nA,\"1,000 ATOM (5%)\",99\n", 2, Fault::NotANumber),
		("name,Voting Power\nA,\"1,000 ATOM (5%)\"\n", 2, Fault::NotANumber),
		("name,Total Stake (DOT),uptime\nA,hidden,99\n", 2, Fault::NotANumber),
		("[{\"votingPower\":\"~5\",\"uptime\":99}]", 1, Fault::NotANumber),
		("name,stake,note\nA,1,500,\nB,900,x\n", 2, Fault::Shifted),
		("name,stake,note\nB,900,x,\nA,1,500,,\n", 3, Fault::Shifted),
		("name;uptime;stake;note\nA;B;99;500;\nC;99;900;x\n", 2, Fault::Shifted),
		("name,uptime,stake,delegators\nA,1500,20\nB,99,900,3\n", 2, Fault::Shifted),
		("name,stake,delegators\nB,900,3\n1500,20\n", 3, Fault::Shifted),
		("5\n12abc\n", 2, Fault::MixedUnits { other_line: 1 }),
		("900\n1.5M\n", 2, Fault::Abbreviated),
		("900\n2 MIL\n", 2, Fault::Abbreviated),
		("5\n1e39\n", 2, Fault::TooManyDigits),
		("5\n1e99999999999\n", 2, Fault::TooManyDigits),
		("NaN\n5\n", 1, Fault::NotANumber),
		("12x34\n5\n", 1, Fault::NotANumber),
		("a,n/a\nb,5\n", 1, Fault::NotANumber),
		("5\n#REF!\n", 2, Fault::NotANumber),
		("5\n12.03.2024\n", 2, Fault::NotANumber),
		("name,stake\na,lots\n", 2, Fault::NotANumber),
		("[5,\ntrue]", 2, Fault::NotANumber),
		("name,stake\na,1\nb;2\nc,3\n", 3, Fault::MissingField),
		("name,stake\na,1,234,567\n", 2, Fault::ExtraField),
		("name,stake\na,1\n\"b,2\nc,3\n", 3, Fault::OpenQuote),
		("name,stake\na,1\n\"b,2\n", 3, Fault::OpenQuote),
		("name,stake\n\"a,1\nb\",2\nc,3\n", 2, Fault::OpenQuote),
		("[{\"stake\":1,\n\"stake\":2}]", 2, Fault::RepeatedKey),
	] {
		match parse(file.as_bytes(), &Options::default()) {
			Err(Error::Row { line, fault, .. }) => {
				assert_eq!((line, fault), (expected_line, expected), "{file}")
			}
			other => panic!("{file:?} gave {other:?}"),
		}
	}
}

#[test]
fn a_choice_is_left_to_the_user() {
	assert_eq!(
		refusal("name,own_stake,total_stake\nAnn,1,2\n").to_string(),
		"several columns could hold the stakes: \"own_stake\" (column 2), \
		 \"total_stake\" (column 3). Choose one with --column"
	);
	assert_eq!(
		refusal("Name,Self Stake,Delegated,Total\nA,5,495,500\nB,30,270,300\n").to_string(),
		"several columns could hold the stakes: \"Self Stake\" (column 2), \
		 \"Delegated\" (column 3), \"Total\" (column 4). Choose one with --column"
	);
	for file in [
		"name,stake,Total (DOT)\nA,5,500\n",
		"name,bond,Total DOT\nA,5,500\n",
		"name,own stake,backing\nA,5,500\n",
		"name,Voting Power,balance\nA,500 ATOM (5%),7\n",
		r#"[{"selfStake":5,"total":500}]"#,
	] {
		assert!(matches!(refusal(file), Error::SeveralColumns(_)), "{file}");
	}
	assert!(matches!(refusal("1,5000\n2,3000\n3,4000\n"), Error::SeveralColumns(_)));
	assert!(matches!(refusal("name,epoch\nAnn,5\n"), Error::NoColumn(_)));
	assert!(matches!(refusal(r#"{"a":[{"stake":1}],"b":[{"stake":2}]}"#), Error::SeveralLists(_)));

	assert!(matches!(refusal("P2P Stake,500\n01node,700\n"), Error::SeveralColumns(_)));

	let mut options = Options::default();
	options.list = Some("validators".into());
	assert!(matches!(parse(b"[5,7]", &options), Err(Error::UnnamedList)));

	let mut options = Options::default();
	options.column = Some("bonded".into());
	assert_eq!(
		parse(b"name,stake\nAnn,1\n", &options).unwrap_err().to_string(),
		"the file has no column \"bonded\": choose from \"name\" (column 1), \"stake\" (column 2)"
	);
}

#[test]
fn files_without_stakes_are_refused() {
	for file in ["", " \n\n", "name,stake\n", "0\n0\n", "[]", "{}", "[{}]"] {
		assert!(matches!(refusal(file), Error::NoStakes), "{file}");
	}
	assert!(matches!(refusal(r#"{"jsonrpc":"2.0","id":1,"result":null}"#), Error::NoStakes));
	assert_eq!(
		refusal(r#"{"result":{"context":{"slot":123,"height":44},"value":[]}}"#).to_string(),
		"the list \"result.value\" is empty: export the stakes again, or give --list \
		 \"result.context\" if that holds them"
	);
	assert!(matches!(refusal(r#"{"epochs":[1,2],"validators":[]}"#), Error::EmptyList { .. }));
	assert!(matches!(refusal(b"PK\x03\x04"), Error::NotText(_)));
	assert!(matches!(refusal([0; 64]), Error::NotText(_)));
	assert!(matches!(refusal(b"\xff\xfe5\0\n"), Error::Misencoded("UTF-16LE")));
	assert!(matches!(refusal("\n[1,\n2,\n"), Error::Json { line: 3, .. }));
	assert!(matches!(refusal("[500, 300, 200] DOT"), Error::Json { line: 1, .. }));
	assert!(matches!(refusal("3e38\n3e38\n"), Error::Overflow { decimals: 0 }));
	assert!(matches!(refusal("1e30\n1e-30\n"), Error::Overflow { decimals: 30 }));
}

#[test]
fn input_past_the_limits_is_refused() {
	assert!(matches!(refusal("1\n".repeat(MAX_ROWS + 2)), Error::TooLarge));
	let sparse = tempfile::NamedTempFile::new().unwrap();
	sparse.as_file().set_len(MAX_BYTES + 1).unwrap();
	assert!(matches!(read_path(sparse.path(), &Options::default()), Err(Error::TooLarge)));
}

#[test]
fn a_cell_or_row_past_its_limit_is_named_by_its_line() {
	let (longest, huge) = ("n".repeat(MAX_CELL_BYTES), "n".repeat(2 << 20));
	let (rows, cells) = ("a,1\n".repeat(300), "1,".repeat(MAX_COLUMNS));
	for (file, expected_line, expected) in [
		(format!("name,stake\n{longest}n,5\n"), 2, Fault::LongCell),
		(format!("name,stake\n{huge},5\nb,7\n"), 2, Fault::LongCell),
		(format!("name,stake\n{rows}{huge},5\n"), 302, Fault::LongCell),
		(format!("[{{\"stake\":5,\n\"name\":\"{huge}\"}}]"), 2, Fault::LongCell),
		(format!("{{\"a\":5,\n\"{huge}\":7}}"), 2, Fault::LongCell),
		("7".repeat(2 << 20), 1, Fault::LongCell),
		(format!("name,stake\n\"{}", rows.repeat(300)), 2, Fault::OpenQuote),
		(format!("{cells}1"), 1, Fault::WideRow),
	] {
		let Error::Row { line, fault, .. } = refusal(&file) else { panic!("{:.40}", file) };
		assert_eq!((line, fault), (expected_line, expected), "{file:.40}");
	}
	let list = parse(format!("name,stake\n{longest},5\n").as_bytes(), &Options::default());
	assert_eq!(list.unwrap().candidates[0].id, longest);
}

#[test]
fn messages_cannot_steer_a_terminal() {
	let message = refusal("5\n\u{1b}[2J\u{202e}\n").to_string();
	assert!(message.starts_with(r#"line 2: "\u{1b}[2J\u{202e}" is not a number"#), "{message}");
}

#[test]
fn any_text_is_refused_or_gives_a_sound_list() {
	let pieces: Vec<&str> =
		"1|20|345|0|-|,|.|;|e| |\"|\t|\n|\n|\r|[|]|{|}|:|#|é|stake|name|0x|null"
			.split('|')
			.collect();
	let mut rng = StdRng::seed_from_u64(1);
	let mut accepted = 0;
	for _ in 0..5_000 {
		let length = rng.gen_range(0..16);
		let file: String = (0..length).map(|_| *pieces.choose(&mut rng).unwrap()).collect();
		if let Ok(list) = parse(file.as_bytes(), &Options::default()) {
			let ids: HashSet<&String> = list.candidates.iter().map(|row| &row.id).collect();
			assert_eq!(ids.len(), list.candidates.len(), "{file:?}");
			assert!(!ids.is_empty() && list.candidates.iter().all(|row| row.stake > 0), "{file:?}");
			accepted += 1;
		}
	}
	assert!(accepted > 100, "only {accepted} texts were lists");
}
