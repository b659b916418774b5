//! The blocks and calls that are measured, and how a chain gets to each.

use crate::{
	chain::{Bill, Chain, Next},
	genesis::{OFFENDER, SENDER},
	meter::Meter,
};
use anyhow::{ensure, Result};
use frame_support::{
	storage::{storage_prefix, unhashed},
	traits::{Get, KeyOwnerProofSystem},
};
use pallet_sortition::{
	Algorithm, CommitteeProvider, Config, CurrentPhase, Members, Records, TOTAL_WEIGHT,
};
use sortition_runtime::{
	AccountId, Hash, Runtime, RuntimeOrigin, Seats, Sortition, MAX_SEATS, UNIT,
};
use sp_consensus_grandpa::{localized_payload, EquivocationProof, KEY_TYPE};

/// Moves the smallest stake to the middle of the index. Genesis fills every page, so this splits
/// a page on each level.
const ADDED_STAKE: u128 = 500 * UNIT;

pub struct Stage<'a> {
	pub chain: Chain,
	pub meter: &'a Meter,
}

pub fn sender() -> RuntimeOrigin {
	RuntimeOrigin::signed(SENDER.into())
}

impl Stage<'_> {
	/// Two votes of the heaviest member. The chain must be in its first epoch.
	pub fn report(&mut self) -> Result<Bill> {
		let vote = |byte: u8| {
			let prevote = finality_grandpa::Prevote::new(Hash::repeat_byte(byte), 1);
			let message = finality_grandpa::Message::Prevote(prevote.clone());
			(prevote, OFFENDER.sign(&localized_payload(1, 0, &message)).into())
		};
		let (identity, first, second) = (OFFENDER.public().into(), vote(1), vote(2));
		let votes = finality_grandpa::Equivocation { round_number: 1, identity, first, second };
		let owned = || Seats::prove((KEY_TYPE, OFFENDER.public())).ok_or("it does not sit".into());
		let report = pallet_grandpa::Call::report_equivocation {
			equivocation_proof: Box::new(EquivocationProof::new(0, votes.into())),
			key_owner_proof: self.chain.apply(owned)?,
		};
		let bill = self.chain.measure_call(self.meter, report.into())?;
		// The SDK's weight for a report states no proof size, so ours is the one to check.
		let ours = Seats::report_weight();
		Ok(Bill { charged: bill.charged.add_proof_size(ours.proof_size()), ours, ..bill })
	}

	/// Finishes any draw, starts an epoch, and runs on until the next block brings its first entropy.
	pub fn freeze(&mut self, algorithm: Algorithm, seats: u32) -> Result<()> {
		while self.chain.apply(|| Ok(CurrentPhase::<Runtime>::get().drawn().is_none()))? {
			self.chain.author(Next::Slot)?;
		}
		self.chain.apply(|| {
			Sortition::set_seats(RuntimeOrigin::root(), seats, 1)?;
			Sortition::set_algorithm(RuntimeOrigin::root(), algorithm)
		})?;
		[Next::Epoch, Next::Slot, Next::Slot]
			.into_iter()
			.try_for_each(|next| self.chain.author(next))
	}

	/// A block that takes a contribution to the seed. It comes straight after [`Self::freeze`].
	pub fn ordinary_block(&mut self) -> Result<Bill> {
		self.chain.measure_block(self.meter, Next::Slot)
	}

	pub fn draw(&mut self, algorithm: Algorithm, seats: u32) -> Result<Bill> {
		self.freeze(algorithm, seats)?;
		for _ in 1..<<Runtime as Config>::SeedContributions as Get<u32>>::get() {
			self.chain.author(Next::Slot)?;
		}
		let bill = self.chain.measure_block(self.meter, Next::Slot)?;
		self.chain.author(Next::Slot)?;
		let record =
			|| Ok(CurrentPhase::<Runtime>::get().drawn().and_then(Records::<Runtime>::get));
		let drew = self.chain.apply(record)?.map(|record| record.algorithm);
		ensure!(drew == Some(algorithm), "{algorithm} did not draw in the measured block");
		Ok(bill)
	}

	/// The call, and the next block, whose hook moves the stake in the index. It follows a draw.
	pub fn stake_change(&mut self) -> Result<Bill> {
		let change = pallet_sortition::Call::add_stake { amount: ADDED_STAKE };
		let call = self.chain.measure_call(self.meter, change.into())?;
		self.chain.apply(|| Sortition::add_stake(sender(), ADDED_STAKE))?;
		let block = self.chain.measure_block(self.meter, Next::Slot)?;
		let (charged, ours) = (call.charged + block.charged, call.ours + block.ours);
		Ok(Bill { cost: call.cost.and_then(&block.cost), charged, ours })
	}

	/// It leaves the history full of committees of `seats`, and one more drawn.
	pub fn withdrawal(&mut self, seats: u32) -> Result<Bill> {
		self.chain.apply(|| Sortition::unstake(sender(), UNIT))?;
		for _ in 0..<<Runtime as Config>::HistoryDepth as Get<u32>>::get() + 3 {
			self.freeze(Algorithm::Rec, seats)?;
		}
		while self.chain.apply(|| Ok(CurrentPhase::<Runtime>::get().drawn().is_none()))? {
			self.chain.author(Next::Slot)?;
		}
		self.chain.measure_call(self.meter, pallet_sortition::Call::withdraw {}.into())
	}

	/// A turn at which every sitting member is found silent, the list of absences is full, and
	/// three fifths of the drawn members have lost their keys. It follows [`Self::withdrawal`].
	pub fn worst_turn(&mut self, seats: u32) -> Result<Bill> {
		self.chain.apply(|| {
			let drawn = CurrentPhase::<Runtime>::get().drawn().and_then(Members::<Runtime>::get);
			for member in drawn.ok_or("nothing is drawn")?.iter().take(seats as usize * 3 / 5) {
				pallet_session::NextKeys::<Runtime>::remove(&member.account);
			}
			let sitting = Sortition::current().ok_or("nobody sits")?.into_iter();
			let silent = sitting.map(|member| (member.account, 100 * u128::from(TOTAL_WEIGHT)));
			let others = pallet_sortition::Ledgers::<Runtime>::iter_keys().map(|who| (who, 1));
			let absences: Vec<(AccountId, u128)> =
				silent.chain(others).take(4 * MAX_SEATS as usize).collect();
			unhashed::put(&storage_prefix(b"Seats", b"Absences"), &absences);
			Ok(())
		})?;
		let bill = self.chain.measure_block(self.meter, Next::Epoch)?;
		// pallet-session books the whole block, so the test is whether our part alone covers it all.
		let ours = bill.ours + Seats::turn_weight(seats);
		Ok(Bill { charged: ours, ours, ..bill })
	}
}
