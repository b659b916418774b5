//! GRANDPA's rounds of voting, as `grandpa_roundState` shows them.
//!
//! The SDK's method fails once the weights sum past `u32`, and ours sum to 10^18. This one has the
//! same fields, with the weights in a larger unit.

use crate::components::AuthoritySet;
use sc_consensus_grandpa::{report, AuthorityId, SharedVoterState};
use serde::Serialize;
use std::{
	collections::{BTreeSet, HashSet},
	sync::{Arc, Mutex, PoisonError},
};

/// Those that cast one kind of vote, with their weight together.
pub type Tally<'a> = (&'a HashSet<AuthorityId>, u64);

#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Rounds {
	pub set_id: u64,
	pub best: Round,
	pub background: Vec<Round>,
}

#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Round {
	round: u64,
	total_weight: u64,
	threshold_weight: u64,
	prevotes: Votes,
	precommits: Votes,
}

#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
struct Votes {
	current_weight: u64,
	missing: BTreeSet<AuthorityId>,
}

impl Round {
	/// Weights are divided by the least power of ten that makes the total fit a `u32`.
	pub fn new(
		round: u64,
		voters: &finality_grandpa::voter_set::VoterSet<AuthorityId>,
		prevotes: Tally,
		precommits: Tally,
	) -> Self {
		let total = voters.total_weight().get();
		let mut unit: u64 = 1;
		while total / unit > u32::MAX.into() {
			unit *= 10;
		}
		let votes = |(cast, weight): Tally| Votes {
			current_weight: weight / unit,
			missing: voters
				.iter()
				.map(|(id, _)| id)
				.filter(|id| !cast.contains(id))
				.cloned()
				.collect(),
		};
		Self {
			round,
			total_weight: total / unit,
			threshold_weight: voters.threshold().get() / unit,
			prevotes: votes(prevotes),
			precommits: votes(precommits),
		}
	}
}

/// The last round of a finaliser that does not vote.
#[derive(Clone, Default)]
pub struct SignedRound(Arc<Mutex<Option<Rounds>>>);

impl SignedRound {
	pub fn set(&self, set_id: u64, best: Round) {
		let rounds = Rounds { set_id, best, background: Vec::new() };
		*self.0.lock().unwrap_or_else(PoisonError::into_inner) = Some(rounds);
	}
}

/// Whatever finalises on this node.
#[derive(Clone)]
pub struct RoundSource {
	pub authority_set: AuthoritySet,
	pub voter: SharedVoterState,
	pub finaliser: SignedRound,
}

impl RoundSource {
	/// `None` until the first round, and on a node that runs no GRANDPA.
	pub fn rounds(&self) -> Option<Rounds> {
		let Some(state) = self.voter.voter_state() else {
			return self.finaliser.0.lock().unwrap_or_else(PoisonError::into_inner).clone();
		};
		let voters = self.authority_set.current_authorities();
		let round = |number: u64, state: &report::RoundState<AuthorityId>| {
			let prevotes = (&state.prevote_ids, state.prevote_current_weight.0);
			let precommits = (&state.precommit_ids, state.precommit_current_weight.0);
			Round::new(number, &voters, prevotes, precommits)
		};
		let background = state.background_rounds.iter();
		Some(Rounds {
			set_id: self.authority_set.set_id(),
			best: round(state.best_round.0, &state.best_round.1),
			background: background.map(|(number, state)| round(*number, state)).collect(),
		})
	}
}
