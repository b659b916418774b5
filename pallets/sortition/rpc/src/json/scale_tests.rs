//! A client that decodes the pallet's own encoding gets the replies that this crate serves.

use crate::{error::Error, json};
use codec::{Decode, Encode};
use pallet_sortition::{
	Algorithm, CandidatePage, Committee, Draw, Entry, Fallback, Freeze, Guarantee, Member,
	NoCommittee, Parameters, Record, Share, Spread,
};
use sortition_rpc_types::scale;
use sp_runtime::{traits::UniqueSaturatedInto, Perbill};
use std::fmt;

#[derive(Clone, Encode)]
struct Account<const BYTES: usize>([u8; BYTES]);

impl<const BYTES: usize> fmt::Display for Account<BYTES> {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.write_str(&json::hex(&self.0))
	}
}

/// Every variant, present or future, and every variant of an enum that comes first in it.
fn variants<Enum: Decode>() -> Vec<Enum> {
	let tags = (0..=u8::MAX).flat_map(|outer| (0..64).map(move |inner| [outer, inner]));
	let decode = |tags: [u8; 2]| Enum::decode(&mut [&tags[..], &[1; 32]].concat().as_slice()).ok();
	tags.filter_map(decode).collect()
}

/// No two fields are equal, so that two which swapped places would show.
fn parameters() -> Parameters {
	Parameters {
		algorithm: Algorithm::Wrs,
		spread: Spread::from_hundredths(115).unwrap(),
		alpha: Some(Perbill::from_parts(123_456_789)),
		..Parameters::new(20, 3, 1 << 70)
	}
}

fn assert_committees_agree<const BYTES: usize, Number>()
where
	Number: From<u32> + UniqueSaturatedInto<u64> + Encode,
{
	let share = |parts| Share::floor(parts, 7).unwrap();
	let shares = [1, 2, 3, 4, 5].map(share).encode();
	let guarantee = Guarantee::decode(&mut shares.as_slice()).unwrap();
	let draw = |fallback| Draw::<Number> {
		freeze: Freeze {
			number: 11,
			frozen_at: 12.into(),
			parameters: parameters(),
			candidates: 13,
			total_stake: u128::MAX,
			fallback,
		},
		entropy: vec![[14; 32], [15; 32]].try_into().unwrap(),
		seed: [16; 32],
		drawn_at: 17.into(),
	};
	let fallbacks = variants::<Fallback>().into_iter().map(Some).chain([None]);
	for draw in fallbacks.map(|fallback| Some(draw(fallback))).chain([None]) {
		let member = |n: u8| Member {
			account: Account([n; BYTES]),
			stake: u128::from(n) << 90,
			weight: u64::from(n) << 50,
		};
		let committee = Committee {
			epoch: 9,
			first_epoch: 8,
			members: (1..=3).map(member).collect(),
			dropped: draw.iter().map(|_| Account([4; BYTES])).collect(),
			record: Record { algorithm: Algorithm::Graded, guarantee, draw },
		};
		let answer = Ok::<_, NoCommittee>(&committee).encode();
		assert_eq!(scale::committee(&answer, json::hex), Ok(Ok(json::committee(committee))));
		assert!(scale::committee(&answer[..answer.len() - 1], json::hex).is_err());
		assert!(scale::committee(&[&answer[..], &[0]].concat(), json::hex).is_err());
	}
}

#[test]
fn committees_agree_for_each_layout_and_fallback() {
	assert!(variants::<Fallback>().contains(&Fallback::OverBudget));
	assert_committees_agree::<32, u32>();
	assert_committees_agree::<20, u32>();
	assert_committees_agree::<32, u64>();
	assert_committees_agree::<20, u64>();
}

#[test]
fn the_reasons_for_no_committee_agree() {
	for reason in variants::<NoCommittee>() {
		let read = scale::committee(&Err::<(), _>(reason).encode(), json::hex).unwrap();
		assert_eq!(read.unwrap_err().to_string(), Error::from(reason).to_string());
	}
}

fn assert_pages_agree<const BYTES: usize>() {
	for (start, length, parameters) in [(0, 2, Some(parameters())), (3, 2, None), (5, 0, None)] {
		let entry = |n: u8| Entry { stake: u128::from(n) << 90, account: Account([n; BYTES]) };
		let candidates = (1..=length).map(entry).collect();
		let page = CandidatePage { parameters, count: 5, total_stake: u128::MAX, candidates };
		let read = scale::candidate_page(&Some(&page).encode(), start, "0x07", json::hex);
		assert_eq!(read, Ok(Some(json::candidate_page(page, start, &[7]))));
	}
}

#[test]
fn pages_agree_for_each_layout() {
	assert_pages_agree::<32>();
	assert_pages_agree::<20>();
	assert_eq!(scale::candidate_page(&None::<()>.encode(), 0, "0x07", json::hex), Ok(None));
}
