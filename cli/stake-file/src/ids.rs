//! A distinct identifier for every row.

use crate::{
	text::{counted, quoted},
	Candidate,
};
use std::collections::HashSet;

/// Names each unnamed row by its position, and adds the position to each repeat of a name.
///
/// Rows with no stake keep their place in the count, so that a position leads back to the file.
/// Returns a warning if a name was repeated.
pub(crate) fn make_distinct(rows: &mut [Candidate]) -> Option<String> {
	let mut names = HashSet::new();
	let mut unsettled = Vec::new();
	for (index, row) in rows.iter().enumerate().filter(|(_, row)| row.stake > 0) {
		if row.id.is_empty() || !names.insert(row.id.as_str()) {
			unsettled.push(index);
		}
	}
	let mut repeats = unsettled.iter().map(|index| &rows[*index].id).filter(|id| !id.is_empty());
	let warning = repeats.next().map(|first| {
		format!(
			"found {}, such as {}: each row stays its own candidate, with its position added",
			counted(repeats.count() + 1, "repeated name"),
			quoted(first)
		)
	});

	// Every new identifier ends in its own position, so it can clash only with a name.
	let fresh = |index: &usize| {
		let (name, position) = (&rows[*index].id, index + 1);
		let mut id =
			if name.is_empty() { position.to_string() } else { format!("{name}#{position}") };
		while names.contains(id.as_str()) {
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
