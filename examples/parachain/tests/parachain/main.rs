//! Whole blocks of the example parachain, with real proofs of a made-up relay chain's state.

mod attendance;
mod before;
mod chain;
mod entropy;
mod limits;
mod lists;
mod migration;
mod pay;
mod relay;
mod reserved;
mod wasm;
