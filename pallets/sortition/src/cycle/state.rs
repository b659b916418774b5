//! The cycle's phase in storage, and every change to it.

use super::{
	entropy::{self, Entropy},
	phase::Phase,
};
use crate::{wrs::AwaitedTable, Attestations, Config, CurrentPhase, DrawIndex, Freeze, Hash32};
use frame_support::{defensive, pallet_prelude::*};
use frame_system::pallet_prelude::BlockNumberFor;
use sp_runtime::Saturating;

/// A frozen index keeps stakers from withdrawing, so a draw whose source has dried up is given up
/// after this many turns. Its seed was never complete, so nothing is rolled twice.
const IDLE_EPOCHS_BEFORE_ABANDONING: u8 = 3;

/// The only writer of [`CurrentPhase`].
///
/// | Phase | What holds | It ends in |
/// |---|---|---|
/// | `Open` | The index follows the ledgers. No draw exists beside those with a term. | `AwaitingTable` or `Gathering`, by a freeze |
/// | `AwaitingTable` | The index is that of the freeze. No entropy counts yet. Only here are there attestations. | `Gathering`, by a table or the deadline |
/// | `Gathering` | The index is that of the freeze, and every input but the seed is fixed. | `Drawn` or `Failed`, by a full seed; `Open`, if entropy dries up |
/// | `Drawn` | The index follows the ledgers. The draw's members and record are stored, and hold their stake. | `Open`, when the epoch turns |
/// | `Failed` | The index follows the ledgers. The seed is spent, and no other is made in this epoch. | `Open`, when the epoch turns |
pub(crate) struct Cycle<T>(PhantomData<T>);

/// What the cycle had come to when an epoch turned.
pub(super) enum Turn {
	NotFrozen,
	AwaitingTable,
	AwaitingEntropy,
	Abandoned(DrawIndex),
	Drawn(DrawIndex),
	Failed,
}

impl<T: Config> Cycle<T> {
	pub fn phase() -> Phase<BlockNumberFor<T>> {
		CurrentPhase::<T>::get()
	}

	/// Has the next freeze come `OpenBlocks` from now.
	pub fn open() {
		Self::enter(Phase::Open { freeze_at: Self::in_blocks(T::OpenBlocks::get()) });
	}

	pub fn await_table(freeze: Freeze<BlockNumberFor<T>>, inputs: Hash32) {
		let deadline = freeze.frozen_at.saturating_add(T::TableWindow::get().into());
		Self::enter(Phase::AwaitingTable(AwaitedTable {
			freeze,
			inputs,
			deadline,
			approved: None,
		}));
	}

	pub fn approve_table(awaited: AwaitedTable<BlockNumberFor<T>>, table: Hash32) {
		Self::enter(Phase::AwaitingTable(AwaitedTable { approved: Some(table), ..awaited }));
	}

	/// Seals the last input of a draw. Only entropy that is revealed after this block counts.
	pub fn start_gathering(freeze: Freeze<BlockNumberFor<T>>) {
		Attestations::<T>::kill();
		Self::keep_gathering(freeze, entropy::begin::<T>());
	}

	pub fn keep_gathering(freeze: Freeze<BlockNumberFor<T>>, entropy: Entropy<BlockNumberFor<T>>) {
		Self::enter(Phase::Gathering { freeze, entropy });
	}

	/// `drawn` is the draw's number, unless it failed.
	pub fn finish_draw(drawn: Option<DrawIndex>) {
		Self::enter(drawn.map_or(Phase::Failed, |draw| Phase::Drawn { draw }));
	}

	/// Carries the phase into a new epoch.
	///
	/// Each `min` here is for a fork whose block numbers have started again.
	pub(super) fn turn() -> Turn {
		match Self::phase() {
			// Its freeze stays due, or epochs shorter than `OpenBlocks` would never see one.
			Phase::Open { freeze_at } => {
				let freeze_at = freeze_at.min(Self::in_blocks(T::OpenBlocks::get()));
				Self::enter(Phase::Open { freeze_at });
				Turn::NotFrozen
			}
			Phase::AwaitingTable(awaited) => {
				// The attestations belong to the committee that is leaving.
				Attestations::<T>::kill();
				let deadline = awaited.deadline.min(Self::in_blocks(T::TableWindow::get()));
				Self::enter(Phase::AwaitingTable(AwaitedTable { deadline, ..awaited }));
				Turn::AwaitingTable
			}
			Phase::Gathering { freeze, mut entropy } => {
				entropy.unknown_through = entropy.unknown_through.min(Self::in_blocks(0));
				entropy.idle_epochs = entropy.idle_epochs.saturating_add(1);
				if entropy.idle_epochs < IDLE_EPOCHS_BEFORE_ABANDONING
					|| entropy::is_complete::<T>(&entropy)
				{
					Self::keep_gathering(freeze, entropy);
					return Turn::AwaitingEntropy;
				}
				Self::open();
				Turn::Abandoned(freeze.number)
			}
			Phase::Drawn { draw } => {
				Self::open();
				Turn::Drawn(draw)
			}
			Phase::Failed => {
				Self::open();
				Turn::Failed
			}
		}
	}

	/// Puts the cycle where a benchmark needs it.
	#[cfg(feature = "runtime-benchmarks")]
	pub fn force(phase: Phase<BlockNumberFor<T>>) {
		CurrentPhase::<T>::put(phase);
	}

	fn enter(next: Phase<BlockNumberFor<T>>) {
		use Phase::{AwaitingTable, Drawn, Failed, Gathering, Open};
		let is_allowed = matches!(
			(Self::phase(), &next),
			(Open { .. }, Open { .. } | AwaitingTable(_) | Gathering { .. })
				| (AwaitingTable(_), AwaitingTable(_) | Gathering { .. })
				| (Gathering { .. }, Gathering { .. } | Drawn { .. } | Failed | Open { .. })
				| (Drawn { .. } | Failed, Open { .. })
		);
		if is_allowed {
			CurrentPhase::<T>::put(next);
		} else {
			defensive!("the cycle cannot enter this phase now", next);
		}
	}

	fn in_blocks(blocks: u32) -> BlockNumberFor<T> {
		frame_system::Pallet::<T>::block_number().saturating_add(blocks.into())
	}
}
