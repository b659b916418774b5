//! Tests of the rounding, its guarantee and the checks of a configuration. Whole blocks, with proofs
//! of the relay chain's state, are tested in `examples/parachain`.

mod configuration;
mod guarantee;
mod mock;
mod rounding;
