//! The whole runtime, block by block, with real keys, VRF outputs and signatures.

mod authorities;
mod chain;
mod compatibility;
mod equivocation;
mod genesis;
mod liveness;
mod operators;
mod wasm;
mod worker;
