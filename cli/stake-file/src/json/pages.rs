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
	says: Says,
}

/// From the least to the most informative.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Says {
	/// Another page follows.
	More,
	/// There are this many pages.
	Pages(usize),
	/// All pages together have this many rows.
	Rows(usize),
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
		let says = match number {
			Some(rows) if counts_rows => Says::Rows(rows),
			Some(pages @ 2..) if counts_pages => Says::Pages(pages),
			_ if is_link && !["", "false", "0", "{}", "[]"].contains(&&*text) => Says::More,
			_ => return None,
		};
		Some(Sign { owner: owner.into(), path: joined(owner, key), says })
	};
	members.iter().filter_map(sign).collect()
}

/// Whether a reply with the `first` signs promises another page, or agrees with `next` on the rows.
pub(super) fn lead_to(first: &[Sign], next: &[Sign]) -> bool {
	first.iter().any(|sign| {
		!matches!(sign.says, Says::Rows(_))
			|| next.iter().any(|again| again.path == sign.path && again.says == sign.says)
	})
}

/// A warning if `signs` show that the list at `path`, with `rows` from `pages`, is not all there is.
pub(super) fn warning(signs: &[Sign], path: &str, rows: usize, pages: usize) -> Option<String> {
	// The keys of the list itself are names, and the members of a distant object are not about it.
	let is_beside = |sign: &&Sign| {
		let parent = sign.owner.rsplit_once('.').map_or("", |(parent, _)| parent);
		let is_above = |object: &str| object.is_empty() || path.starts_with(&format!("{object}."));
		let is_about_pages = Words::of(&sign.owner).has(PAGING_WORDS);
		sign.owner != path && (is_above(&sign.owner) || (is_above(parent) && is_about_pages))
	};
	let is_unmet = |sign: &&Sign| match sign.says {
		Says::More => true,
		Says::Pages(all) => all > pages,
		Says::Rows(all) => all > rows,
	};
	let sign = signs.iter().filter(is_beside).filter(is_unmet).max_by_key(|sign| sign.says)?;
	let of_all = if let Says::Rows(all) = sign.says { format!(" of {all}") } else { String::new() };
	let unit = if rows == 1 && of_all.is_empty() { "row" } else { "rows" };
	Some(format!(
		"the reply has more pages (see {}), and the file has {rows}{of_all} {unit}: fetch the rest, \
		 and append each reply to the file",
		quoted(&sign.path)
	))
}
