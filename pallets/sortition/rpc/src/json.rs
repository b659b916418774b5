//! The pallet's types as the JSON that clients read.

use pallet_sortition as pallet;
use pallet_sortition::Status;
use sortition_rpc_types::{
	share_rounded_down, Candidate, CandidatePage, Committee, Decimal, Draw, Hex32, ListedCandidate,
	Member, Parameters, Unbonding,
};
use sp_runtime::{traits::UniqueSaturatedInto, PerThing, Perbill};
use std::fmt::Display;

/// The reply for a committee.
pub fn committee<AccountId: Display, BlockNumber: UniqueSaturatedInto<u64>>(
	committee: pallet::Committee<AccountId, BlockNumber>,
) -> Committee {
	let pallet::Committee { epoch, first_epoch, members, dropped, record } = committee;
	Committee {
		epoch,
		first_epoch,
		algorithm: record.algorithm,
		seed: record.draw.as_ref().map(|draw| Hex32(draw.seed)),
		members: members.iter().map(member).collect(),
		guarantee: record.guarantee.into(),
		draw: record.draw.map(|record| draw(record, &dropped)),
	}
}

fn member(member: &pallet::Member<impl Display>) -> Member {
	Member {
		account: member.account.to_string(),
		stake: Decimal(member.stake),
		weight: Decimal(member.weight),
	}
}

fn draw(draw: pallet::Draw<impl UniqueSaturatedInto<u64>>, dropped: &[impl Display]) -> Draw {
	Draw {
		number: draw.freeze.number,
		entropy: draw.entropy.into_iter().map(Hex32).collect(),
		frozen_at: draw.freeze.frozen_at.unique_saturated_into(),
		drawn_at: draw.drawn_at.unique_saturated_into(),
		candidates: draw.freeze.candidates,
		total_stake: Decimal(draw.freeze.total_stake),
		parameters: parameters(draw.freeze.parameters),
		fallback: draw.freeze.fallback.map(|cause| cause.to_string()),
		dropped: dropped.iter().map(ToString::to_string).collect(),
	}
}

fn parameters(parameters: pallet::Parameters) -> Parameters {
	let as_number = |alpha: Perbill| f64::from(alpha.deconstruct()) / f64::from(Perbill::ACCURACY);
	Parameters {
		algorithm: parameters.algorithm,
		seats: parameters.seats,
		floor: parameters.floor,
		min_stake: Decimal(parameters.min_stake),
		spread: f64::from(parameters.spread.hundredths()) / 100.0,
		shuffle: parameters.shuffle,
		alpha: parameters.alpha.map(as_number),
	}
}

/// The reply for one account.
pub fn candidate(account: &impl Display, view: pallet::CandidateView) -> Candidate {
	let (status, pause_reason) = match view.ledger.status {
		Status::Left => ("left", None),
		Status::Candidate if view.below_minimum => ("below_minimum", None),
		Status::Candidate => ("candidate", None),
		Status::Paused(reason) => ("paused", Some(reason.name())),
	};
	let unbonding = view.ledger.unbonding.iter();
	Candidate {
		account: account.to_string(),
		status: status.into(),
		pause_reason: pause_reason.map(Into::into),
		stake: Decimal(view.ledger.active),
		indexed_stake: Decimal(view.ledger.indexed),
		unbonding: unbonding
			.map(|part| Unbonding { amount: Decimal(part.amount), unlock_epoch: part.unlock_epoch })
			.collect(),
		withdrawable: Decimal(view.withdrawable),
		chance: view.chance.map(share_rounded_down),
		seat_now: view.seat_now.map(Decimal),
		seat_next: view.seat_next.map(Decimal),
	}
}

/// The reply for a page that begins at rank `start` and was read at block `at`.
pub fn candidate_page(
	page: pallet::CandidatePage<impl Display>,
	start: u32,
	at: &[u8],
) -> CandidatePage {
	let listed = page.candidates.iter();
	CandidatePage {
		at: hex(at),
		parameters: page.parameters.map(parameters),
		count: page.count,
		total_stake: Decimal(page.total_stake),
		start,
		candidates: listed
			.map(|entry| ListedCandidate {
				account: entry.account.to_string(),
				stake: Decimal(entry.stake),
			})
			.collect(),
		next: (start..page.count).nth(page.candidates.len()),
	}
}

pub(crate) fn hex(bytes: &[u8]) -> String {
	sp_core::bytes::to_hex(bytes, false)
}

#[cfg(test)]
mod tests {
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

	#[test]
	fn a_candidate_shows_why_it_does_not_stand() {
		let shown = |status: Status, below_minimum: bool| {
			let view = pallet::CandidateView {
				ledger: Ledger { status, ..Default::default() },
				below_minimum,
				withdrawable: 0,
				chance: None,
				seat_now: None,
				seat_next: None,
			};
			let candidate = candidate(&"a", view);
			json!([candidate.status, candidate.pause_reason])
		};
		assert_eq!(shown(Status::Candidate, false), json!(["candidate", null]));
		assert_eq!(shown(Status::Candidate, true), json!(["below_minimum", null]));
		assert_eq!(shown(Status::Left, true), json!(["left", null]));
		assert_eq!(shown(Status::Paused(PauseReason::Silent), true), json!(["paused", "silent"]));
	}
}
