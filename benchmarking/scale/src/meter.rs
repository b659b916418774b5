//! Running a call of the Wasm runtime, and taking its measure.

use anyhow::{anyhow, Context, Result};
use sc_executor::WasmExecutor;
use sc_executor_common::runtime_blob::RuntimeBlob;
use sortition_runtime::WASM_BINARY;
use sp_core::traits::{CallContext, CodeExecutor, RuntimeCode, WrappedRuntimeCode};
use sp_io::TestExternalities;
use sp_trie::recorder::Recorder;
use std::time::{Duration, Instant};

const LEAST_RUNS: usize = 9;
/// A virtual machine has slow spells, which can outlast many short runs.
const LEAST_SPAN: Duration = Duration::from_secs(2);

/// A method of the runtime, and its encoded arguments.
pub struct Request(pub &'static str, pub Vec<u8>);

pub struct Cost {
	/// The median of several runs.
	pub time: Duration,
	/// The fastest of them. It varies least, and so is the one to compare.
	pub fastest: Duration,
	/// Distinct keys read from the trie.
	pub reads: usize,
	pub proof_bytes: u64,
	pub peak_heap: u32,
}

impl Cost {
	pub fn and_then(&self, other: &Self) -> Self {
		Self {
			time: self.time + other.time,
			fastest: self.fastest + other.fastest,
			reads: self.reads + other.reads,
			proof_bytes: self.proof_bytes + other.proof_bytes,
			peak_heap: self.peak_heap.max(other.peak_heap),
		}
	}
}

pub struct Meter {
	executor: WasmExecutor,
	code: &'static [u8],
}

impl Meter {
	pub fn new() -> Result<Self> {
		// A runtime that is built for benchmarks imports host functions that blocks never call.
		let executor = WasmExecutor::builder().with_allow_missing_host_functions(true).build();
		Ok(Self { executor, code: WASM_BINARY.context("the Wasm runtime was not built")? })
	}

	/// Measures `request`, each time after `prelude`, and leaves `state` as it was.
	pub fn measure(
		&self,
		state: &mut TestExternalities,
		prelude: Option<&Request>,
		request: &Request,
	) -> Result<Cost> {
		let rewind = |state: &mut TestExternalities| {
			state.reset_overlay();
			prelude.map_or(Ok(()), |prelude| state.execute_with(|| self.call(prelude)))
		};
		let (mut times, began) = (Vec::new(), Instant::now());
		while times.len() < LEAST_RUNS || began.elapsed() < LEAST_SPAN {
			rewind(state)?;
			let start = Instant::now();
			state.execute_with(|| self.call(request))?;
			times.push(start.elapsed());
		}
		times.sort_unstable();

		rewind(state)?;
		let recorder = Recorder::default();
		state.execute_with_recorder(recorder.clone(), || self.call(request))?;

		rewind(state)?;
		let blob = RuntimeBlob::uncompress_if_needed(self.code)?;
		let (output, heap) = self.executor.uncached_call_with_allocation_stats(
			blob,
			&mut state.ext(),
			true,
			request.0,
			&request.1,
		);
		output?;
		state.reset_overlay();
		Ok(Cost {
			time: times[times.len() / 2],
			fastest: times[0],
			reads: recorder.recorded_keys().values().map(|keys| keys.len()).sum(),
			proof_bytes: recorder.estimate_encoded_size().try_into()?,
			peak_heap: heap.context("the executor kept no heap statistics")?.bytes_allocated_peak,
		})
	}

	fn call(&self, Request(method, input): &Request) -> Result<()> {
		let code_fetcher = &WrappedRuntimeCode(self.code.into());
		let code = RuntimeCode { code_fetcher, heap_pages: None, hash: vec![0] };
		let context = CallContext::Onchain { import: true };
		sp_externalities::with_externalities(|ext| {
			self.executor.call(ext, &code, method, input, context).0
		})
		.context("there is no state to run on")?
		.map(drop)
		.map_err(|error| anyhow!("{method} failed: {error}"))
	}
}
