//! Every remedy that a message offers works on the input that caused it.

use sortition_stake_file::{parse, Options, MAX_CELL_BYTES, MAX_COLUMNS};

/// The stakes of `file` under `flags`, if it is read, and all that is said of it.
fn read(file: &[u8], flags: &[(&str, &str)]) -> (Option<Vec<u128>>, String) {
	let run = || {
		let mut options = Options::default();
		for &(flag, value) in flags {
			match flag {
				"--column" => options.column = Some(value.into()),
				"--name-column" => options.name_column = Some(value.into()),
				"--list" => options.list = Some(value.into()),
				"--encoding" => options.encoding = Some(value.into()),
				"--decimal-mark" => options.decimal_mark = Some(value.parse()?),
				"--where" => options.filters.push(value.parse()?),
				_ => panic!("no flag {flag}"),
			}
		}
		parse(file, &options)
	};
	match run() {
		Ok(list) => {
			(Some(list.candidates.iter().map(|row| row.stake).collect()), list.warnings.join("\n"))
		}
		Err(error) => (None, error.to_string()),
	}
}

/// The values that `message` offers for `flag`, as a user would take them from it.
fn offers(message: &str, flag: &str) -> Vec<String> {
	let mut values = Vec::new();
	for rest in message.split(&format!("{flag} ")).skip(1) {
		let value = match rest.chars().next() {
			Some(quote @ ('"' | '\'')) => rest[1..].split(quote).next(),
			_ => rest.split([' ', ',', '\n']).next(),
		};
		values.extend(value.map(String::from));
	}
	if message.ends_with("with --list") {
		values.extend(message.split('"').skip(1).step_by(2).map(String::from));
	} else if message.ends_with("with --column") {
		let numbers = message.split("column ").skip(1);
		let numbers = numbers.filter_map(|rest| rest.split(|c: char| !c.is_ascii_digit()).next());
		values = numbers.filter(|number| !number.is_empty()).map(String::from).collect();
	}
	values
}

#[test]
fn every_value_offered_for_a_flag_gives_its_stakes() {
	let long = "k".repeat(200);
	let long_keys = format!(r#"{{"{long}":{{"a":[{{"stake":5}}],"b":[{{"stake":7}}]}}}}"#);
	let long_headers = format!("{long} stake,{long} power\n5,7\n");
	let cases: &[(&str, &str, &[&[u128]])] = &[
		("--column", "name,own_stake,total_stake\na,5,7\n", &[&[5], &[7]]),
		("--column", "stake,stake\n5,7\n", &[&[5], &[7]]),
		("--column", &long_headers, &[&[5], &[7]]),
		("--column", "1,5000\n2,3000\n3,4000\n", &[&[1, 2, 3], &[5000, 3000, 4000]]),
		("--column", "name,epoch,note\na,5,x\n", &[&[5]]),
		("--column", "name,epoch_stake,blocks\na,5,7\n", &[&[5], &[7]]),
		("--column", "name,era stake,era delegation\na,1,7\n", &[&[7]]),
		("--column", "name,stake_with_rewards,blocks\na,5,7\n", &[&[5], &[7]]),
		("--column", "name,size\na,5\n", &[&[5]]),
		("--list", r#"{"sizes":[5,7]}"#, &[&[5, 7]]),
		("--column", r#"[["a",5,7]]"#, &[&[5], &[7]]),
		("--column", r#"[{"id":"a","terms":{"days":5,"min_bond":7}}]"#, &[&[5], &[7]]),
		("--column", r#"{"a":{"own":1,"total":5},"b":{"own":2,"total":7}}"#, &[&[1, 2], &[5, 7]]),
		("--list", r#"{"a":[{"stake":5}],"old":{"a":[{"stake":7}]}}"#, &[&[5], &[7]]),
		("--list", r#"{"names":["x"],"a":[5],"b":[7]}"#, &[&[5], &[7]]),
		("--list", r#"{"names":["x"],"a":[5]}"#, &[&[5]]),
		("--list", &long_keys, &[&[5], &[7]]),
		("--list", r#"{"current":[],"delinquent":[{"stake":5}]}"#, &[&[5]]),
		("--list", r#"{"validators":[],"txs":[{"msg":[{"amount":5}]}]}"#, &[&[5]]),
		("--list", r#"{"coins":[{"amount":5}],"txs":[{"msg":[{"amount":7}]}]}"#, &[&[5], &[7]]),
		("--list", r#"{"params":{"min_deposit":[{"amount":5}]}}"#, &[&[5]]),
		("--decimal-mark", "7\n1,234\n", &[&[7, 1_234], &[7_000, 1_234]]),
		("--decimal-mark", "id;stake\na;7\nb;1.234\n", &[&[7_000, 1_234], &[7, 1_234]]),
		("--decimal-mark", "id,stake\na,7\nb,1.234\n", &[&[7, 1_234]]),
		("--where", "status,stake\nup,7\ndown,5\n", &[&[7]]),
		("--where", "Pool Status,stake\nin use,7\ndown,5\n", &[&[7]]),
		("--where", "status,status,stake\nx,a\u{202e}b,7\nx,down,5\n", &[&[7]]),
		("--where", r#"[{"stake":7},{"stake":5,"info":{"jailed":true}}]"#, &[&[7]]),
	];
	for (flag, file, expected) in cases {
		let (_, message) = read(file.as_bytes(), &[]);
		let follow = |value: &String| {
			let (stakes, said) = read(file.as_bytes(), &[(flag, value)]);
			assert!(!said.contains(flag), "{file} with {value}: {said}");
			stakes.unwrap_or_else(|| panic!("{file} with {value}: {said}"))
		};
		let results: Vec<Vec<u128>> = offers(&message, flag).iter().map(follow).collect();
		assert_eq!(results, *expected, "{file}: {message}");
	}
}

#[test]
fn a_wrong_flag_is_told_the_right_one() {
	let table = "id,id,up,stake\na,b,y,5\nc,d,n,0\n";
	for (file, flag, wrong, remedy, right) in [
		(table, "--column", "bond", "\"stake\" (column 4)", Some("stake")),
		(table, "--name-column", "id", "(column 2). Give a number", Some("2")),
		(table, "--where", "id=b", "(column 2). Give a number", Some("2=b")),
		(table, "--where", "status=y", "\"up\" (column 3)", Some("up=y")),
		(table, "--where", "up=yes", "one of \"y\"", Some("up=y")),
		(table, "--where", "up", "FIELD=VALUE", Some("up=y")),
		(table, "--where", "up=n", "leave it out", None),
		(table, "--encoding", "russian", "such as windows-1251", Some("windows-1251")),
		(table, "--decimal-mark", "dot", "point or comma", Some("point")),
		(r#"{"a":{"b":[5]}}"#, "--list", "c", "choose from \"a.b\"", Some("a.b")),
		("[5]", "--list", "c", "leave out --list", None),
		("5.0\n", "--decimal-mark", "comma", "--decimal-mark names", Some("point")),
	] {
		let (stakes, message) = read(file.as_bytes(), &[(flag, wrong)]);
		assert!(stakes.is_none() && message.contains(remedy), "{flag} {wrong}: {message}");
		let flags: Vec<_> = right.map(|right| (flag, right)).into_iter().collect();
		assert_eq!(read(file.as_bytes(), &flags).0, Some(vec![5]), "{flag} {wrong}");
	}
}

#[test]
fn a_flag_that_is_named_without_a_value_settles_its_doubt() {
	for (file, flag) in
		[(&b"id,stake\nRen\xe9,5\n"[..], ("--encoding", "latin1")), (b"7;5;9", ("--column", "2"))]
	{
		assert!(read(file, &[]).1.contains(&format!("give {}", flag.0)));
		assert_eq!(read(file, &[flag]), (Some(vec![5]), String::new()));
	}
}

#[test]
fn every_edit_that_is_asked_for_mends_the_file() {
	let long_name = "n".repeat(MAX_CELL_BYTES + 1);
	let long_row = format!("{long_name},5\nb,7\n");
	let wide_row = format!("5;7{}", ";0".repeat(MAX_COLUMNS));
	let page = r#"{"pools":[{"stake":5}],"count":2}"#;
	let pages = format!("{page}{}", page.replace('5', "7"));
	// Each edit replaces some text, and must leave the stakes 5 and 7.
	for (file, remedy, old, new) in [
		("a,5\nb,7\nc,n/a\n", "leave it empty", "n/a", ""),
		(r#"[5,7,"n/a"]"#, "leave it empty", "n/a", ""),
		("5\n7\n-1\n", "remove the row", "-1\n", ""),
		("5\n7e40\n", "use another unit", "e40", ""),
		("5\n0.007k\n", "write the number in full", "0.007k", "7"),
		("5\n7,000\n", "not exactly three decimals", "7,000", "7,00"),
		("5.0\n7,0\n", "write every stake in the same way", ",", "."),
		("5 DOT\n7000 mDOT\n", "convert every stake to one unit", "7000 m", "7 "),
		("id,stake\na,5\nb,c,7\n", "put quotes around", "b,c", "\"b,c\""),
		("id,stake\na,5\nb;7\n", "separate its cells as in the other rows", ";", ","),
		("id,stake,age\na,5,1\n7,2\n", "one cell for each column", "\n7", "\nb,7"),
		("id,stake\n\"a,5\nb,7\n", "close it or remove it", "\"", ""),
		(r#"[{"stake":5},{"stake":6,"stake":7}]"#, "remove one", r#""stake":6,"#, ""),
		(r#"[{"m":[{"bond":5}]},{"m":[{},{"bond":7}]}]"#, "keep only the stake's", "{},", ""),
		("[5,7,]", "correct it", ",]", "]"),
		("5\n7\n1e-38\n", "round them", "1e-38", "0"),
		("0\n0\n", "give one number a line", "0\n0", "5\n7"),
		("id,x\na,p\nb,q\n", "export a list that has them", "x\na,p\nb,q", "stake\na,5\nb,7"),
		("5;7", "put each stake on its own line", ";", "\n"),
		(&wide_row, "put each stake on its own line", ";", "\n"),
		(&long_row, "shorten it", &long_name, "n"),
		("5 007", "put each on its own line", " ", "\n"),
		("stake,fee\n5,0\n7,0\n", "remove the line above it", "stake,fee\n", ""),
		("Stakes, March\n5,1\n7,2\n", "remove the spaces after", ", ", ","),
		("a,5\nb,7\nTotal,99\n", "remove it if it is a summary", "Total,99\n", ""),
		("5\n7\n12\n", "remove it if it is their total", "12\n", ""),
		(r#"{"Power":5,"B":"?"}"#, "give each a number", "\"?\"", "7"),
		(page, "append each reply to the file", page, &pages),
		(&format!("{pages}{{}}"), "fetch this page again, or remove it", "{}", ""),
	] {
		let (_, message) = read(file.as_bytes(), &[]);
		assert!(message.contains(remedy), "{remedy}: {message}");
		let (stakes, said) = read(file.replace(old, new).as_bytes(), &[]);
		assert_eq!(stakes, Some(vec![5, 7]), "{remedy}: {said}");
		assert!(!said.contains(remedy), "{said}");
	}
}

#[test]
fn appending_the_replies_works_however_they_speak_of_pages() {
	for (first, last) in [
		(r#""total_pages":2"#, r#""total_pages":2"#),
		(r#""count":2,"next":"u""#, r#""count":2,"next":null"#),
		(r#""pagination":{"total":"2"}"#, r#""pagination":{"total":"2"}"#),
	] {
		for (key, flags) in [("stake", &[][..]), ("total", &[("--list", "results")])] {
			let page = |sign, stake| {
				format!(r#"{{{sign},"results":[{{"id":"v{stake}","{key}":{stake}}}]}}"#)
			};
			assert!(read(page(first, 5).as_bytes(), flags).1.contains("append each reply"));
			let (stakes, said) = read((page(first, 5) + &page(last, 7)).as_bytes(), flags);
			assert_eq!(stakes, Some(vec![5, 7]), "{first} {key}: {said}");
			assert!(!said.contains("append"), "{first} {key}: {said}");
		}
	}
}

#[test]
fn every_edit_that_gives_the_other_reading_does() {
	for (file, remedy, edited, stakes) in [
		(
			"id,stake,note\na,1,500\nb,9\n",
			"remove its comma",
			"id,stake,note\na,1500\nb,9\n",
			[1_500, 9].as_slice(),
		),
		(
			"Stake,5,x\n1,7,y\n",
			"put a header above it",
			"id,stake,note\nStake,5,x\n1,7,y\n",
			&[5, 7],
		),
		(r#"{"age":3,"stake":5}"#, "put it in [ ]", r#"[{"age":3,"stake":5}]"#, &[5]),
		(
			"id,stake,a_delegation\na,1,4\n",
			"a column with the sum",
			"id,stake,a_delegation,sum\na,1,4,5\n",
			&[5],
		),
	] {
		let (_, message) = read(file.as_bytes(), &[]);
		assert!(message.contains(remedy), "{remedy}: {message}");
		let flags: Vec<_> =
			edited.contains("sum").then_some(("--column", "sum")).into_iter().collect();
		let (read, said) = read(edited.as_bytes(), &flags);
		assert_eq!(read.as_deref(), Some(stakes), "{remedy}: {said}");
	}
}
