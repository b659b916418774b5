//! The answers of `SortitionApi`, read from `state_call` without FRAME.
//!
//! An answer does not say how long the chain's accounts and block numbers are. Accounts of 32 or 20
//! bytes and numbers of 32 or 64 bits are tried, and the layout that uses every byte is taken.
//! `address` then writes each account as text.

use crate::{
	CandidatePage, Committee, Decimal, Draw, Hex32, ListedCandidate, Member, NoCommittee,
	Parameters,
};
use codec::{Decode, DecodeAll, Error};
use sortition_algorithms::{Algorithm, Guarantee, Seed, Spread};

/// Reads the answer of `SortitionApi_committee`.
pub fn committee(
	answer: &[u8],
	address: impl Fn(&[u8]) -> String,
) -> Result<Result<Committee, NoCommittee>, Error> {
	fn read<const ACCOUNT: usize, Number: Decode + Into<u64>>(
		mut answer: &[u8],
		address: &impl Fn(&[u8]) -> String,
	) -> Result<Result<Committee, NoCommittee>, Error> {
		let found = Result::<RawCommittee<ACCOUNT, Number>, NoCommittee>::decode_all(&mut answer)?;
		Ok(found.map(|committee| committee.into_json(address)))
	}
	read::<32, u32>(answer, &address)
		.or_else(|_| read::<20, u32>(answer, &address))
		.or_else(|_| read::<32, u64>(answer, &address))
		.or_else(|_| read::<20, u64>(answer, &address))
}

/// Reads the answer of `SortitionApi_candidates`, which was asked from rank `start` at block `at`.
/// `None` means that the chain's index is corrupt.
pub fn candidate_page(
	answer: &[u8],
	start: u32,
	at: &str,
	address: impl Fn(&[u8]) -> String,
) -> Result<Option<CandidatePage>, Error> {
	fn read<const ACCOUNT: usize>(
		mut answer: &[u8],
		(start, at): (u32, &str),
		address: &impl Fn(&[u8]) -> String,
	) -> Result<Option<CandidatePage>, Error> {
		let listed = |(stake, account): &(u128, [u8; ACCOUNT])| ListedCandidate {
			account: address(account),
			stake: Decimal(*stake),
		};
		Ok(Option::<RawPage<ACCOUNT>>::decode_all(&mut answer)?.map(|page| CandidatePage {
			at: at.into(),
			parameters: page.parameters.map(Into::into),
			count: page.count,
			total_stake: Decimal(page.total_stake),
			start,
			candidates: page.entries.iter().map(listed).collect(),
			next: (start..page.count).nth(page.entries.len()),
		}))
	}
	read::<32>(answer, (start, at), &address).or_else(|_| read::<20>(answer, (start, at), &address))
}

// The pallet's types, with nested records written out. The tests of `sortition-rpc` hold them to
// the pallet's encoding.

#[derive(Decode)]
struct RawCommittee<const ACCOUNT: usize, Number> {
	epoch: u32,
	first_epoch: u32,
	members: Vec<([u8; ACCOUNT], u128, u64)>,
	dropped: Vec<[u8; ACCOUNT]>,
	algorithm: Algorithm,
	guarantee: Guarantee,
	draw: Option<RawDraw<Number>>,
}

#[derive(Decode)]
struct RawDraw<Number> {
	number: u32,
	frozen_at: Number,
	parameters: RawParameters,
	candidates: u32,
	total_stake: u128,
	fallback: Option<Fallback>,
	entropy: Vec<[u8; 32]>,
	seed: Seed,
	drawn_at: Number,
}

#[derive(Decode)]
struct RawParameters {
	algorithm: Algorithm,
	seats: u32,
	floor: u32,
	min_stake: u128,
	spread: Spread,
	shuffle: bool,
	alpha_billionths: Option<u32>,
}

#[derive(Decode)]
struct RawPage<const ACCOUNT: usize> {
	parameters: Option<RawParameters>,
	count: u32,
	total_stake: u128,
	entries: Vec<(u128, [u8; ACCOUNT])>,
}

#[derive(Debug, Decode, thiserror::Error)]
enum Fallback {
	#[error("{0}")]
	Refused(sortition_algorithms::Error),
	#[error("the chosen algorithm takes at most {0} candidates on chain")]
	TooManyCandidates(u32),
	#[error("no WRS table was adopted by the deadline")]
	NoTable,
	#[error("the adopted WRS table does not decode")]
	UnreadableTable,
	#[error("the chosen algorithm does not fit the hook's budget")]
	OverBudget,
}

impl<const ACCOUNT: usize, Number: Into<u64>> RawCommittee<ACCOUNT, Number> {
	fn into_json(self, address: impl Fn(&[u8]) -> String) -> Committee {
		let member = |(account, stake, weight): ([u8; ACCOUNT], u128, u64)| Member {
			account: address(&account),
			stake: Decimal(stake),
			weight: Decimal(weight),
		};
		Committee {
			epoch: self.epoch,
			first_epoch: self.first_epoch,
			algorithm: self.algorithm,
			seed: self.draw.as_ref().map(|draw| Hex32(draw.seed)),
			members: self.members.into_iter().map(member).collect(),
			guarantee: self.guarantee.into(),
			draw: self.draw.map(|draw| Draw {
				number: draw.number,
				entropy: draw.entropy.into_iter().map(Hex32).collect(),
				frozen_at: draw.frozen_at.into(),
				drawn_at: draw.drawn_at.into(),
				candidates: draw.candidates,
				total_stake: Decimal(draw.total_stake),
				parameters: draw.parameters.into(),
				fallback: draw.fallback.map(|cause| cause.to_string()),
				dropped: self.dropped.iter().map(|account| address(account)).collect(),
			}),
		}
	}
}

impl From<RawParameters> for Parameters {
	fn from(raw: RawParameters) -> Self {
		Self {
			algorithm: raw.algorithm,
			seats: raw.seats,
			floor: raw.floor,
			min_stake: Decimal(raw.min_stake),
			spread: f64::from(raw.spread.hundredths()) / 100.0,
			shuffle: raw.shuffle,
			alpha: raw.alpha_billionths.map(|parts| f64::from(parts) / 1e9),
		}
	}
}
