//! A chain's records, served over loopback as its node would serve them.

use jsonrpsee::{
	core::SubscriptionResult,
	server::{Server, ServerHandle},
	types::{ErrorObjectOwned, Params},
	RpcModule, SubscriptionMessage,
};
use sortition_algorithms::{
	seed_from_entropy, Algorithm, Lottery, Remainder, Seat, SliceIndex, StakeIndex,
};
use sortition_rpc_types::{
	error_code, CandidatePage, Committee, Decimal, Draw, Gap, Hex32, ListedCandidate, Member,
	Notice, Parameters,
};
use std::net::TcpListener;
use tokio::runtime::Runtime;

const PAGE: usize = 7;
const BLOCK: &str = "0x01";

pub struct Chain {
	/// One for each epoch, oldest first.
	pub committees: Vec<Committee>,
	/// What the subscription reports before the last committee.
	pub missed: Option<Gap>,
	/// Empty once the state is pruned.
	pub candidates: Vec<ListedCandidate>,
	parameters: Parameters,
}

/// Stops when it is dropped.
pub struct MockNode {
	pub url: String,
	_server: ServerHandle,
	_runtime: Runtime,
}

impl Chain {
	/// Genesis and two drawn epochs, in each of which `dropped` members had no keys.
	pub fn new(algorithm: Algorithm, dropped: usize) -> Self {
		// Pairs of equal stakes, in order of account within a pair but not across pairs.
		let listed = |rank: u128| ListedCandidate {
			account: address((99 - rank as u8) ^ 1),
			stake: Decimal((1 << 70) + ((rank / 2) << 62)),
		};
		let parameters = Parameters {
			algorithm,
			seats: 5,
			floor: 1,
			min_stake: Decimal(1),
			spread: 1.5,
			shuffle: true,
			alpha: None,
		};
		Self::drawing((0..20).map(listed).collect(), parameters, dropped)
	}

	/// Stakes on which the spread and the edge both tell.
	pub fn skewed(algorithm: Algorithm, spread: f64) -> Self {
		let Self { mut candidates, parameters, .. } = Self::new(algorithm, 0);
		for (listed, rank) in candidates.iter_mut().zip(1..) {
			listed.stake = Decimal(1_000_000 / (21_u128 - rank).pow(2));
		}
		Self::drawing(candidates, Parameters { spread, seats: 7, ..parameters }, 0)
	}

	fn drawing(candidates: Vec<ListedCandidate>, parameters: Parameters, dropped: usize) -> Self {
		let mut chain = Self { committees: Vec::new(), missed: None, candidates, parameters };
		let genesis = Committee { seed: None, draw: None, ..chain.draw(0, 0) };
		chain.committees = vec![genesis, chain.draw(1, dropped), chain.draw(2, dropped)];
		chain
	}

	fn draw(&self, epoch: u32, dropped: usize) -> Committee {
		let stakes = self.candidates.iter().map(|listed| listed.stake.0);
		let index = SliceIndex::new(stakes.enumerate().collect()).unwrap();
		let algorithm = self.parameters.algorithm;
		let rules = self.parameters.rules(algorithm, index.len()).unwrap();
		let lottery = Lottery::new(&index, &rules).unwrap();
		let (number, entropy) = (epoch + 10, [[1; 32], [2; 32]]);
		let seed = seed_from_entropy(number, &entropy);
		let (mut seats, guarantee) = (lottery.draw(&seed).unwrap(), lottery.guarantee().unwrap());

		let account = |seat: &Seat| self.candidates[seat.rank as usize].account.clone();
		let dropped: Vec<String> = seats.drain(..dropped).map(|seat| account(&seat)).collect();
		let Remainder { seats, guarantee } = Remainder::new(&seats, guarantee).unwrap();
		let member = |seat: &Seat| Member {
			account: account(seat),
			stake: Decimal(seat.stake),
			weight: Decimal(seat.weight),
		};
		Committee {
			epoch,
			first_epoch: epoch,
			algorithm,
			seed: Some(Hex32(seed)),
			members: seats.iter().map(member).collect(),
			guarantee: guarantee.into(),
			draw: Some(Draw {
				number,
				entropy: entropy.map(Hex32).into(),
				frozen_at: 5,
				drawn_at: 8,
				candidates: index.len(),
				total_stake: Decimal(index.total()),
				parameters: self.parameters,
				fallback: None,
				dropped,
			}),
		}
	}

	fn committee(&self, params: Params) -> Result<Committee, ErrorObjectOwned> {
		let epoch = params.sequence().optional_next()?.unwrap_or(self.committees.len() - 1);
		let undecided = || refusal(error_code::EPOCH_IN_FUTURE, "that epoch is not decided yet");
		self.committees.get(epoch).cloned().ok_or_else(undecided)
	}

	fn page(&self, params: Params) -> Result<CandidatePage, ErrorObjectOwned> {
		let mut params = params.sequence();
		let epoch: Option<u32> = params.optional_next()?;
		let start: usize = params.optional_next()?.unwrap_or(0);
		let _limit: Option<u32> = params.optional_next()?;
		let at: Option<String> = params.optional_next()?;
		if self.candidates.is_empty() {
			return Err(refusal(error_code::STATE_PRUNED, "gone"));
		}
		if epoch.is_none() && start > 0 && at.as_deref() != Some(BLOCK) {
			return Err(refusal(error_code::RUNTIME, "the live index has changed between pages"));
		}
		Ok(CandidatePage {
			at: BLOCK.into(),
			parameters: Some(self.parameters),
			count: self.candidates.len() as u32,
			total_stake: Decimal(self.candidates.iter().map(|listed| listed.stake.0).sum()),
			start: start as u32,
			candidates: self.candidates.iter().skip(start).take(PAGE).cloned().collect(),
			next: (start + PAGE < self.candidates.len()).then_some((start + PAGE) as u32),
		})
	}

	pub fn serve(self) -> MockNode {
		self.serve_on(listener())
	}

	pub fn serve_on(self, listener: TcpListener) -> MockNode {
		let mut module = RpcModule::new(self);
		module.register_method("sortition_committee", |p, chain, _| chain.committee(p)).unwrap();
		module.register_method("sortition_candidates", |p, chain, _| chain.page(p)).unwrap();
		module
			.register_subscription(
				"sortition_subscribeCommittees",
				"sortition_committees",
				"sortition_unsubscribeCommittees",
				|_, pending, chain, _| async move {
					let sink = pending.accept().await?;
					for committee in &chain.committees {
						let is_last = chain.committees.last() == Some(committee);
						let missed = chain.missed.filter(|_| is_last);
						let notice = Notice { committee: committee.clone(), missed };
						sink.send(SubscriptionMessage::from_json(&notice)?).await?;
					}
					sink.closed().await;
					SubscriptionResult::Ok(())
				},
			)
			.unwrap();
		MockNode::new(module, listener)
	}
}

/// An SS58 address with no checksum.
fn address(byte: u8) -> String {
	bs58::encode([&[42][..], &[byte; 32], &[0; 2]].concat()).into_string()
}

fn refusal(code: i32, message: &str) -> ErrorObjectOwned {
	ErrorObjectOwned::owned(code, message, None::<()>)
}

pub fn listener() -> TcpListener {
	TcpListener::bind("127.0.0.1:0").unwrap()
}

pub fn url_of(listener: &TcpListener) -> String {
	format!("ws://{}", listener.local_addr().unwrap())
}

impl MockNode {
	pub fn new<Context>(module: RpcModule<Context>, listener: TcpListener) -> Self {
		let (url, runtime) = (url_of(&listener), Runtime::new().unwrap());
		listener.set_nonblocking(true).unwrap();
		let server = runtime
			.block_on(async { Server::builder().build_from_tcp(listener).unwrap().start(module) });
		Self { url, _server: server, _runtime: runtime }
	}
}
