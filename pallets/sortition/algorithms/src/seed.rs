//! Where seeds come from.

use blake2::{digest::consts::U32, Blake2b, Digest};

/// The 32 bytes that, with the stakes and rules, decide a committee.
pub type Seed = [u8; 32];

const SEED_DOMAIN: &[u8] = b"sortition/seed/v1";

/// The seed of a chain's draw. Its number keeps two draws from ever sharing a seed.
pub fn seed_from_entropy<'a>(draw: u32, entropy: impl IntoIterator<Item = &'a [u8; 32]>) -> Seed {
	let start = Blake2b::<U32>::new().chain_update(SEED_DOMAIN).chain_update(draw.to_le_bytes());
	entropy.into_iter().fold(start, Digest::chain_update).finalize().into()
}

/// The seed that a piece of text stands for: its BLAKE2b-256 hash.
pub fn seed_from_text(text: &str) -> Seed {
	Blake2b::<U32>::digest(text).into()
}
