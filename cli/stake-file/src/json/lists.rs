//! Which of a document's lists holds the candidates.

use super::{
	pages,
	row::{any_field, Reach},
	search::{holds_number, Found, List},
	value::Child,
};
use crate::{
	collector::Collector,
	error::MOST_LISTED,
	header::{ends_in_stake, is_called, last_key, mentions_stake, Words},
	text::{quoted, quoted_whole},
	Error, Fault, Options,
};

/// The one list that can hold stakes. `values` are a document, the pages of a reply, or the rows.
pub(super) fn find<'a>(
	values: Vec<Child<'a>>,
	options: &Options,
	collector: &mut Collector,
) -> Result<List<'a>, Error> {
	let [first, later_pages @ ..] = values.as_slice() else { return Err(Error::NoStakes) };
	let found = Found::within(first.value, options)?;
	if let Some(second) = later_pages.first() {
		if !is_page(first, &found, &Found::within(second.value, options)?) {
			return Ok(List { path: String::new(), rows: values, doubt: None });
		}
	}
	let Found { lists, empty, mut page_signs } = found;
	let lists = match &options.list {
		Some(wanted) => named(lists, wanted)?,
		None => lists,
	};
	let mut list = likeliest(lists, options)?;
	let guess = if options.list.is_none() { check_guess(&list, &empty)? } else { None };
	for Child { value, .. } in later_pages {
		let page = Found::within(*value, options)?;
		match page.lists.into_iter().find(|more| more.path == list.path) {
			Some(more) => list.rows.extend(more.rows),
			None if page.empty.contains(&list.path) => {}
			None => {
				return Err(collector.fault(collector.offset_of(value.0), value.0, Fault::NotAPage))
			}
		}
		page_signs = page.page_signs;
	}
	let pages = pages::warning(&page_signs, &list.path, list.rows.len(), values.len());
	for warning in list.doubt.map(String::from).into_iter().chain(guess).chain(pages) {
		collector.warn(warning);
	}
	Ok(list)
}

/// Whether `value` has no stake of its own, but speaks of pages and has a list of stakes. A list of
/// other numbers will do, if `next` is clearly its next page.
fn is_page(value: &Child, found: &Found, next: &Found) -> bool {
	let has_stakes = |rows: &[Child]| Reach::to_stakes(rows) == Some(Reach::Near);
	let goes_on = pages::lead_to(&found.page_signs, &next.page_signs);
	let is_wanted = |list: &List| {
		has_stakes(&list.rows) || (goes_on && any_field(&list.rows, Reach::Near, holds_number))
	};
	!found.page_signs.is_empty()
		&& !has_stakes(std::slice::from_ref(value))
		&& found.lists.iter().any(is_wanted)
}

/// The paths of the `lists` that are worth choosing: those with numbers.
fn choices(lists: &[List]) -> Vec<String> {
	let useful = lists.iter().filter(|list| any_field(&list.rows, Reach::Far, holds_number));
	useful.take(MOST_LISTED).map(|list| quoted_whole(&list.path)).collect()
}

/// The lists whose path is `wanted`, or else ends in it.
fn named<'a>(mut lists: Vec<List<'a>>, wanted: &str) -> Result<Vec<List<'a>>, Error> {
	let suffix = format!(".{wanted}");
	if lists.iter().any(|list| list.path == wanted) {
		lists.retain(|list| list.path == wanted);
	} else if lists.iter().any(|list| list.path.ends_with(&suffix)) {
		lists.retain(|list| list.path.ends_with(&suffix));
	} else if matches!(lists.as_slice(), [only] if only.path.is_empty()) {
		return Err(Error::UnnamedList);
	} else {
		let (wanted, present) = (format!("list {}", quoted(wanted)), choices(&lists));
		return Err(if present.is_empty() {
			Error::NoStakes
		} else {
			Error::NotFound { wanted, present }
		});
	}
	Ok(lists)
}

fn likeliest<'a>(mut lists: Vec<List<'a>>, options: &Options) -> Result<List<'a>, Error> {
	let has_wanted_key = |list: &List, wanted: &str| {
		let is_wanted = |field: &Child| field.value.is_scalar() && is_called(&field.key, wanted);
		any_field(&list.rows, Reach::Near, is_wanted)
	};
	let speaks_of_stakes = |list: &List| {
		let speaks = mentions_stake(&list.path)
			|| Reach::to_stakes(&list.rows).is_some()
			|| options.column.as_ref().is_some_and(|wanted| has_wanted_key(list, wanted));
		speaks && !is_setting(list)
	};
	if lists.len() > 1 && lists.iter().any(speaks_of_stakes) {
		lists.retain(speaks_of_stakes);
	}
	if lists.len() <= 1 {
		return lists.pop().ok_or(Error::NoStakes);
	}
	let mut choices = choices(&lists);
	Err(match choices.len() {
		0 => Error::NoStakes,
		1 => Error::UnlikelyList(choices.remove(0)),
		_ => Error::SeveralLists(choices),
	})
}

/// Whether `list` is like `params.min_deposit`, and not like `config.validators`.
fn is_setting(list: &List) -> bool {
	let key = Words::of(last_key(&list.path));
	let names_candidates = key.name_the_present() || key.has_only("stakes stakers balances");
	let path = Words::of(&list.path);
	(path.name_a_setting() || path.name_a_rulebook()) && !names_candidates
}

/// Refuses a list that was picked only for want of a better, or warns of it.
fn check_guess(list: &List, empty: &[String]) -> Result<Option<String>, Error> {
	let path = &list.path;
	if matches!(path.split('.').next(), Some("error" | "errors")) {
		return Err(Error::StandIn {
			kind: "a server's error",
			remedy: "read it, and correct the request",
		});
	}
	let key = Words::of(last_key(path));
	// Bare numbers within a reply may be its slot, its page or anything else.
	let is_bare = !path.is_empty() && list.rows[0].value.is_scalar() && !ends_in_stake(path);
	let is_likelier =
		|empty: &&String| !key.name_the_present() && Words::of(last_key(empty)).name_the_present();
	let is_doubtful = is_bare || key.name_the_absent();
	if let Some(empty) = empty.iter().find(is_likelier).or(empty.first().filter(|_| is_doubtful)) {
		return Err(Error::EmptyList { empty: quoted(empty), other: quoted_whole(path) });
	}
	if is_setting(list) {
		return Err(Error::UnlikelyList(quoted_whole(path)));
	}
	let path = quoted_whole(path);
	Ok(is_doubtful.then(|| {
		format!("took the numbers under {path} as stakes: give --list {path} if that is right")
	}))
}
