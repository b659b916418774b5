//! Which block a GRANDPA voter votes for.

use sc_consensus_grandpa::{BeforeBestBlockBy, VotingRule};
use sortition_runtime::{opaque::Block, BlockNumber};
use sp_blockchain::HeaderBackend;

/// As in the SDK's default, so that short forks settle before a vote.
const BLOCKS_BEHIND_BEST: BlockNumber = 2;

/// The SDK's default rule without `ThreeQuartersOfTheUnfinalizedChain`.
///
/// After a forced change, that rule measures from the block that the change names. A node may have
/// finalised far past that block, above all between the two changes of a recovery. Its first round
/// ignores any vote below its own final block, and nobody votes twice, so that round would never end.
pub fn near_the_best_block<B: HeaderBackend<Block>>() -> impl VotingRule<Block, B> + Clone {
	BeforeBestBlockBy(BLOCKS_BEHIND_BEST)
}

#[cfg(test)]
mod tests {
	use super::*;
	use sc_client_api::{in_mem::Blockchain, NewBlockState};
	use sc_consensus_grandpa::VotingRulesBuilder;
	use sortition_runtime::{Hash, Header};
	use sp_runtime::traits::Header as _;
	use std::sync::Arc;

	/// The vote of a set that starts from block `named`, on a chain that ends at `best`.
	async fn first_vote(
		rule: impl VotingRule<Block, Blockchain<Block>>,
		named: usize,
		best: BlockNumber,
	) -> BlockNumber {
		let (chain, mut headers) = (Blockchain::new(), Vec::<Header>::new());
		for number in 0..=best {
			let parent = headers.last().map_or(Hash::zero(), Header::hash);
			let header =
				Header::new(number, Hash::zero(), Hash::zero(), parent, Default::default());
			chain
				.insert(header.hash(), header.clone(), None, None, NewBlockState::Best, true)
				.unwrap();
			headers.push(header);
		}
		let tip = headers.last().unwrap();
		rule.restrict_vote(Arc::new(chain), &headers[named], tip, tip).await.unwrap().1
	}

	#[tokio::test]
	async fn the_vote_after_a_forced_change_is_not_below_a_block_that_became_final_meanwhile() {
		let (finalized, best) = (136, 150);
		for named in [0, 87] {
			let stock = first_vote(VotingRulesBuilder::default().build(), named, best).await;
			assert!(stock < finalized, "the SDK's default would do");
			assert_eq!(first_vote(near_the_best_block(), named, best).await, 148);
		}
	}
}
