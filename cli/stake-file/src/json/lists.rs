//! Finding the list of candidates in a document, such as a node's reply.

use super::value::{Child, Value};
use crate::{
	columns::{is_called, is_stake_word, mentions_stake},
	number::is_numeric,
	text::quoted,
	Error, Options,
};

const MAX_DEPTH: usize = 6;

struct List<'a> {
	/// The keys that lead to it, joined by dots.
	path: String,
	rows: Vec<Child<'a>>,
}

/// The rows of the one list in `document` that can hold stakes.
pub(super) fn find<'a>(document: Value<'a>, options: &Options) -> Result<Vec<Child<'a>>, Error> {
	let mut lists = Vec::new();
	search(document, "", 0, options, &mut lists)?;
	let paths = |lists: &[List]| lists.iter().take(40).map(|list| quoted(&list.path)).collect();
	if let Some(wanted) = &options.list {
		let suffix = format!(".{wanted}");
		let is_wanted = |list: &List| list.path == *wanted || list.path.ends_with(&suffix);
		if !lists.iter().any(is_wanted) {
			let wanted = format!("list {}", quoted(wanted));
			return Err(Error::NotFound { wanted, present: paths(&lists) });
		}
		lists.retain(is_wanted);
	}
	let speaks_of_stakes =
		|list: &List| mentions_stake(&list.path) || has_stake_key(list.rows[0].value, options);
	if lists.iter().any(speaks_of_stakes) {
		lists.retain(speaks_of_stakes);
	}
	if lists.len() > 1 {
		return Err(Error::SeveralLists(paths(&lists)));
	}
	lists.pop().map(|list| list.rows).ok_or(Error::NoStakes)
}

fn search<'a>(
	value: Value<'a>,
	path: &str,
	depth: usize,
	options: &Options,
	lists: &mut Vec<List<'a>>,
) -> Result<(), Error> {
	if value.is_scalar() || depth > MAX_DEPTH {
		return Ok(());
	}
	let children = value.children()?;
	let Some(first) = children.first() else { return Ok(()) };
	let is_flat = children.iter().all(|child| child.value.is_scalar());
	let is_keyed_by_name = if is_flat {
		children.iter().any(|child| is_numeric(&child.value.text()))
	} else {
		children.iter().all(|child| child.value.is_object())
			&& has_stake_key(first.value, options)
			&& (children.len() > 1 || !holds_table(first.value))
	};
	if is_flat && children.iter().any(|child| is_stake_word(&child.key)) && depth == 0 {
		lists.push(List { path: path.into(), rows: vec![Child { key: String::new(), value }] });
	} else if value.is_array() || is_keyed_by_name {
		lists.push(List { path: path.into(), rows: children });
	} else {
		for Child { key, value } in children {
			let path = if path.is_empty() { key } else { format!("{path}.{key}") };
			search(value, &path, depth + 1, options, lists)?;
		}
	}
	Ok(())
}

fn has_member(object: Value, test: impl Fn(&Child) -> bool) -> bool {
	object.is_object() && object.children().is_ok_and(|members| members.iter().any(test))
}

fn has_stake_key(row: Value, options: &Options) -> bool {
	has_member(row, |Child { key, value }| {
		let is_wanted = options.column.as_ref().is_some_and(|wanted| is_called(key, wanted));
		value.is_scalar() && (is_wanted || mentions_stake(key))
	})
}

/// Whether `object` wraps a list of objects, perhaps beside their total stake.
fn holds_table(object: Value) -> bool {
	has_member(object, |member| {
		member.value.0.strip_prefix('[').is_some_and(|items| items.trim_start().starts_with('{'))
	})
}
