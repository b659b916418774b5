//! A distinct identifier for every row.

use crate::{
	text::{counted, quoted},
	Candidate,
};
use std::hash::{BuildHasher, RandomState};

/// The named rows, sorted by the hash of their name and then by position. With millions of rows,
/// one sort is much faster than a hash table's scattered reads.
struct Names<'a> {
	rows: &'a [Candidate],
	hasher: RandomState,
	sorted: Vec<(u64, usize)>,
}

impl<'a> Names<'a> {
	fn new(rows: &'a [Candidate]) -> Self {
		let hasher = RandomState::new();
		let named = rows.iter().enumerate().filter(|(_, row)| row.stake > 0 && !row.id.is_empty());
		let mut sorted: Vec<(u64, usize)> =
			named.map(|(index, row)| (hasher.hash_one(row.id.as_str()), index)).collect();
		sorted.sort_unstable();
		Self { rows, hasher, sorted }
	}

	fn contains(&self, name: &str) -> bool {
		let hash = self.hasher.hash_one(name);
		let from = &self.sorted[self.sorted.partition_point(|(other, _)| *other < hash)..];
		let mut alike = from.iter().take_while(|(other, _)| *other == hash);
		alike.any(|(_, index)| self.rows[*index].id == name)
	}

	/// The rows whose name an earlier row has.
	fn repeats(&self) -> Vec<usize> {
		let mut repeats = Vec::new();
		for alike in self.sorted.chunk_by(|(a, _), (b, _)| a == b) {
			for (count, (_, index)) in alike.iter().enumerate() {
				let is_same =
					|(_, earlier): &(u64, usize)| self.rows[*earlier].id == self.rows[*index].id;
				if alike[..count].iter().any(is_same) {
					repeats.push(*index);
				}
			}
		}
		repeats
	}
}

/// Names each unnamed row by its position, and adds the position to each repeat of a name.
///
/// Rows with no stake keep their place in the count, so that a position leads back to the file.
/// Returns a warning if a name was repeated.
pub(crate) fn make_distinct(rows: &mut [Candidate]) -> Option<String> {
	let names = Names::new(rows);
	let mut unsettled = names.repeats();
	let warning = unsettled.iter().min().map(|first| {
		format!(
			"found {}, such as {}: each row stays its own candidate, with its position added",
			counted(unsettled.len(), "repeated name"),
			quoted(&rows[*first].id)
		)
	});
	let is_unnamed = |index: &usize| rows[*index].stake > 0 && rows[*index].id.is_empty();
	unsettled.extend((0..rows.len()).filter(is_unnamed));

	// Every new identifier ends in its own position, so it can clash only with a name.
	let fresh = |index: &usize| {
		let (name, position) = (&rows[*index].id, index + 1);
		let mut id =
			if name.is_empty() { position.to_string() } else { format!("{name}#{position}") };
		while names.contains(&id) {
			id = format!("{id}#{position}");
		}
		id
	};
	let ids: Vec<String> = unsettled.iter().map(fresh).collect();
	for (index, id) in unsettled.into_iter().zip(ids) {
		rows[index].id = id;
	}
	warning
}
