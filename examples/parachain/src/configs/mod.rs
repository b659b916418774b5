//! Each pallet's configuration.

mod base;
mod collators;

pub use collators::{
	BlockReward, ConsensusHook, FirstParameters, SessionKeys, LIST_LENGTH, SESSION_BLOCKS,
};
