//! What the seats of two epochs mean for this node.

use sortition_runtime::AccountId;

/// A seat, as seen from this node's keystore.
#[derive(Clone, Debug)]
pub struct Seat {
	pub account: AccountId,
	pub has_babe_key: bool,
	pub has_grandpa_key: bool,
}

impl Seat {
	fn belongs_to(&self, account: Option<&AccountId>) -> bool {
		account.map_or(self.has_babe_key || self.has_grandpa_key, |own| self.account == *own)
	}

	/// The keys that this node lacks, in words.
	pub fn missing_keys(&self) -> Option<&'static str> {
		match (self.has_babe_key, self.has_grandpa_key) {
			(true, true) => None,
			(false, true) => Some("BABE key"),
			(true, false) => Some("GRANDPA key"),
			(false, false) => Some("BABE and GRANDPA keys"),
		}
	}
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
	Seated,
	SeatedWithMissingKey,
	SeatedNext,
	NotDrawn,
}

impl Status {
	pub const ALL: [Self; 4] =
		[Self::Seated, Self::SeatedWithMissingKey, Self::SeatedNext, Self::NotDrawn];

	/// Its name in the log and in metrics.
	pub fn label(self) -> &'static str {
		match self {
			Self::Seated => "seated",
			Self::SeatedWithMissingKey => "seated_missing_key",
			Self::SeatedNext => "seated_next",
			Self::NotDrawn => "not_drawn",
		}
	}
}

/// This node's own seats. Only a development node has more than one in an epoch.
pub struct Standing {
	pub now: Vec<Seat>,
	pub next: Vec<Seat>,
}

impl Standing {
	/// Picks the seats of `account` or, without one, those for which the node has a key.
	pub fn new(mut now: Vec<Seat>, mut next: Vec<Seat>, account: Option<&AccountId>) -> Self {
		now.retain(|seat| seat.belongs_to(account));
		next.retain(|seat| seat.belongs_to(account));
		Self { now, next }
	}

	pub fn status(&self) -> Status {
		if self.now.iter().any(|seat| seat.missing_keys().is_some()) {
			Status::SeatedWithMissingKey
		} else if !self.now.is_empty() {
			Status::Seated
		} else if !self.next.is_empty() {
			Status::SeatedNext
		} else {
			Status::NotDrawn
		}
	}
}

#[cfg(test)]
mod tests {
	use super::{Status::*, *};

	fn seat(id: u8, has_babe_key: bool, has_grandpa_key: bool) -> Seat {
		Seat { account: [id; 32].into(), has_babe_key, has_grandpa_key }
	}

	#[test]
	fn a_named_account_is_told_of_any_missing_key() {
		let status = |now: Seat, next: Seat| {
			Standing::new(vec![now], vec![next], Some(&[1; 32].into())).status()
		};
		let other = || seat(2, false, false);
		assert_eq!(status(seat(1, true, true), other()), Seated);
		assert_eq!(status(seat(1, true, false), other()), SeatedWithMissingKey);
		assert_eq!(status(seat(1, false, false), seat(1, true, true)), SeatedWithMissingKey);
		assert_eq!(status(other(), seat(1, true, true)), SeatedNext);
		assert_eq!(status(seat(2, true, true), other()), NotDrawn);
	}

	#[test]
	fn without_an_account_the_keys_find_the_seat() {
		let status = |now: Seat| Standing::new(vec![now], vec![], None).status();
		assert_eq!(status(seat(1, true, true)), Seated);
		assert_eq!(status(seat(1, false, true)), SeatedWithMissingKey);
		assert_eq!(status(seat(1, false, false)), NotDrawn);
	}
}
