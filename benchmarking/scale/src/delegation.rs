//! What delegation costs with few and with many delegators behind one candidate.

use crate::{
	chain::{time_of, Bill, Chain, Next},
	genesis::{describe, Stakes, LARGEST, SENDER},
	meter::Meter,
	scenes::{sender, Stage},
};
use anyhow::{anyhow, Context, Result};
use codec::Encode;
use pallet_sortition::{Algorithm, CommitteeProvider};
use sortition_delegation::Call;
use sortition_runtime::{AccountId, Delegation, Runtime, Sortition, UNIT};
use sp_io::hashing::blake2_256;
use sp_runtime::{BuildStorage, Perbill};

const DELEGATORS: [u32; 2] = [10, 100_000];
/// So few that all of them always sit.
const CANDIDATES: u32 = 4;
/// What the delegators have behind their candidate together, however many they are.
const BACKING: u128 = 1_000_000 * UNIT;

/// Each piece of work, with `delegators` behind the largest stake. The sender is one of them.
///
/// The chain always has the accounts of the most, so that only their delegations differ.
fn measure(meter: &Meter, delegators: u32) -> Result<Vec<(&'static str, Bill)>> {
	let mut config = describe(CANDIDATES, CANDIDATES, Stakes::NearlyEqual)?;
	let candidate = LARGEST.to_account_id();
	let stake = BACKING / u128::from(delegators);
	let others =
		(1..DELEGATORS[1]).map(|number| blake2_256(&("delegator", number).encode()).into());
	let others: Vec<AccountId> = others.collect();
	config.balances.balances[0].1 += 2 * BACKING;
	config.balances.balances.extend(others.iter().map(|who| (who.clone(), BACKING)));
	let backers = [SENDER.into()].into_iter().chain(others).take(delegators as usize);
	config.delegation.delegations = backers.map(|who| (who, candidate.clone(), stake)).collect();
	let genesis = config.build_storage().map_err(|error| anyhow!(error))?;
	Backed { stage: Stage { chain: Chain::new(genesis), meter }, candidate, bills: Vec::new() }
		.run()
}

struct Backed<'a> {
	stage: Stage<'a>,
	candidate: AccountId,
	bills: Vec<(&'static str, Bill)>,
}

impl Backed<'_> {
	fn run(mut self) -> Result<Vec<(&'static str, Bill)>> {
		let backed = self.candidate.clone();
		let (candidate, amount) = (|| backed.clone(), 2 * UNIT);
		let place = || {
			let members = Sortition::current().ok_or("nobody sits")?;
			let place = members.iter().position(|member| member.account == backed);
			Ok(place.ok_or("the candidate does not sit")? as u32)
		};
		self.stage.chain.author = self.stage.chain.apply(place)?;
		self.bills.push(("Report", self.stage.report()?));
		self.stage.chain.author(Next::Slot)?;
		self.stage.chain.apply(|| Delegation::undelegate(sender(), candidate(), amount))?;
		for _ in 0..7 {
			self.stage.freeze(Algorithm::Rec, CANDIDATES)?;
		}
		self.bills.push(("Block, with its pay", self.stage.ordinary_block()?));

		// From here on, each call has a slash to settle, as well as pay.
		let slash = || Sortition::slash_seat(&backed, Sortition::epoch(), BACKING / 100);
		self.stage.chain.apply(slash)?;
		let delegator: AccountId = SENDER.into();
		let commission = Perbill::from_percent(5);
		let calls: [(&str, Call<Runtime>); 11] = [
			("delegate", Call::delegate { candidate: candidate(), amount }),
			("undelegate", Call::undelegate { candidate: candidate(), amount }),
			("leave", Call::leave { candidate: candidate() }),
			("cancel_undelegate", Call::cancel_undelegate { candidate: candidate(), amount }),
			("withdraw", Call::withdraw { candidate: candidate() }),
			("claim", Call::claim { candidate: candidate() }),
			("compound", Call::compound { delegator: delegator.clone(), candidate: candidate() }),
			("settle", Call::settle { delegator, candidate: candidate() }),
			("set_compounding", Call::set_compounding { candidate: candidate(), compounds: true }),
			("set_commission", Call::set_commission { commission }),
			("set_open", Call::set_open { is_open: false }),
		];
		for (name, call) in calls {
			let is_candidates = matches!(call, Call::set_commission { .. } | Call::set_open { .. });
			self.stage.chain.sender = if is_candidates { LARGEST } else { SENDER };
			let bill = self.stage.chain.measure_call(self.stage.meter, call.into());
			self.bills.push((name, bill.context(name)?));
		}
		Ok(self.bills)
	}
}

/// Prints a table that compares the two, and returns whether each charge covers its cost.
pub fn compare(meter: &Meter) -> Result<bool> {
	let (few, many) = (measure(meter, DELEGATORS[0])?, measure(meter, DELEGATORS[1])?);
	println!("| Work | Fastest, 10 | Fastest, 100,000 | Ratio | Ours | Reads | Proof | Charged |");
	println!("|---|--:|--:|--:|--:|--:|--:|--:|");
	let mut all_covered = true;
	for ((name, few), (_, many)) in few.iter().zip(&many) {
		let times = [few, many].map(|bill| bill.cost.fastest.as_secs_f64() * 1e3);
		println!(
			"| {name} | {:.2} ms | {:.2} ms | {:.2} | {:.2} ms | {} and {} | {} and {} kB | {} kB |",
			times[0],
			times[1],
			times[1] / times[0],
			time_of(many.ours).as_secs_f64() * 1e3,
			few.cost.reads,
			many.cost.reads,
			few.cost.proof_bytes.div_ceil(1_000),
			many.cost.proof_bytes.div_ceil(1_000),
			many.charged.proof_size().div_ceil(1_000),
		);
		all_covered &= few.is_covered() && many.is_covered();
	}
	Ok(all_covered)
}
