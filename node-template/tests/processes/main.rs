//! Tests on real node processes, which talk only over loopback.
//!
//! They need the `sortition` command and the compiled TypeScript examples, so run them with
//! `scripts/test network`.

mod flags;
mod genesis;
mod harness;
mod one_node;
mod six_nodes;
