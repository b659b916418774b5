//! Reports of equivocation: true, made up, and repeated under any session.

use super::{dispatch, finality::is_forcing, key_numbers, Walk, ACCOUNTS};
use crate::{
	chain::*,
	equivocation::{two_blocks, two_votes_in},
};
use frame_support::traits::{KeyOwnerProofSystem, OnFinalize};
use pallet_sortition::TotalHeld;
use rand::{seq::SliceRandom, Rng};
use sortition_consensus::SeatProof;
use std::collections::BTreeSet;

/// What a key signed twice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Signed {
	Slot(u64),
	Round { set_id: u64, round: u64 },
}

#[derive(Default)]
pub struct Offences {
	proofs: Vec<(Signed, RuntimeCall)>,
	charged: BTreeSet<(AccountId, Signed)>,
	charged_sessions: BTreeSet<(AccountId, u32)>,
}

impl Walk {
	pub fn report(&mut self) {
		let key = *key_numbers(Babe::current_epoch()).choose(&mut self.rng).unwrap();
		let round = self.offences.proofs.len() as u64;
		match self.rng.gen_range(0..16) {
			0 => self.report_new(Signed::Slot(*Babe::current_slot()), two_blocks(key).into()),
			1 => self.report_as_a_node_would(key, round),
			2 => {
				let set_id = nodes().set_id + self.rng.gen_range(0..3);
				let proof = SeatProof { session: 0, validator_count: 0 };
				let call = two_votes_in(key, set_id, round, proof).into();
				self.offences.proofs.push((Signed::Round { set_id, round }, call));
			}
			_ => self.report_again(),
		}
	}

	/// While finality is sound, nothing but an earlier offence of that session saves the offender.
	fn report_as_a_node_would(&mut self, key: u8, round: u64) {
		let owned = (sp_consensus_grandpa::KEY_TYPE, keys(key).grandpa);
		let Some(proof) = Seats::prove(owned.clone()) else { return };
		let set_id = nodes().set_id;
		self.report_new(
			Signed::Round { set_id, round },
			two_votes_in(key, set_id, round, proof).into(),
		);
		if nodes().is_settled() && !is_forcing() && !self.root.has_erred {
			let offender = Seats::check_proof(owned, proof).unwrap().account;
			assert!(
				self.offences.charged_sessions.contains(&(offender, proof.session)),
				"unpunished"
			);
		}
	}

	fn report_new(&mut self, signed: Signed, call: RuntimeCall) {
		self.offences.proofs.push((signed, call.clone()));
		self.submit(signed, call);
	}

	/// Tries a recent proof under every session that could still be punished, and one more.
	fn report_again(&mut self) {
		let proofs = &self.offences.proofs;
		let recent = &proofs[proofs.len().saturating_sub(6)..];
		let Some((signed, call)) = recent.choose(&mut self.rng).cloned() else { return };
		let now = Session::current_index();
		let mut sessions: Vec<u32> = (now.saturating_sub(4)..=now).collect();
		sessions.shuffle(&mut self.rng);
		for session in sessions {
			let validator_count =
				Sortition::members_in(session).map_or(0, |seats| seats.len() as u32);
			let mut call = call.clone();
			match &mut call {
				RuntimeCall::Grandpa(pallet_grandpa::Call::report_equivocation {
					key_owner_proof,
					..
				})
				| RuntimeCall::Babe(pallet_babe::Call::report_equivocation_unsigned {
					key_owner_proof,
					..
				}) => *key_owner_proof = SeatProof { session, validator_count },
				_ => unreachable!(),
			}
			self.submit(signed, call);
		}
	}

	fn submit(&mut self, what: Signed, call: RuntimeCall) {
		let origin = match what {
			Signed::Slot(_) => RuntimeOrigin::none(),
			Signed::Round { .. } => signed(ACCOUNTS + 1),
		};
		let held = TotalHeld::<Runtime>::get();
		let outcome = dispatch(origin, call);
		// The report has looked the author up, which only the end of a block forgets.
		Authorship::on_finalize(System::block_number());
		if outcome.is_err() {
			assert_eq!(TotalHeld::<Runtime>::get(), held);
			if self.offences.charged.iter().any(|(_, charged)| *charged == what) {
				self.note("repeated reports refused");
			}
			return;
		}
		let RuntimeEvent::Seats(sortition_consensus::Event::Equivocated { who, session, .. }) =
			System::events().pop().unwrap().event
		else {
			panic!("a report passed without an offender");
		};
		assert!(self.offences.charged.insert((who.clone(), what)), "{what:?} was charged twice");
		assert!(
			self.offences.charged_sessions.insert((who, session)),
			"a session was charged twice"
		);
		self.issuance -= held - TotalHeld::<Runtime>::get();
		self.note("offences charged");
	}
}
