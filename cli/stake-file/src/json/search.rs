//! Every list in a document, such as a node's reply.

use super::{
	pages::{self, Sign},
	row::joined,
	value::{Child, Value},
};
use crate::{
	header::{is_called, is_stake_word, mentions_stake, Words},
	number::is_numeric,
	Error, Options,
};

const MAX_DEPTH: usize = 6;
/// Keys that more often belong to a server's reply than to a candidate.
const REPLY_FIELDS: &[&str] =
	&["block", "code", "epoch", "error", "height", "id", "page", "result", "slot", "status"];

/// An array, or an object keyed by name, with at least one row.
pub(super) struct List<'a> {
	/// The keys that lead to it, joined by dots.
	pub path: String,
	pub rows: Vec<Child<'a>>,
	/// A warning, if the document could be read in another way.
	pub doubt: Option<&'static str>,
}

#[derive(Default)]
pub(super) struct Found<'a> {
	pub lists: Vec<List<'a>>,
	/// The paths of the arrays with nothing in them.
	pub empty: Vec<String>,
	pub page_signs: Vec<Sign>,
}

impl<'a> Found<'a> {
	pub fn within(document: Value<'a>, options: &Options) -> Result<Self, Error> {
		let mut found = Self::default();
		found.search(document, "", 0, options)?;
		Ok(found)
	}

	fn search(
		&mut self,
		value: Value<'a>,
		path: &str,
		depth: usize,
		options: &Options,
	) -> Result<(), Error> {
		if value.is_scalar() || depth > MAX_DEPTH {
			return Ok(());
		}
		let children = value.children()?;
		if children.is_empty() {
			self.empty.extend(value.is_array().then(|| path.into()));
			return Ok(());
		}
		if value.is_object() {
			self.page_signs.extend(pages::signs(path, &children));
		}
		let is_flat = children.iter().all(|child| child.value.is_scalar());
		let is_batch_of_one = value.is_array()
			&& matches!(children.as_slice(), [only] if has_member(only.value, |m| m.key == "jsonrpc"));
		if is_batch_of_one {
			self.search(children[0].value, path, depth + 1, options)?;
		} else if depth == 0 && is_flat && children.iter().any(|child| is_stake_word(&child.key)) {
			self.lists.push(one_or_many(value, children, options));
		} else if value.is_array() || is_keyed_by_name(&children, is_flat, options) {
			let is_reply_field = |child: &Child| REPLY_FIELDS.contains(&child.key.as_str());
			let doubt = (depth == 0 && children.iter().any(is_reply_field)).then_some(
				"took every key as a name, though the object looks like a server's reply",
			);
			self.lists.push(List { path: path.into(), rows: children, doubt });
		} else {
			for Child { key, value } in children.iter().filter(|child| !child.value.is_scalar()) {
				self.search(*value, &joined(path, key), depth + 1, options)?;
			}
		}
		Ok(())
	}
}

/// A key such as `Power` is a field of one candidate, or the name of one among several.
fn one_or_many<'a>(object: Value<'a>, members: Vec<Child<'a>>, options: &Options) -> List<'a> {
	let are_names =
		members.len() > 1 && options.column.is_none() && members.iter().all(holds_number);
	let (rows, doubt) = if are_names {
		(members, "took every key as a name: if the object is one candidate, put it in [ ]")
	} else {
		let rows = vec![Child { key: String::new(), value: object }];
		(rows, "took the object as one candidate: if its keys are names, give each a number")
	};
	List { path: String::new(), rows, doubt: Some(doubt) }
}

fn is_keyed_by_name(members: &[Child], is_flat: bool, options: &Options) -> bool {
	if is_flat {
		return members.iter().any(holds_number) && members.iter().all(|m| m.key != "jsonrpc");
	}
	if !members.iter().all(|member| member.value.is_object()) {
		return false;
	}
	let first = members[0].value;
	let has_stake_key = has_member(first, |Child { key, value }| {
		let is_wanted = options.column.as_ref().is_some_and(|wanted| is_called(key, wanted));
		value.is_scalar() && (is_wanted || mentions_stake(key))
	});
	// An object may wrap a list of objects, beside their total stake.
	let is_wrapper = members.len() == 1 && has_member(first, |member| member.value.is_table());
	(has_stake_key && !is_wrapper) || (options.list.is_none() && are_records(members))
}

/// Whether `members` are objects with the same keys, and those keys are not likely to be names.
fn are_records(members: &[Child]) -> bool {
	let [first, .., last] = members else { return false };
	let (Ok(first), Ok(last)) = (first.value.children(), last.value.children()) else {
		return false;
	};
	let is_part = |field: &Child| field.value.is_scalar() && Words::of(&field.key).imply_stake();
	let are_many = members.len() > first.len().max(2) && first.iter().any(holds_number);
	first.iter().map(|field| &field.key).eq(last.iter().map(|field| &field.key))
		&& (first.iter().any(is_part) || (are_many && !first.iter().any(|f| f.value.is_table())))
}

pub(super) fn holds_number(child: &Child) -> bool {
	child.value.is_scalar() && is_numeric(&child.value.text())
}

fn has_member(object: Value, test: impl Fn(&Child) -> bool) -> bool {
	object.is_object() && object.children().is_ok_and(|members| members.iter().any(test))
}
