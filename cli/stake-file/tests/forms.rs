//! Every form of a file gives the stakes that a clean one would.

use sortition_stake_file::{parse, read_path, DecimalMark, Options, StakeList};

const CLEAN: [(&str, u128); 3] = [("Ann", 12_345_675), ("Bo", 300), ("Cy", 25)];

fn read(file: impl AsRef<[u8]>) -> StakeList {
	let file = file.as_ref();
	parse(file, &Options::default())
		.unwrap_or_else(|error| panic!("{error}, in {:?}", String::from_utf8_lossy(file)))
}

fn options_with(set: impl FnOnce(&mut Options)) -> Options {
	let mut options = Options::default();
	set(&mut options);
	options
}

fn rows(list: &StakeList) -> Vec<(&str, u128)> {
	list.candidates.iter().map(|row| (row.id.as_str(), row.stake)).collect()
}

fn warns(list: &StakeList, text: &str) -> bool {
	list.warnings.iter().any(|warning| warning.contains(text))
}

#[test]
fn numbers_are_read_exactly() {
	for (text, stake, decimals) in [
		("22379189.16855359", 2_237_918_916_855_359, 8),
		("1.0349e+17", 103_490_000_000_000_000, 0),
		("1,0349E+17", 103_490_000_000_000_000, 0),
		("25e-3", 25, 3),
		("1442757.44 DOT", 144_275_744, 2),
		("32ETH", 32, 0),
		("$1,234.50", 12_345, 1),
		("1,234,567", 1_234_567, 0),
		("1.234.567", 1_234_567, 0),
		("1.234.567,89", 123_456_789, 2),
		("1\u{202f}234\u{a0}567,5", 12_345_675, 1),
		("1'234'567", 1_234_567, 0),
		("1_000_000", 1_000_000, 0),
		("12,34,567", 1_234_567, 0),
		("12,5", 125, 1),
		("0,125", 125, 3),
		(".5", 5, 1),
		("12.000000000000000000000000000000000000000000", 12, 0),
		("１２３", 123, 0),
		("'9007199254740993", 9_007_199_254_740_993, 0),
		("0xDE0B6B3A7640001", 1_000_000_000_000_000_001, 0),
		("340282366920938463463374607431768211455", u128::MAX, 0),
	] {
		let list = read(text);
		assert_eq!((rows(&list), list.decimals), (vec![("1", stake)], decimals), "{text}");
	}
}

#[test]
fn tables_of_any_dialect_agree() {
	for file in [
		"name,stake\nAnn,1234567.5\nBo,30\nCy,2.5\n",
		"\u{feff}name,stake\r\nAnn,1234567.5\r\n\r\nBo,30\r\n  \r\nCy,2.5\r\n,\r\n",
		"name,stake\rAnn,1234567.5\rBo,30\rCy,2.5",
		"Name\tVoting Power\nAnn\t1234567.5\nBo\t30\nCy\t2.5\n",
		"sep=;\nName;Stake (DOT)\nAnn;1.234.567,5\nBo;30\nCy;2,5\n",
		"name, stake\nAnn, \"1,234,567.5\"\nBo, 30\nCy, \"2.5\"\n",
		"Stake report\n\nEpoch,615\nname,stake\nAnn,1234567.5\nBo,30\nCy,2.5\n",
		"Stake report,\n,\nstake,name\n1234567.5,Ann\n30,Bo\n2.5,Cy\n",
		"# exported today\n#,name,activatedStake,stake %\n1,Ann,1234567.5,99\n2,Bo,30,1\n3,Cy,2.5,0\n",
		"name,stake\n,DOT\nAnn,1234567.5\nBo,30\nCy,2.5\nTotal,1234600\n",
		"name,stake\nAnn,1234567.5\nname,stake\nBo,30\n# a note\nCy,2.5\n",
		"address,commission,tokens,moniker\nx,5,1234567.5,Ann\ny,5,30,Bo\nz,9,2.5,Cy\n",
		"name,stake,fee\n-,dot,-\nAnn,1234567.5,1\nBo,30,1\nCy,2.5,1\n",
		"status,stake,who\nup,1234567.5,Ann\nup,30,Bo\nup,2.5,Cy\n",
		"name,stake,fee\n,-,-\nAnn,1234567.5,1\nBo,30,1\nCy,2.5,1\n",
		"Wer;Einsatz\nAnn;1234567,5\nBo;30\nCy;2,5\n",
		"Ann,1234567.5\nBo,30\nCy,2.5\n",
		"Ann   1234567.5\nBo    30\nCy    2.5\n",
		"| name | stake |\n|---|---|\n| Ann | 1234567.5 |\n| Bo | 30 |\n| Cy | 2.5 |\n",
	] {
		let list = read(file);
		assert_eq!((rows(&list), list.decimals), (CLEAN.to_vec(), 1), "{file}");
	}
}

#[test]
fn json_of_any_shape_agrees() {
	for file in [
		r#"[{"name":"Ann","stake":1234567.5},{"stake":"30","name":"Bo"},{"name":"Cy","stake":25e-1}]"#,
		r#"{"Ann":1234567.5,"Bo":30,"Cy":"2.5"}"#,
		r#"{"Ann":{"stake":1234567.5},"Bo":{"stake":30},"Cy":{"stake":2.5}}"#,
		r#"{"epoch":7,"stakes":{"Ann":1234567.5,"Bo":30,"Cy":2.5}}"#,
		r#"[["Ann",1234567.5],["Bo",30],["\u0043y",2.5]]"#,
		"{\"id\":\"Ann\",\"stake\":1234567.5}\n{\"id\":\"Bo\",\"stake\":30}\n{\"id\":\"Cy\",\"stake\":2.5}",
		r#"{"result":{"total_stake":1234600,"page":{"size":3},"validators":[
			{"address":"x","tokens":"1234567.5","description":{"moniker":"Ann"}},
			{"address":"y","tokens":"30","description":{"moniker":"Bo"}},
			{"address":"z","tokens":"2.5","description":{"moniker":"Cy"}}]}}"#,
	] {
		let list = read(file);
		assert_eq!((rows(&list), list.decimals), (CLEAN.to_vec(), 1), "{file}");
	}
	let large = read("[9007199254740993, 356923018000000000000000001]");
	assert_eq!(
		rows(&large),
		[("1", 9_007_199_254_740_993), ("2", 356_923_018 * 10_u128.pow(18) + 1)]
	);
}

#[test]
fn other_rows_settle_a_doubtful_mark() {
	for (file, first, decimals) in [
		("1,234\n5,678,901\n", 1_234, 0),
		("1,234\n0,5\n", 1_234, 3),
		("1.234\n5.678.901\n", 1_234, 0),
		("stake\n1.234\n7,5\n", 12_340, 1),
		("name,stake\na,1.234\nb,7\n", 1_234, 3),
		("[1.234, 7]", 1_234, 3),
		("id,stake\n1,500\n2,300\n", 500, 0),
	] {
		let list = read(file);
		assert_eq!((list.candidates[0].stake, list.decimals), (first, decimals), "{file}");
	}
}

#[test]
fn options_settle_the_rest() {
	let with = |file: &str, options: Options| parse(file.as_bytes(), &options).unwrap();
	let mark = |mark| options_with(|options| options.decimal_mark = Some(mark));
	assert_eq!(rows(&with("1,234\n7\n", mark(DecimalMark::Point))), [("1", 1_234), ("2", 7)]);
	assert_eq!(rows(&with("1,234\n7\n", mark(DecimalMark::Comma))), [("1", 1_234), ("2", 7_000)]);

	let file = "name,address,own_stake,total_stake\nAnn,x,1,2\n";
	for column in ["total_stake", "Total Stake", "4"] {
		let (column, name_column) = (Some(column.into()), Some("address".into()));
		let options =
			options_with(|options| (options.column, options.name_column) = (column, name_column));
		assert_eq!(rows(&with(file, options)), [("x", 2)]);
	}
	let file = r#"{"current":[{"stake":1}],"delinquent":[{"stake":2}]}"#;
	let options = options_with(|options| options.list = Some("delinquent".into()));
	assert_eq!(rows(&with(file, options)), [("1", 2)]);
}

#[test]
fn encodings_agree() {
	let file = "name,stake\r\n\"Café Müller, Zürich 🦀\",5\r\n";
	let expected = [("Café Müller, Zürich 🦀", 5)];
	for mark in ["\u{feff}", ""] {
		for bytes_of in [u16::to_le_bytes, u16::to_be_bytes] {
			let bytes: Vec<u8> =
				format!("{mark}{file}").encode_utf16().flat_map(bytes_of).collect();
			assert_eq!(rows(&read(bytes)), expected);
		}
	}
	for (name, page) in [
		("Café Müller", encoding_rs::WINDOWS_1252),
		("Надёжный валидатор", encoding_rs::WINDOWS_1251),
		("北京联通权益验证节点", encoding_rs::GBK),
		("さくらのバリデータ", encoding_rs::SHIFT_JIS),
	] {
		let file = format!("name,stake\n{name},5\n");
		let bytes = page.encode(&file).0;
		let list = read(&bytes);
		assert_eq!(rows(&list), [(name, 5)]);
		assert!(warns(&list, page.name()));
		let options = options_with(|options| options.encoding = Some(page.name().into()));
		assert_eq!(parse(&bytes, &options).unwrap().warnings, [""; 0]);
	}
	assert_eq!(rows(&read(b"Zo\xc3\xab,1\nRen\xe9,2\n")), [("Zoë", 1), ("René", 2)]);
}

#[test]
fn zero_and_empty_stakes_are_counted_and_keep_their_position() {
	for file in ["name,stake\n,0\nb,\n,7\n", "a,\nb,0.0\n,7\n", "a,0\nPower,\n,7\n", "[0, null, 7]"]
	{
		let list = read(file);
		assert_eq!(rows(&list), [("3", 7)], "{file}");
		assert_eq!(list.warnings, ["skipped 2 rows with a zero or empty stake"]);
	}
}

#[test]
fn every_row_gets_its_own_id() {
	let list = read("name,stake\nAnn,1\nAnn,2\n,3\n3,4\nAnn#2,5\n");
	assert_eq!(rows(&list), [("Ann", 1), ("Ann#2#2", 2), ("3#3", 3), ("3", 4), ("Ann#2", 5)]);
	assert!(warns(&list, "1 repeated name, such as \"Ann\""));
	assert_eq!(rows(&read(r#"{"Ann":1,"Ann":2}"#)), [("Ann", 1), ("Ann#2", 2)]);
}

#[test]
fn odd_names_are_not_mistaken_for_structure() {
	let file = "[POOL] One,1\n#1 Pool,2\nStake Pool,3\n\"Two\nlines\",4\n//Alice,5\nTotal,99\n";
	let list = read(file);
	let names = ["[POOL] One", "#1 Pool", "Stake Pool", "Two\nlines", "//Alice", "Total"];
	assert_eq!(rows(&list), names.into_iter().zip([1, 2, 3, 4, 5, 99]).collect::<Vec<_>>());
	assert!(warns(&list, "kept row 6 (\"Total\") as a candidate"));

	let address = format!("0x{}", "ab".repeat(20));
	assert_eq!(rows(&read(format!("{address},5\n"))), [(address.as_str(), 5)]);
}

#[test]
fn a_path_is_read_whatever_its_extension() {
	let folder = tempfile::tempdir().unwrap();
	let path = folder.path().join("stakes (copy).csv");
	std::fs::write(&path, "[5, 7]").unwrap();
	assert_eq!(rows(&read_path(&path, &Options::default()).unwrap()), [("1", 5), ("2", 7)]);
}
