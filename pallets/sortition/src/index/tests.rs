//! The index in storage against the index in a slice.

use super::{checked_entries, Editor, Entry, Extent, Reader, Traffic};
use crate::{mock::Test, IndexLeaves, IndexRoot};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use sortition_algorithms::{Algorithm, Error, Lottery, Rules, SliceIndex, StakeIndex};
use sp_io::TestExternalities;

struct Model {
	entries: Vec<Entry<u64>>,
	next_account: u64,
	rng: ChaCha8Rng,
}

impl Model {
	fn filled(count: u64, seed: u64) -> Self {
		let mut model =
			Self { entries: vec![], next_account: 0, rng: ChaCha8Rng::seed_from_u64(seed) };
		model.entries = (0..count).map(|_| model.newcomer()).collect();
		model.entries.sort_unstable();
		let mut traffic = Traffic::default();
		let mut editor = Editor::<Test>::open(&mut traffic);
		editor.fill(model.entries.clone()).unwrap();
		editor.save().unwrap();
		model
	}

	/// Half of the stakes come from a few values, so that ties span pages.
	fn newcomer(&mut self) -> Entry<u64> {
		self.next_account += 1;
		let top = if self.rng.gen() { 4 } else { 1 << 100 };
		Entry { stake: self.rng.gen_range(1..top), account: self.next_account }
	}

	fn edit(&self, change: impl FnOnce(&mut Editor<Test>) -> Result<(), Error>) {
		let mut traffic = Traffic::default();
		let mut editor = Editor::open(&mut traffic);
		change(&mut editor).unwrap();
		editor.save().unwrap();
		let bound = Extent::of(self.entries.len() as u32 + 1).editing(1);
		assert!(
			traffic.weight::<Test>().all_lte(bound.weight::<Test>()),
			"{traffic:?} exceeds {bound:?}"
		);
	}

	fn insert(&mut self, entry: Entry<u64>) {
		self.edit(|editor| editor.insert(&entry));
		self.entries.insert(self.entries.binary_search(&entry).unwrap_err(), entry);
	}

	fn remove_any(&mut self) -> Entry<u64> {
		let rank = self.rng.gen_range(0..self.entries.len());
		self.edit(|editor| editor.remove(&self.entries[rank]));
		self.entries.remove(rank)
	}

	/// A join, a change or a removal. `joins` out of ten are joins.
	fn step(&mut self, joins: u32) {
		let (roll, newcomer) = (self.rng.gen_range(0..10), self.newcomer());
		if roll < joins || self.entries.is_empty() {
			self.insert(newcomer);
		} else if roll == 9 {
			let account = self.remove_any().account;
			self.insert(Entry { account, ..newcomer });
		} else {
			self.remove_any();
		}
	}

	fn assert_agrees(&mut self) {
		assert_eq!(checked_entries::<Test>().unwrap(), self.entries);
		let stored = Reader::<Test>::open().unwrap();
		assert_eq!(stored.at_rank(stored.len()), Err(Error::NotInIndex));
		assert_eq!(stored.at_ticket(stored.total()), Err(Error::NotInIndex));
		if self.entries.is_empty() {
			return assert_eq!(
				(stored.len(), stored.total(), stored.first_at_least(1)),
				(0, 0, Ok(0))
			);
		}
		let slice = SliceIndex::new(
			self.entries.iter().map(|entry| (entry.account, entry.stake)).collect(),
		)
		.unwrap();
		assert_eq!((stored.len(), stored.total()), (slice.len(), slice.total()));
		for _ in 0..20 {
			let rank = self.rng.gen_range(0..slice.len());
			let found = slice.at_rank(rank).unwrap();
			assert_eq!(stored.at_rank(rank), Ok(found));
			assert_eq!(stored.id_at(rank), slice.id_at(rank));
			assert_eq!(stored.at_ticket(found.below), Ok(found));
			assert_eq!(stored.at_ticket(found.below + found.stake - 1), Ok(found));
			for stake in [found.stake - 1, found.stake, found.stake + 1] {
				assert_eq!(stored.first_at_least(stake), slice.first_at_least(stake));
			}
		}
		let from = self.rng.gen_range(0..=slice.len());
		assert_eq!(stored.stakes_from(from), slice.stakes_from(from));
		for algorithm in [Algorithm::Rec, Algorithm::Graded] {
			let (rules, seed) = (Rules::new(algorithm, slice.len().min(7)), self.rng.gen());
			assert_eq!(
				Lottery::new(&stored, &rules).unwrap().draw(&seed),
				Lottery::new(&slice, &rules).unwrap().draw(&seed)
			);
		}
	}
}

fn depth() -> u8 {
	IndexRoot::<Test>::get().depth
}

#[test]
fn it_agrees_with_a_slice_while_it_grows_a_level_and_empties() {
	for seed in 0..2 {
		TestExternalities::default().execute_with(|| {
			let mut model = Model::filled(0, seed);
			while model.entries.len() < 2_300 {
				(0..47).for_each(|_| model.step(8));
				model.assert_agrees();
			}
			assert_eq!(depth(), 1);
			while model.entries.len() > 50 {
				(0..47).for_each(|_| model.step(1));
				model.assert_agrees();
			}
			while !model.entries.is_empty() {
				model.step(2);
				model.assert_agrees();
			}
			assert_eq!((depth(), IndexLeaves::<Test>::iter_keys().count()), (0, 0));
		});
	}
}

#[test]
fn it_agrees_with_a_slice_when_a_full_tree_splits_to_the_root() {
	TestExternalities::default().execute_with(|| {
		let mut model = Model::filled(32 * 64 * 64, 7);
		assert_eq!(depth(), 1);
		let newcomer = model.newcomer();
		model.insert(newcomer);
		assert_eq!(depth(), 2);
		(0..300).for_each(|_| model.step(4));
		model.assert_agrees();
	});
}

#[test]
fn it_refuses_a_repeat_a_stranger_and_an_overflowing_total() {
	TestExternalities::default().execute_with(|| {
		let model = Model::filled(3, 0);
		let mut traffic = Traffic::default();
		assert_eq!(
			Editor::<Test>::open(&mut traffic).insert(&model.entries[0]),
			Err(Error::CorruptIndex)
		);
		let whale = Entry { stake: u128::MAX, account: 99 };
		assert_eq!(Editor::<Test>::open(&mut traffic).remove(&whale), Err(Error::NotInIndex));
		assert_eq!(
			Editor::<Test>::open(&mut traffic).insert(&whale),
			Err(Error::TotalStakeOverflow)
		);
	});
}
