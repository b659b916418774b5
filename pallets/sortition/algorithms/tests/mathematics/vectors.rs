//! The test vectors of the specification. A failure here means that a chain would fork.

use crate::{index_of, share};
use blake2::{digest::consts::U32, Blake2b, Digest};
use serde_json::Value;
use sortition_algorithms::{
	capture_limit, seats_by_stake, seed_from_entropy, seed_from_text, wrs::Table, Capture,
	Guarantee, Located, Lottery, RandomSource, Remainder, Rules, Seat, StakeIndex, Stream,
};
use std::{fmt::Debug, str::FromStr};

fn vectors() -> Value {
	serde_json::from_str(include_str!("../vectors.json")).unwrap()
}

fn further_vectors() -> Value {
	serde_json::from_str(include_str!("../vectors-2.json")).unwrap()
}

fn cases() -> Vec<Value> {
	[vectors(), further_vectors()].map(|file| file["cases"].as_array().unwrap().clone()).concat()
}

fn text(value: &Value) -> &str {
	value.as_str().unwrap()
}

fn parsed<Parsed: FromStr<Err: Debug>>(value: &Value) -> Parsed {
	value.as_str().map_or_else(|| value.to_string(), String::from).parse().unwrap()
}

fn list<Parsed: FromStr<Err: Debug>>(value: &Value) -> Vec<Parsed> {
	value.as_array().unwrap().iter().map(parsed).collect()
}

fn rules(value: &Value) -> Rules {
	let mut rules = Rules::new(parsed(&value["algorithm"]), parsed(&value["seats"]));
	rules.spread = value.get("spread").map_or(rules.spread, parsed);
	rules.shuffle = value.get("shuffle").map_or(rules.shuffle, parsed);
	rules.alpha = value.get("alpha").map(parsed);
	rules
}

fn stakes(value: &Value) -> Vec<u128> {
	match value.get("harmonic") {
		Some(count) => (1..=parsed(count)).map(|k: u128| 10_u128.pow(15) / k).collect(),
		None => list(value),
	}
}

fn capture(value: &Value) -> Capture {
	let [third, half, two_thirds] =
		["third", "half", "two_thirds"].map(|name| share(text(&value[name])));
	Capture { third, half, two_thirds }
}

fn guarantee(value: &Value) -> Guarantee {
	let [lambda, top_seat] = ["lambda", "top_seat"].map(|name| share(text(&value[name])));
	Guarantee { lambda, top_seat, capture: capture(value) }
}

#[track_caller]
fn assert_seats(seats: &[Seat], expected: &Value) {
	let found: (Vec<u32>, Vec<u64>) = seats.iter().map(|seat| (seat.rank, seat.weight)).unzip();
	assert_eq!(found, (list(&expected["ranks"]), list(&expected["weights"])));
}

#[test]
fn seeds_and_the_stream_match() {
	let vectors = vectors();
	let seed = seed_from_text(text(&vectors["text_seed"]["text"]));
	assert_eq!(hex::encode(seed), vectors["text_seed"]["seed"]);

	let chain = &vectors["chain_seed"];
	let bytes = |piece: String| <[u8; 32]>::try_from(hex::decode(piece).unwrap()).unwrap();
	let entropy: Vec<[u8; 32]> = list(&chain["entropy"]).into_iter().map(bytes).collect();
	assert_eq!(hex::encode(seed_from_entropy(parsed(&chain["draw"]), &entropy)), chain["seed"]);

	let mut stream = Stream::new(&seed);
	for step in vectors["stream_of_text_seed"].as_array().unwrap() {
		assert_eq!(stream.below(parsed(&step["below"])), Ok(parsed(&step["gives"])));
	}
}

#[test]
fn tables_guarantees_committees_and_digests_match() {
	for case in cases() {
		let (index, rules) = (index_of(&stakes(&case["stakes"])), rules(&case["rules"]));
		if let Some(expected) = case.get("table") {
			let table = Table::build(&index, rules.seats, rules.alpha).unwrap();
			assert_eq!(table.alpha(), parsed(&expected["alpha"]), "{case}");
			assert_eq!(table.factors(), list::<u128>(&expected["factors"]), "{case}");
		}

		let lottery = Lottery::new(&index, &rules).unwrap();
		assert_eq!(lottery.guarantee(), Ok(guarantee(&case["guarantee"])), "{case}");
		assert_eq!(lottery.edge(), case.get("edge").map_or(0, parsed), "{case}");
		if let Some(expected) = case.get("capture_limit") {
			assert_eq!(capture_limit(&index, rules.seats), Ok(capture(expected)), "{case}");
		}

		let draw = |text: &str| lottery.draw(&seed_from_text(text)).unwrap();
		for committee in case["committees"].as_array().unwrap() {
			assert_seats(&draw(text(&committee["seed"])), committee);
		}

		let mut digest = Blake2b::<U32>::new();
		for seat in (0..1_000).flat_map(|number| draw(&number.to_string())) {
			digest.update(seat.rank.to_le_bytes());
			digest.update(seat.weight.to_le_bytes());
		}
		assert_eq!(hex::encode(digest.finalize()), case["digest"], "{case}");
	}
}

#[test]
fn committees_without_a_member_and_of_genesis_match() {
	let vectors = vectors();
	let cases = vectors["cases"].as_array().unwrap().iter();
	let cases: Vec<&Value> = cases.filter(|case| case.get("genesis").is_some()).collect();
	assert!(!cases.is_empty());
	for case in cases {
		let (index, rules) = (index_of(&stakes(&case["stakes"])), rules(&case["rules"]));
		let drawn = Lottery::new(&index, &rules).unwrap().draw(&seed_from_text("0")).unwrap();
		let remainder = Remainder::new(&drawn[1..], guarantee(&case["guarantee"])).unwrap();
		assert_seats(&remainder.seats, &case["without_lowest"]);
		assert_eq!(remainder.guarantee, guarantee(&case["without_lowest"]["guarantee"]));

		let highest = index.len() - rules.seats..index.len();
		let largest: Vec<Located> = highest.map(|rank| index.at_rank(rank).unwrap()).collect();
		let seats = seats_by_stake(&largest).unwrap();
		assert_seats(&seats, &case["genesis"]);
		let figures = Guarantee::of_committee(&seats, index.total());
		assert_eq!(figures, Ok(guarantee(&case["genesis"]["guarantee"])));
	}
}

#[cfg(feature = "scale")]
#[test]
fn algorithms_keep_their_stored_indices() {
	use codec::Encode;
	for (index, name) in (0_u8..).zip(["stitch", "crs", "wrs", "rec", "graded", "plateau"]) {
		assert_eq!(name.parse::<sortition_algorithms::Algorithm>().unwrap().encode(), [index]);
	}
}
