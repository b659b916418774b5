//! Which revision of a pool each live draw had.

use crate::{Config, Sortition};
use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, traits::DefensiveOption};
use pallet_sortition::{DrawIndex, Stake};
use sp_runtime::ArithmeticError;

/// Counts the states of one pool's backing, from 1.
pub(crate) type Revision = u64;

/// One step for each live draw, and one that the index has yet to take.
pub(crate) struct MaxSteps<T>(PhantomData<T>);

impl<T: Config> Get<u32> for MaxSteps<T> {
	fn get() -> u32 {
		Sortition::<T>::most_live_draws().saturating_add(1)
	}
}

/// A revision that matters. It also stands for those before it that no live draw had.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub(crate) struct Step {
	pub revision: Revision,
	/// The first draw that had it. `None` while it collects changes, which only the last step does.
	pub from_draw: Option<DrawIndex>,
	pub backing: Stake,
	/// How many moves of delegations will need its mark.
	pub readers: u64,
}

/// The steps, oldest first. The last is never dropped.
#[derive(
	CloneNoBound,
	DebugNoBound,
	frame_support::DefaultNoBound,
	Encode,
	Decode,
	MaxEncodedLen,
	TypeInfo,
)]
#[scale_info(skip_type_params(T))]
#[codec(mel_bound())]
pub(crate) struct Timeline<T: Config>(WeakBoundedVec<Step, MaxSteps<T>>);

impl<T: Config> Timeline<T> {
	pub fn from_steps(steps: Vec<Step>) -> Self {
		Self(WeakBoundedVec::force_from(steps, None))
	}

	#[cfg(any(feature = "std", feature = "try-runtime", feature = "runtime-benchmarks"))]
	pub fn steps(&self) -> &[Step] {
		&self.0
	}

	fn steps_mut(&mut self) -> core::slice::IterMut<'_, Step> {
		AsMut::<[Step]>::as_mut(&mut self.0).iter_mut()
	}

	/// The backing now.
	pub fn backing(&self) -> Stake {
		self.0.last().map_or(0, |step| step.backing)
	}

	/// Whether the last step may still be waiting for the index.
	pub fn is_open(&self) -> bool {
		self.0.last().is_some_and(|step| step.from_draw.is_none())
	}

	/// The index has taken the open step, in time for `draw`.
	pub fn seal(&mut self, draw: DrawIndex) {
		self.steps_mut().filter(|step| step.from_draw.is_none()).for_each(|open| {
			open.from_draw = Some(draw);
		});
	}

	/// The step that a live `draw` had. `None` if it was frozen before anyone delegated.
	pub fn in_draw(&self, draw: DrawIndex) -> Option<Step> {
		self.0.iter().rfind(|step| step.from_draw.is_some_and(|from| from <= draw)).copied()
	}

	/// The revision that collects changes. It is opened if there is none.
	pub fn open(&mut self) -> Result<Revision, ArithmeticError> {
		let latest = self.0.last().map_or(0, |step| step.revision);
		if self.is_open() {
			return Ok(latest);
		}
		let revision = latest.checked_add(1).ok_or(ArithmeticError::Overflow)?;
		let step = Step { revision, from_draw: None, backing: self.backing(), readers: 0 };
		*self = Self::from_steps(self.0.iter().copied().chain([step]).collect());
		Ok(revision)
	}

	pub fn set_backing(&mut self, backing: Stake) -> Result<(), ArithmeticError> {
		self.open()?;
		self.steps_mut().rev().take(1).for_each(|open| open.backing = backing);
		Ok(())
	}

	/// The revision of the step that stands for `revision`. No live draw can tell the two apart.
	pub fn rounded(&self, revision: Revision) -> Revision {
		let step = self.0.iter().find(|step| step.revision >= revision);
		step.map_or(revision, |step| step.revision)
	}

	/// Merges each step that none of the `live` draws had into the next.
	pub fn forget_all_but(&mut self, live: &[DrawIndex]) -> Result<(), ArithmeticError> {
		let had = live.iter().filter_map(|draw| Some(self.in_draw(*draw)?.revision));
		let needed: Vec<Revision> = had.chain(self.0.last().map(|last| last.revision)).collect();
		let (mut kept, mut readers) = (Vec::new(), 0_u64);
		for step in self.0.iter() {
			readers = readers.checked_add(step.readers).ok_or(ArithmeticError::Overflow)?;
			if needed.contains(&step.revision) {
				kept.push(Step { readers: core::mem::take(&mut readers), ..*step });
			}
		}
		*self = Self::from_steps(kept);
		Ok(())
	}

	/// Counts one reader more or less for the mark of `revision`, which is not reached yet.
	pub fn count_reader(&mut self, revision: Revision, change: i64) -> DispatchResult {
		let step = self.steps_mut().find(|step| step.revision >= revision);
		let step = step.defensive_ok_or(DispatchError::Corruption)?;
		step.readers =
			step.readers.checked_add_signed(change).defensive_ok_or(DispatchError::Corruption)?;
		Ok(())
	}

	/// Takes the readers of every step up to `revision`, which now get one mark.
	pub fn take_readers(&mut self, revision: Revision) -> Result<u64, ArithmeticError> {
		let reached = self.steps_mut().filter(|step| step.revision <= revision);
		let mut readers = reached.map(|step| core::mem::take(&mut step.readers));
		readers.try_fold(0, u64::checked_add).ok_or(ArithmeticError::Overflow)
	}
}
