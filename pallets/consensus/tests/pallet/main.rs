//! The pallet in runtimes without BABE. The example runtime tests it with real blocks and proofs.

mod calls;
mod configuration;
mod mock;
mod offences;
