//! Starts processes, asks chains and waits for things to happen.

mod chain;
mod node;
mod plain_node;
mod process;
mod spec;
mod transactions;

pub use chain::Chain;
pub use node::{node_command, Node};
pub use plain_node::PlainNode;
pub use process::{binary, json_lines, project_file, Process};
pub use spec::{
	account, export_raw, genesis_patch, make_raw, staker, write_plain_spec, write_raw_spec,
	write_raw_spec_of,
};

use std::time::{Duration, Instant};

/// Far more than any wait needs, so that only a fault runs it out, even on a busy machine.
const PATIENCE: Duration = Duration::from_secs(400);
const POLL: Duration = Duration::from_millis(500);

/// Polls `probe` until it gives something.
pub async fn wait_for<T>(what: &str, mut probe: impl AsyncFnMut() -> Option<T>) -> T {
	let start = Instant::now();
	loop {
		if let Some(found) = probe().await {
			return found;
		}
		assert!(start.elapsed() < PATIENCE, "gave up waiting for {what}");
		tokio::time::sleep(POLL).await;
	}
}

/// Polls `holds` until it is true.
pub async fn wait_until(what: &str, mut holds: impl AsyncFnMut() -> bool) {
	wait_for(what, async || holds().await.then_some(())).await;
}
