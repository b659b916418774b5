//! The pallet's types as the JSON that clients read.

use pallet_sortition as pallet;
use pallet_sortition::Status;
use sortition_rpc_types::{
	share_rounded_down, Candidate, CandidateDetails, CandidatePage, CommissionRise, Committee,
	Decimal, Delegation, Draw, Hex32, ListedCandidate, Member, Parameters, Release, Unbonding,
};
use sortition_runtime_api::{BackingView, DelegationView};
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

fn as_number(share: Perbill) -> f64 {
	f64::from(share.deconstruct()) / f64::from(Perbill::ACCURACY)
}

fn parameters(parameters: pallet::Parameters) -> Parameters {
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

/// The part of the reply for one account that `SortitionApi` alone gives.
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

/// The whole reply for one account. `backing` is `None` on a chain without delegation.
pub fn candidate_details(
	candidate: Candidate,
	releases: Vec<pallet::Release>,
	backing: Option<BackingView>,
) -> CandidateDetails {
	let unbonding = releases.into_iter().map(release).collect();
	let details = CandidateDetails { unbonding, ..candidate.into() };
	let Some(view) = backing else { return details };
	CandidateDetails {
		backing: Decimal(view.backing),
		delegators: view.delegators,
		commission: as_number(view.commission),
		commission_rise: view.rise.map(|rise| CommissionRise {
			commission: as_number(rise.commission),
			from_epoch: rise.from_epoch,
		}),
		open: view.is_open,
		..details
	}
}

/// The reply for one account's funds behind one candidate.
pub fn delegation(view: DelegationView<impl Display>) -> Delegation {
	Delegation {
		candidate: view.candidate.to_string(),
		stake: Decimal(view.stake),
		unbonding: view.unbonding.into_iter().map(release).collect(),
		withdrawable: Decimal(view.withdrawable),
		rewards: Decimal(view.rewards),
		compounds: view.compounds,
	}
}

fn release(pallet::Release { amount, unlock_epoch, free_epoch }: pallet::Release) -> Release {
	Release { amount: Decimal(amount), unlock_epoch, free_epoch: Some(free_epoch) }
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
mod scale_tests;
#[cfg(test)]
mod tests;
