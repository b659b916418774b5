//! Telling fresh randomness from stale.

use crate::{Config, Contributions, Hash32, MAX_CONTRIBUTIONS};
use frame_support::{pallet_prelude::*, traits::Randomness};
use frame_system::pallet_prelude::BlockNumberFor;

/// The subject is the same in every block, so that a source which repeats itself shows.
const SUBJECT: &[u8] = b"sortition/entropy/v1";

/// A seed in the making.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct Entropy<BlockNumber> {
	/// What has been accepted, in order.
	pub contributions: Contributions,
	/// The next contribution must have been unknown up to and including this block.
	pub unknown_through: BlockNumber,
	/// The source's latest output. Some sources repeat theirs under a new block number.
	pub last_seen: Option<Hash32>,
	/// How many epochs have turned since the last contribution.
	pub idle_epochs: u8,
}

/// Starts a seed that nobody can know in this block.
pub(super) fn begin<T: Config>() -> Entropy<BlockNumberFor<T>> {
	Entropy {
		contributions: Contributions::new(),
		unknown_through: frame_system::Pallet::<T>::block_number(),
		last_seen: sample::<T>().map(|(output, _)| output),
		idle_epochs: 0,
	}
}

pub(super) fn is_complete<T: Config>(entropy: &Entropy<BlockNumberFor<T>>) -> bool {
	let needed = T::SeedContributions::get().clamp(1, MAX_CONTRIBUTIONS);
	entropy.contributions.len() >= needed as usize
}

/// Takes the source's output in block `now`, if it is fresh and the seed still needs one.
pub(crate) fn gather<T: Config>(entropy: &mut Entropy<BlockNumberFor<T>>, now: BlockNumberFor<T>) {
	let Some((output, known_since)) = sample::<T>() else { return };
	let is_fresh = entropy.last_seen.replace(output) != Some(output)
		&& !entropy.contributions.contains(&output)
		&& entropy.unknown_through < known_since
		&& known_since <= now;
	let is_wanted = is_fresh && !is_complete::<T>(entropy);
	if is_wanted && entropy.contributions.try_push(output).is_ok() {
		entropy.unknown_through = known_since;
		entropy.idle_epochs = 0;
	}
}

fn sample<T: Config>() -> Option<(Hash32, BlockNumberFor<T>)> {
	let (output, known_since) = T::Randomness::random(SUBJECT);
	Some((sp_io::hashing::blake2_256(output?.as_ref()), known_since))
}
