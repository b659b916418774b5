use super::*;
use pallet_sortition::{Entry, Ledger, PauseReason, Share, Spread};
use serde_json::json;

fn page(count: u32, length: usize) -> pallet::CandidatePage<&'static str> {
	let candidates = vec![Entry { stake: 1, account: "a" }; length];
	pallet::CandidatePage { parameters: None, count, total_stake: count.into(), candidates }
}

#[test]
fn a_page_points_to_the_next_until_the_list_ends() {
	assert_eq!(candidate_page(page(5, 2), 2, &[1]).next, Some(4));
	assert_eq!(candidate_page(page(5, 1), 4, &[1]).next, None);
	assert_eq!(candidate_page(page(5, 0), u32::MAX, &[1]).next, None);
}

#[test]
fn a_client_recovers_the_exact_parameters() {
	let spread = Spread::from_hundredths(115).unwrap();
	let alpha = Some(Perbill::from_parts(123_456_789));
	let chosen = pallet::Parameters { spread, alpha, ..pallet::Parameters::new(20, 3, 1) };

	let text = serde_json::to_string(&parameters(chosen)).unwrap();
	let read: Parameters = serde_json::from_str(&text).unwrap();
	let rules = read.rules(chosen.algorithm, 100).unwrap();
	assert_eq!(rules.spread, spread);
	assert_eq!(rules.alpha, Share::floor(123_456_789, 1_000_000_000).ok());
}

fn view(ledger: Ledger, below_minimum: bool) -> pallet::CandidateView {
	let (chance, seat_now, seat_next) = (Share::floor(1, 4).ok(), Some(7), None);
	pallet::CandidateView { ledger, below_minimum, withdrawable: 0, chance, seat_now, seat_next }
}

#[test]
fn a_candidate_shows_why_it_does_not_stand() {
	let shown = |status: Status, below_minimum: bool| {
		let shown = candidate(&"a", view(Ledger { status, ..Default::default() }, below_minimum));
		json!([shown.status, shown.pause_reason])
	};
	assert_eq!(shown(Status::Candidate, false), json!(["candidate", null]));
	assert_eq!(shown(Status::Candidate, true), json!(["below_minimum", null]));
	assert_eq!(shown(Status::Left, true), json!(["left", null]));
	assert_eq!(shown(Status::Paused(PauseReason::Silent), true), json!(["paused", "silent"]));
}

const RELEASE: pallet::Release = pallet::Release { amount: 5, unlock_epoch: 6, free_epoch: 9 };

fn leaver() -> Candidate {
	let unbonding = vec![pallet::Unbonding { amount: 5, unlock_epoch: 6 }].try_into().unwrap();
	candidate(&"a", view(Ledger { unbonding, ..Default::default() }, true))
}

#[test]
fn a_candidate_s_details_only_add_to_what_a_client_reads() {
	let rise = sortition_runtime_api::CommissionRise {
		commission: Perbill::from_parts(123_456_789),
		from_epoch: 12,
	};
	let backing = BackingView {
		backing: u128::MAX,
		delegators: 2,
		commission: Perbill::from_percent(5),
		rise: Some(rise),
		is_open: true,
	};
	let reply = json!(candidate_details(leaver(), vec![RELEASE], Some(backing)));
	let mut expected = json!(leaver());
	expected["unbonding"][0]["free_epoch"] = json!(9);
	expected["backing"] = json!("340282366920938463463374607431768211455");
	expected["delegators"] = json!(2);
	expected["commission"] = json!(0.05);
	expected["commission_rise"] = json!({ "commission": 0.123456789, "from_epoch": 12 });
	expected["open"] = json!(true);
	assert_eq!(reply, expected);
	assert_eq!(serde_json::from_value::<Candidate>(reply).unwrap(), leaver());
}

#[test]
fn a_chain_without_delegation_shows_no_backing_and_an_old_one_no_free_epoch() {
	let shown = |details: CandidateDetails| {
		let CandidateDetails { backing, commission, open, unbonding, .. } = details;
		json!([backing, commission, open, unbonding[0].free_epoch])
	};
	assert_eq!(
		shown(candidate_details(leaver(), vec![RELEASE], None)),
		json!(["0", 0.0, false, 9])
	);
	assert_eq!(shown(leaver().into()), json!(["0", 0.0, false, null]));
	let from_an_old_node: CandidateDetails = serde_json::from_value(json!(leaver())).unwrap();
	assert_eq!(from_an_old_node, leaver().into());
}

#[test]
fn a_delegation_gives_its_amounts_as_strings() {
	let view = DelegationView {
		candidate: "a",
		stake: 1,
		unbonding: vec![RELEASE],
		withdrawable: 2,
		rewards: 3,
		compounds: true,
	};
	let expected = json!({
		"candidate": "a",
		"stake": "1",
		"unbonding": [{ "amount": "5", "unlock_epoch": 6, "free_epoch": 9 }],
		"withdrawable": "2",
		"rewards": "3",
		"compounds": true,
	});
	assert_eq!(json!(delegation(view)), expected);
}
