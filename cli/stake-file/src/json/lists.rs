//! Finding the list of candidates in a document, such as a node's reply.

use super::value::{Child, Value};
use crate::{
	collector::Collector,
	columns::{ends_in_stake, is_called, is_stake_word, mentions_stake},
	error::MOST_LISTED,
	number::is_numeric,
	text::quoted,
	Error, Options,
};

const MAX_DEPTH: usize = 6;
/// Keys that more often belong to a server's reply than to a candidate.
const REPLY_FIELDS: &[&str] =
	&["block", "code", "epoch", "error", "height", "id", "page", "result", "slot", "status"];

struct List<'a> {
	/// The keys that lead to it, joined by dots.
	path: String,
	rows: Vec<Child<'a>>,
	/// A warning, if the document could be read in another way.
	doubt: Option<&'static str>,
}

#[derive(Default)]
struct Found<'a> {
	lists: Vec<List<'a>>,
	/// The path of the first array with nothing in it.
	empty: Option<String>,
}

/// The rows of the one list in `document` that can hold stakes.
pub(super) fn find<'a>(
	document: Value<'a>,
	options: &Options,
	collector: &mut Collector,
) -> Result<Vec<Child<'a>>, Error> {
	let mut found = Found::default();
	search(document, "", 0, options, &mut found)?;
	let Found { mut lists, empty } = found;
	let paths =
		|lists: &[List]| lists.iter().take(MOST_LISTED).map(|list| quoted(&list.path)).collect();
	if let Some(wanted) = &options.list {
		let suffix = format!(".{wanted}");
		let is_wanted = |list: &List| list.path == *wanted || list.path.ends_with(&suffix);
		if !lists.iter().any(is_wanted) {
			if matches!(lists.as_slice(), [only] if only.path.is_empty()) {
				return Err(Error::UnnamedList);
			}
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
	let List { path, rows, doubt } = lists.pop().ok_or(Error::NoStakes)?;
	if let Some(doubt) = doubt {
		collector.warn(doubt.into());
	}
	// Bare numbers within a reply may be its slot, its page or anything else.
	let is_bare = !path.is_empty() && rows[0].value.is_scalar();
	if is_bare && options.list.is_none() && !ends_in_stake(&path) {
		if let Some(empty) = empty {
			return Err(Error::EmptyList { empty: quoted(&empty), other: quoted(&path) });
		}
		collector.warn(format!("took the numbers under {} as stakes", quoted(&path)));
	}
	Ok(rows)
}

fn search<'a>(
	value: Value<'a>,
	path: &str,
	depth: usize,
	options: &Options,
	found: &mut Found<'a>,
) -> Result<(), Error> {
	if value.is_scalar() || depth > MAX_DEPTH {
		return Ok(());
	}
	let children = value.children()?;
	let Some(first) = children.first() else {
		if value.is_array() {
			found.empty.get_or_insert_with(|| path.into());
		}
		return Ok(());
	};
	let is_flat = children.iter().all(|child| child.value.is_scalar());
	let holds_number = |child: &Child| is_numeric(&child.value.text());
	let is_keyed_by_name = if is_flat {
		children.iter().any(holds_number) && children.iter().all(|child| child.key != "jsonrpc")
	} else {
		children.iter().all(|child| child.value.is_object())
			&& has_stake_key(first.value, options)
			&& (children.len() > 1 || !holds_table(first.value))
	};
	if is_flat && children.iter().any(|child| is_stake_word(&child.key)) && depth == 0 {
		// A key such as `Power` is a field of one candidate, or the name of one among several.
		let are_names =
			children.len() > 1 && options.column.is_none() && children.iter().all(holds_number);
		let (rows, doubt) = if are_names {
			(children, "took every key as a name: if the object is one candidate, put it in [ ]")
		} else {
			let rows = vec![Child { key: String::new(), value }];
			(rows, "took the object as one candidate: if its keys are names, give each a number")
		};
		found.lists.push(List { path: path.into(), rows, doubt: Some(doubt) });
	} else if value.is_array() || is_keyed_by_name {
		let is_reply_field = |child: &Child| REPLY_FIELDS.contains(&child.key.as_str());
		let doubt = (depth == 0 && children.iter().any(is_reply_field))
			.then_some("took every key as a name, though the object looks like a server's reply");
		found.lists.push(List { path: path.into(), rows: children, doubt });
	} else {
		for Child { key, value } in children {
			let path = if path.is_empty() { key } else { format!("{path}.{key}") };
			search(value, &path, depth + 1, options, found)?;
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
