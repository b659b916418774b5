//! The whole runtime, block by block, with real keys, VRF outputs and signatures.

mod authorities;
mod chain;
mod compatibility;
mod delegation;
mod equivocation;
mod forks;
mod genesis;
mod grandpa_client;
mod liveness;
mod operators;
mod pay;
mod recovery;
mod released;
mod walk;
mod wasm;
mod worker;
