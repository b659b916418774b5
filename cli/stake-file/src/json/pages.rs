//! Signs that a reply holds only one page of its list.

use super::{row::joined, value::Child};
use crate::{header::Words, text::quoted};

/// An object with more members than this is a list, and says nothing about pages.
const MOST_MEMBERS: usize = 64;
const LINK_WORDS: &str = "next more continuation has is key page cursor token url link offset";
const COUNT_WORDS: &str = "total count num items elements records results rows entries";
const PAGING_WORDS: &str = "page pages pagination paging meta metadata links";

/// A member that speaks of the whole list.
pub(super) struct Sign {
	/// The path of the object that has it.
	owner: String,
	path: String,
	/// The rows in all pages, if it gives them. Otherwise it says that there are other pages.
	rows: Option<usize>,
}

/// The signs among the `members` of the object at `owner`.
pub(super) fn signs(owner: &str, members: &[Child]) -> Vec<Sign> {
	if members.len() > MOST_MEMBERS {
		return Vec::new();
	}
	let keys = members.iter().map(|member| member.key.as_str());
	// Only beside such keys does `total` count rows. Elsewhere it may be their stake.
	let is_about_pages = keys
		.chain([owner])
		.map(Words::of)
		.any(|key| key.has(PAGING_WORDS) || key.has_only("limit offset count next"));
	let sign = |Child { key, value }: &Child| {
		let (words, text) = (Words::of(key), value.text());
		let number = text.parse::<usize>().ok();
		let is_link = words.has_only(LINK_WORDS) && words.has("next more continuation");
		let counts_pages = words.has_only("total count num page pages")
			&& words.has("page pages")
			&& !words.has_only("page num");
		let counts_rows =
			words.has_only(COUNT_WORDS) && (is_about_pages || !words.has_only("total"));
		let has_other_pages = (is_link && !["", "false", "0", "{}", "[]"].contains(&&*text))
			|| (counts_pages && number > Some(1));
		let rows = number.filter(|_| counts_rows);
		let sign = || Sign { owner: owner.into(), path: joined(owner, key), rows };
		(has_other_pages || rows.is_some()).then(sign)
	};
	members.iter().filter_map(sign).collect()
}

/// A warning if `signs` show that the list at `path`, which has `rows`, is not all there is.
pub(super) fn warning(signs: &[Sign], path: &str, rows: usize) -> Option<String> {
	// The keys of the list itself are names, and the members of a distant object are not about it.
	let is_beside = |sign: &&Sign| {
		let parent = sign.owner.rsplit_once('.').map_or("", |(parent, _)| parent);
		let is_above = |object: &str| object.is_empty() || path.starts_with(&format!("{object}."));
		let is_about_pages = Words::of(&sign.owner).has(PAGING_WORDS);
		sign.owner != path && (is_above(&sign.owner) || (is_above(parent) && is_about_pages))
	};
	let telling =
		signs.iter().filter(is_beside).filter(|sign| sign.rows.is_none_or(|all| all > rows));
	let sign = telling.max_by_key(|sign| sign.rows)?;
	let of_all = sign.rows.map(|all| format!(" of {all}")).unwrap_or_default();
	Some(format!(
		"the reply has more pages (see {}), and the file has {rows}{of_all} rows: fetch the rest, \
		 and append each reply to the file",
		quoted(&sign.path)
	))
}
