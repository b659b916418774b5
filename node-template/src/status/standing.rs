//! What the seats of two epochs mean for this node.

use sortition_runtime::AccountId;

/// Which of a pair of session keys this node's keystore holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Held {
	pub babe: bool,
	pub grandpa: bool,
}

impl Held {
	pub const BOTH: Self = Self { babe: true, grandpa: true };
	pub const NEITHER: Self = Self { babe: false, grandpa: false };

	/// The keys that this node lacks, in words.
	fn missing(self) -> Option<&'static str> {
		match (self.babe, self.grandpa) {
			(true, true) => None,
			(false, true) => Some("BABE key"),
			(true, false) => Some("GRANDPA key"),
			(false, false) => Some("BABE and GRANDPA keys"),
		}
	}
}

/// A seat, as seen from this node's keystore.
#[derive(Clone, Debug)]
pub struct Seat {
	pub account: AccountId,
	pub held: Held,
}

/// The account that the operator has named, as seen from this node's keystore.
pub struct Operator<'a> {
	pub account: &'a AccountId,
	/// The keys that it set last, if it has any.
	pub registered: Option<Held>,
	/// Whether this node still holds keys that it has seen the account use.
	pub holds_earlier_keys: bool,
}

/// The account has registered keys that another node holds than the one that had its work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyMove {
	/// This node has the new keys, and a seat still uses the old ones.
	In,
	/// This node has the old keys.
	Out,
}

impl KeyMove {
	fn advice(self) -> &'static str {
		match self {
			Self::In => {
				"has registered this node's keys, which take over within two epochs. Until then its \
				 seats use the old keys: keep the node that has them running, and do not copy them here"
			}
			Self::Out => {
				"has registered another node's keys. If you are moving it, keep this node running \
				 until the new one is seated, and do not copy keys between them. If not, someone else \
				 can set its keys: remove its proxies and register new keys"
			}
		}
	}
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
	Seated,
	SeatedWithMissingKey,
	SeatedElsewhere,
	SeatedNext,
	NotDrawn,
}

impl Status {
	pub const ALL: [Self; 5] = [
		Self::Seated,
		Self::SeatedWithMissingKey,
		Self::SeatedElsewhere,
		Self::SeatedNext,
		Self::NotDrawn,
	];

	/// Its name in the log and in metrics.
	pub fn label(self) -> &'static str {
		match self {
			Self::Seated => "seated",
			Self::SeatedWithMissingKey => "seated_missing_key",
			Self::SeatedElsewhere => "seated_elsewhere",
			Self::SeatedNext => "seated_next",
			Self::NotDrawn => "not_drawn",
		}
	}
}

/// This node's own seats. Only a development node has more than one in an epoch.
pub struct Standing {
	pub now: Vec<Seat>,
	pub next: Vec<Seat>,
	pub key_move: Option<KeyMove>,
	account: Option<AccountId>,
	registered: Option<Held>,
}

impl Standing {
	/// Picks the seats of the `operator` or, without one, those for which the node has a key.
	pub fn new(mut now: Vec<Seat>, mut next: Vec<Seat>, operator: Option<Operator>) -> Self {
		let is_own = |seat: &Seat| match &operator {
			Some(operator) => seat.account == *operator.account,
			None => seat.held != Held::NEITHER,
		};
		now.retain(is_own);
		next.retain(is_own);
		let has_seat_with = |held: Held| now.iter().chain(&next).any(|seat| seat.held == held);
		let key_move = operator.as_ref().and_then(|operator| match operator.registered? {
			Held::BOTH => has_seat_with(Held::NEITHER).then_some(KeyMove::In),
			_ => (operator.holds_earlier_keys || has_seat_with(Held::BOTH)).then_some(KeyMove::Out),
		});
		let registered = operator.as_ref().and_then(|operator| operator.registered);
		let account = operator.map(|operator| operator.account.clone());
		Self { now, next, key_move, account, registered }
	}

	/// Those of `seats` that lack keys which no move explains, and the keys in words.
	pub fn faulty<'a>(&'a self, seats: &'a [Seat]) -> impl Iterator<Item = (&'a Seat, &'a str)> {
		let is_elsewhere = |seat: &Seat| self.key_move.is_some() && seat.held == Held::NEITHER;
		let here = seats.iter().filter(move |seat| !is_elsewhere(seat));
		here.filter_map(|seat| Some((seat, seat.held.missing()?)))
	}

	pub fn status(&self) -> Status {
		if self.faulty(&self.now).next().is_some() {
			Status::SeatedWithMissingKey
		} else if self.now.iter().any(|seat| seat.held == Held::BOTH) {
			Status::Seated
		} else if !self.now.is_empty() {
			Status::SeatedElsewhere
		} else if !self.next.is_empty() {
			Status::SeatedNext
		} else {
			Status::NotDrawn
		}
	}

	/// What the operator should know or do about the keys.
	pub fn warnings(&self) -> Vec<String> {
		let moving = self.account.iter().zip(self.key_move);
		let mut warnings: Vec<String> = moving
			.map(|(account, direction)| format!("{account} {}.", direction.advice()))
			.collect();
		for (epoch, seats) in [("this", &self.now), ("the next", &self.next)] {
			warnings.extend(self.faulty(seats).map(|(Seat { account, .. }, keys)| {
				format!(
					"{account} sits in {epoch} epoch, but this node lacks its {keys}. Unless another \
					 node does its work, register new keys with session.set_keys. Never run two nodes \
					 with one key: they would sign twice, which is slashed."
				)
			}));
		}
		let foreign = self.account.as_ref().zip(self.registered.and_then(Held::missing));
		if let Some((account, keys)) = foreign.filter(|_| warnings.is_empty()) {
			warnings.push(format!(
				"This node does not hold the {keys} that {account} has registered. Unless another \
				 node does its work, register new keys with session.set_keys."
			));
		}
		warnings
	}
}

#[cfg(test)]
mod tests {
	use super::{KeyMove::*, Status::*, *};

	const BOTH: Held = Held::BOTH;
	const NEITHER: Held = Held::NEITHER;
	const ONLY_BABE: Held = Held { babe: true, grandpa: false };

	fn seat(id: u8, held: Held) -> Seat {
		Seat { account: [id; 32].into(), held }
	}

	/// As the node of account 1 sees it.
	fn standing(now: Seat, next: Seat, registered: Option<Held>, earlier: bool) -> Standing {
		let operator =
			Operator { account: &[1; 32].into(), registered, holds_earlier_keys: earlier };
		Standing::new(vec![now], vec![next], Some(operator))
	}

	#[test]
	fn a_named_account_is_told_of_any_missing_key() {
		let status = |now, next, registered| standing(now, next, registered, false).status();
		let other = || seat(2, NEITHER);
		assert_eq!(status(seat(1, BOTH), other(), Some(BOTH)), Seated);
		assert_eq!(status(seat(1, ONLY_BABE), other(), Some(ONLY_BABE)), SeatedWithMissingKey);
		assert_eq!(status(seat(1, ONLY_BABE), other(), Some(BOTH)), SeatedWithMissingKey);
		assert_eq!(status(seat(1, NEITHER), other(), Some(NEITHER)), SeatedWithMissingKey);
		assert_eq!(status(seat(1, NEITHER), other(), None), SeatedWithMissingKey);
		assert_eq!(status(other(), seat(1, BOTH), Some(BOTH)), SeatedNext);
		assert_eq!(status(seat(2, BOTH), other(), Some(BOTH)), NotDrawn);
	}

	#[test]
	fn neither_node_of_a_move_is_said_to_lack_keys() {
		let seen = |now, next, registered, earlier| {
			let standing = standing(seat(1, now), seat(1, next), Some(registered), earlier);
			assert!(standing.warnings().iter().all(|warning| !warning.contains("lacks")));
			(standing.status(), standing.key_move)
		};
		// The epoch of `set_keys` and the two after it, on the old node and then on the new.
		assert_eq!(seen(BOTH, BOTH, NEITHER, false), (Seated, Some(Out)));
		assert_eq!(seen(BOTH, NEITHER, NEITHER, true), (Seated, Some(Out)));
		assert_eq!(seen(NEITHER, NEITHER, NEITHER, true), (SeatedElsewhere, Some(Out)));
		assert_eq!(seen(NEITHER, NEITHER, BOTH, false), (SeatedElsewhere, Some(In)));
		assert_eq!(seen(NEITHER, BOTH, BOTH, true), (SeatedElsewhere, Some(In)));
		assert_eq!(seen(BOTH, BOTH, BOTH, true), (Seated, None));
	}

	#[test]
	fn a_foreign_key_is_reported_before_any_seat_uses_it() {
		let unseated = |held, earlier| standing(seat(2, BOTH), seat(2, BOTH), Some(held), earlier);
		assert_eq!(unseated(ONLY_BABE, true).key_move, Some(Out));
		// As after a restart.
		assert!(unseated(ONLY_BABE, false).warnings()[0].contains("does not hold the GRANDPA key"));
		assert_eq!(unseated(NEITHER, false).warnings().len(), 1);
		assert!(unseated(BOTH, true).warnings().is_empty());
	}

	#[test]
	fn without_an_account_the_keys_find_the_seat() {
		let status = |held| Standing::new(vec![seat(1, held)], vec![], None).status();
		assert_eq!(status(BOTH), Seated);
		assert_eq!(status(ONLY_BABE), SeatedWithMissingKey);
		assert_eq!(status(NEITHER), NotDrawn);
	}
}
