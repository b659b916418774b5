//! Finality for a node that holds every member's key.
//!
//! A GRANDPA voter uses one key, so one node cannot vote for a committee. This task skips the
//! voting and signs the outcome. Its justifications are real: they go through the stock import,
//! which checks them against the weighted authority set and enacts changes to that set.

use crate::{
	components::{AuthoritySet, Client, GrandpaImport},
	rounds::{Round, SignedRound},
};
use codec::Encode;
use finality_grandpa::{Commit, Message, Precommit, SignedPrecommit};
use futures::StreamExt;
use sc_client_api::BlockchainEvents;
use sc_consensus::JustificationImport;
use sortition_runtime::{opaque::Block, BlockNumber, Hash};
use sp_blockchain::HeaderBackend;
use sp_consensus_grandpa::{sign_message, GrandpaJustification, GRANDPA_ENGINE_ID};
use sp_keystore::KeystorePtr;
use sp_runtime::traits::Block as BlockT;
use std::{cmp::Reverse, error::Error, sync::Arc};

type Justification = GrandpaJustification<<Block as BlockT>::Header>;

pub struct Finaliser {
	pub client: Arc<Client>,
	pub keystore: KeystorePtr,
	pub authority_set: AuthoritySet,
	pub import: GrandpaImport,
	pub last_round: SignedRound,
}

impl Finaliser {
	pub async fn run(mut self) {
		let mut imports = self.client.import_notification_stream();
		while imports.next().await.is_some() {
			if let Err(error) = self.catch_up().await {
				log::warn!(target: "sortition", "The development finaliser is stuck: {error}");
			}
		}
	}

	/// Goes block by block, since any one of them may change the authority set.
	async fn catch_up(&mut self) -> Result<(), Box<dyn Error + Send + Sync>> {
		let chain = self.client.info();
		for number in chain.finalized_number + 1..=chain.best_number {
			let hash = self.client.hash(number)?.ok_or("the best chain has a gap")?;
			let justification = self
				.justify(hash, number)
				.ok_or("the keys in this node hold no more than two thirds of the vote")?;
			let justification = (GRANDPA_ENGINE_ID, justification.encode());
			JustificationImport::import_justification(
				&mut self.import,
				hash,
				number,
				justification,
			)
			.await?;
		}
		Ok(())
	}

	/// Signs with the heaviest members first, and with no more of them than it takes.
	fn justify(&self, target_hash: Hash, target_number: BlockNumber) -> Option<Justification> {
		let (voters, set_id) =
			(self.authority_set.current_authorities(), self.authority_set.set_id());
		let mut members: Vec<_> =
			voters.iter().map(|(key, voter)| (key, voter.weight().get())).collect();
		members.sort_by_key(|(_, weight)| Reverse(*weight));

		// One round for each block, so that no key ever votes twice in a round.
		let round = u64::from(target_number);
		let precommit = Precommit { target_hash, target_number };
		let mut commit = Commit { target_hash, target_number, precommits: Vec::new() };
		let mut signed_weight = 0;
		for (key, weight) in members {
			let vote = Message::Precommit(precommit.clone());
			let Some(vote) = sign_message(self.keystore.clone(), vote, key.clone(), round, set_id)
			else {
				continue;
			};
			let (signature, id) = (vote.signature, vote.id);
			commit.precommits.push(SignedPrecommit { precommit: precommit.clone(), signature, id });
			signed_weight += weight;
			if signed_weight >= voters.threshold().get() {
				let signers = commit.precommits.iter().map(|vote| vote.id.clone()).collect();
				let tally = (&signers, signed_weight);
				self.last_round.set(set_id, Round::new(round, &voters, tally, tally));
				return Some(Justification { round, commit, votes_ancestries: Vec::new() });
			}
		}
		None
	}
}
