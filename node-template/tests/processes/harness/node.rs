//! A node process with a data folder of its own, on ports that the system picks.

use super::{binary, wait_until, Chain, Process};
use nix::sys::signal::Signal;
use std::{fs, ops::Deref, path::Path, process::Command};
use tempfile::TempDir;

pub struct Node {
	pub process: Process,
	chain: Chain,
	flags: Vec<String>,
	data: TempDir,
}

impl Node {
	pub async fn start(flags: &[&str]) -> Self {
		Self::start_in(TempDir::new().unwrap(), flags.iter().map(ToString::to_string).collect())
			.await
	}

	/// A development chain with these candidates.
	pub async fn with_stakes(stakes: impl IntoIterator<Item = u128>, flags: &[&str]) -> Self {
		let folder = TempDir::new().unwrap();
		let file = folder.path().join("stakes.txt");
		fs::write(
			&file,
			stakes.into_iter().map(|stake| stake.to_string() + "\n").collect::<String>(),
		)
		.unwrap();
		Self::start(&[&["--dev", "--stakes", file.to_str().unwrap()], flags].concat()).await
	}

	async fn start_in(data: TempDir, flags: Vec<String>) -> Self {
		let (process, chain) = launch(data.path(), &flags).await;
		Self { process, chain, flags, data }
	}

	/// Gives the node no chance to tidy up.
	pub async fn kill(&mut self) {
		self.process.signal(Signal::SIGKILL);
		self.process.exit().await;
	}

	/// Starts a killed node on the data that it left.
	pub async fn restart(&mut self) {
		(self.process, self.chain) = launch(self.data.path(), &self.flags).await;
	}

	pub fn data(&self) -> &Path {
		self.data.path()
	}

	/// Makes this node and `other` reserved peers of each other.
	pub async fn connect(&self, other: &Self) {
		for (from, to) in [(self, other), (other, self)] {
			from.ask::<()>("system_addReservedPeer", jsonrpsee::rpc_params![to.address().await])
				.await;
		}
	}

	async fn address(&self) -> String {
		let addresses: Vec<String> =
			self.ask("system_localListenAddresses", jsonrpsee::rpc_params![]).await;
		addresses.into_iter().next().unwrap()
	}

	/// The value of the gauge whose line starts with `name`.
	pub async fn metric(&mut self, name: &str) -> f64 {
		self.find_metric(name).await.unwrap_or_else(|| panic!("no metric {name}"))
	}

	pub async fn wait_for_metric(&mut self, name: &str, value: f64) {
		let what = format!("{name} to be {value}");
		wait_until(&what, async || self.find_metric(name).await == Some(value)).await;
	}

	async fn find_metric(&mut self, name: &str) -> Option<f64> {
		let address = self.process.line_after("Prometheus exporter started at ").await;
		let url = format!("http://{address}/metrics");
		let page =
			Process::succeed(Command::new("curl").args(["-sSf", "--noproxy", "*", &url])).await;
		let line = page.lines().find(|line| line.starts_with(name))?;
		Some(line.rsplit(' ').next()?.parse().unwrap())
	}

	/// The epoch and status of each report in the log.
	pub fn status_reports(&self) -> Vec<(u32, String)> {
		let report = |line: &str| {
			let (epoch, rest) =
				line.split_once("Validator status in epoch ")?.1.split_once(": ")?;
			Some((epoch.parse().ok()?, rest.split_once(' ')?.0.to_owned()))
		};
		self.process.output().lines().filter_map(report).collect()
	}
}

impl Deref for Node {
	type Target = Chain;

	fn deref(&self) -> &Chain {
		&self.chain
	}
}

/// A node that keeps its data in `data`, and talks only over loopback.
pub fn node_command(data: &Path) -> Command {
	let mut node = Command::new(binary("sortition-node"));
	node.args(["--no-telemetry", "--no-mdns", "--reserved-only"])
		.args(["--listen-addr", "/ip4/127.0.0.1/tcp/0", "--unsafe-force-node-key-generation"])
		.args(["--rpc-port", "0", "--prometheus-port", "0", "--base-path"])
		.arg(data);
	node
}

async fn launch(data: &Path, flags: &[String]) -> (Process, Chain) {
	let mut process = Process::spawn(node_command(data).args(flags));
	let addresses = process.line_after("JSON-RPC server: addr=").await;
	let url = format!("ws://{}", addresses.split(',').next().unwrap());
	(process, Chain::connect(url).await)
}
