//! Every committee in its turn, for a reader that does not see every block.

use crate::{Committee, Term};
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// A committee that has taken office.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Value")]
pub struct Notice {
	/// The committee. In JSON, its fields are the notice's own.
	#[serde(flatten)]
	pub committee: Committee,
	/// The epochs just before its term whose committees can no longer be given.
	#[serde(skip_serializing_if = "Option::is_none")]
	pub missed: Option<Gap>,
}

// `flatten` cannot read floats under `serde_json`'s `arbitrary_precision`, which the SDK turns on.
impl TryFrom<Value> for Notice {
	type Error = serde_json::Error;

	fn try_from(json: Value) -> Result<Self, Self::Error> {
		let missed = Option::deserialize(&json["missed"])?;
		Ok(Self { committee: Committee::deserialize(json)?, missed })
	}
}

/// Epochs that left the chain's history before they were seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Gap {
	/// The first of them.
	pub first_epoch: u32,
	/// The last of them.
	pub last_epoch: u32,
}

#[derive(Clone, Copy, Debug)]
struct Sighting {
	term: Term,
	epoch: u32,
}

/// Remembers which committee was last seen in office.
#[derive(Clone, Debug, Default)]
pub struct Follower {
	last: Option<Sighting>,
}

impl Follower {
	/// Takes note of the `active` committee. There is a change unless it was the last one seen.
	pub fn observe(&mut self, active: &Committee) -> Option<Change> {
		let before = self.last.replace(Sighting { term: active.term(), epoch: active.epoch });
		let is_new = before.is_none_or(|before| before.term != active.term());
		is_new.then(|| Change { before, active: active.clone() })
	}
}

/// Another committee is in office, and others may have come and gone unseen.
#[derive(Clone, Debug)]
pub struct Change {
	before: Option<Sighting>,
	active: Committee,
}

impl Change {
	/// A notice for each term that has begun since the last one seen, oldest first.
	///
	/// `remembered` gives a past epoch's committee, or `None` if the chain has forgotten it. It is
	/// asked only about epochs that went unseen.
	pub fn notices<Error>(
		self,
		mut remembered: impl FnMut(u32) -> Result<Option<Committee>, Error>,
	) -> Result<Vec<Notice>, Error> {
		let mut later = Vec::new();
		let mut earliest = Notice { committee: self.active, missed: None };
		if let Some(before) = self.before {
			let is_unseen = |epoch: &u32| *epoch > before.epoch;
			while let Some(epoch) = earliest.committee.first_epoch.checked_sub(1).filter(is_unseen)
			{
				// A term that begins after the epoch would never let this loop end.
				let Some(past) = remembered(epoch)?.filter(|past| past.first_epoch <= epoch) else {
					earliest.missed =
						Some(Gap { first_epoch: before.epoch + 1, last_epoch: epoch });
					break;
				};
				if past.term() == before.term {
					break;
				}
				later.push(earliest);
				let committee = Committee { epoch: past.first_epoch, ..past };
				earliest = Notice { committee, missed: None };
			}
		}
		Ok([earliest].into_iter().chain(later.into_iter().rev()).collect())
	}
}

#[cfg(test)]
mod tests {
	use super::*;
	use crate::{Capture, Guarantee, Hex32};
	use sortition_algorithms::Algorithm;

	/// The epochs in which terms begin. The genesis committee and that of epoch 4 are kept.
	const TERMS: [u32; 7] = [0, 2, 3, 4, 7, 8, 9];

	fn committee(epoch: u32) -> Committee {
		let first_epoch = TERMS.into_iter().rfind(|first| *first <= epoch).unwrap();
		let capture = Capture { third: 0.1, half: 0.2, two_thirds: 0.3 };
		Committee {
			epoch,
			first_epoch,
			algorithm: Algorithm::Graded,
			seed: Some(Hex32([first_epoch as u8; 32])),
			members: Vec::new(),
			guarantee: Guarantee { lambda: 0.5, top_seat: 0.25, capture },
			draw: None,
		}
	}

	/// What a follower says on seeing these in turn, on a chain that remembers from `oldest` on.
	fn told(seen: impl IntoIterator<Item = Committee>, oldest: u32) -> Vec<Notice> {
		let remembered = |epoch| Ok::<_, ()>((epoch >= oldest).then(|| committee(epoch)));
		let mut follower = Follower::default();
		let changes = seen.into_iter().filter_map(|active| follower.observe(&active));
		changes.flat_map(|change| change.notices(remembered).unwrap()).collect()
	}

	fn unbroken(epochs: &[u32]) -> Vec<Notice> {
		epochs.iter().map(|epoch| Notice { committee: committee(*epoch), missed: None }).collect()
	}

	#[test]
	fn each_term_is_told_once_whichever_epochs_are_seen() {
		for seen in 0..1_u32 << 8 {
			let epochs = (1..9).filter(|epoch| seen >> (epoch - 1) & 1 == 1);
			let notices = told([0].into_iter().chain(epochs).chain([9]).map(committee), 0);
			let terms: Vec<u32> = notices.iter().map(|told| told.committee.first_epoch).collect();
			assert_eq!(terms, TERMS);
			assert!(notices.iter().all(|told| told.missed.is_none()));
		}
		assert_eq!(told([0, 9].map(committee), 0), unbroken(&TERMS));
	}

	#[test]
	fn only_unseen_epochs_that_are_forgotten_make_a_gap() {
		let mut expected = unbroken(&[0, 4, 7, 8, 9]);
		expected[1].missed = Some(Gap { first_epoch: 2, last_epoch: 3 });
		assert_eq!(told([0, 1, 9].map(committee), 4), expected);
		assert_eq!(told([3, 9].map(committee), 4), unbroken(&[3, 4, 7, 8, 9]));
		assert_eq!(told([committee(9)], 9), unbroken(&[9]));

		let text = serde_json::to_string(&expected).unwrap();
		assert_eq!(text.matches("missed").count(), 1);
		assert_eq!(serde_json::from_str::<Vec<Notice>>(&text).unwrap(), expected);
		assert_eq!(serde_json::from_str::<Vec<Committee>>(&text).unwrap()[1], committee(4));
	}

	#[test]
	fn a_reorganisation_brings_the_committee_of_the_new_branch() {
		let rival = Committee { seed: Some(Hex32([99; 32])), ..committee(3) };
		assert_eq!(told([rival, committee(3), committee(2)], 0)[1..], unbroken(&[3, 2]));
	}
}
