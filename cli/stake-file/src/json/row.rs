//! One row's values, by the keys that lead to them.

use super::value::{Child, Value};
use crate::{columns::SAMPLE_ROWS, header::Words, Error};
use std::borrow::Cow;

/// A longer key is cut short in a path, since every value under it repeats the path.
const LONGEST_KEY: usize = 128;
/// A larger object within a row is a list of its own, such as the row's delegators by address.
const MOST_MEMBERS: usize = 1_024;

/// How far into a row its values are looked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
	/// Three levels of objects.
	Near,
	/// Further, and through any list that holds just one object, as a transaction wraps a message.
	Far,
}

impl Reach {
	/// The least that finds a key for stakes in the first `rows`.
	pub fn to_stakes(rows: &[Child]) -> Option<Self> {
		let is_stake = |field: &Child| {
			let words = Words::of(&field.key);
			field.value.is_scalar() && words.mention_stake() && !words.name_a_setting()
		};
		[Self::Near, Self::Far].into_iter().find(|reach| any_field(rows, *reach, is_stake))
	}

	fn levels(self) -> usize {
		match self {
			Self::Near => 3,
			Self::Far => 6,
		}
	}
}

/// Whether `test` holds for a value in one of the first `rows`.
pub(super) fn any_field(rows: &[Child], reach: Reach, test: impl Fn(&Child) -> bool) -> bool {
	let passes = |row: &Child| fields(row.value, reach).is_ok_and(|all| all.iter().any(&test));
	rows.iter().take(SAMPLE_ROWS).any(passes)
}

/// `path` with one more key.
pub(super) fn joined(path: &str, key: &str) -> String {
	let key = &key[..key.floor_char_boundary(LONGEST_KEY)];
	if path.is_empty() {
		key.into()
	} else {
		format!("{path}.{key}")
	}
}

/// A row's values. Those in nested objects have keys such as `description.moniker`.
pub(super) fn fields(row: Value, reach: Reach) -> Result<Vec<Child>, Error> {
	if row.is_scalar() {
		return Ok(vec![Child { key: String::new(), value: row }]);
	}
	let mut fields = row.children()?;
	if row.is_array() {
		for (position, field) in fields.iter_mut().enumerate() {
			field.key = format!("[{position}]");
		}
	}
	for _ in 1..reach.levels() {
		if reach == Reach::Far {
			for field in fields.iter_mut().filter(|field| field.value.is_table()) {
				if let [only] = field.value.children()?.as_slice() {
					field.value = only.value;
				}
			}
		}
		let outer: Vec<Child> = fields.extract_if(.., |field| field.value.is_object()).collect();
		for Child { key, value } in outer {
			let prefix = match key.as_str() {
				position if row.is_array() && position.starts_with('[') => "item",
				key => &key[..key.floor_char_boundary(LONGEST_KEY * reach.levels())],
			};
			let nested = |Child { key, value }| Child { key: joined(prefix, &key), value };
			let members = value.children()?;
			if members.len() <= MOST_MEMBERS {
				fields.extend(members.into_iter().map(nested));
			}
		}
	}
	Ok(fields)
}

/// The list of several objects that stands where the path `key` expects one.
pub(super) fn list_in_the_way<'a>(fields: &[Child<'a>], key: &str) -> Option<Value<'a>> {
	let leads_to_key =
		|field: &Child| key.strip_prefix(&field.key).is_some_and(|rest| rest.starts_with('.'));
	fields
		.iter()
		.find(|field| field.value.is_table() && leads_to_key(field))
		.map(|field| field.value)
}

pub(super) fn text_of<'a>(fields: &[Child<'a>], key: &str) -> Cow<'a, str> {
	let field = fields.iter().find(|field| field.key == key && field.value.is_scalar());
	field.map(|field| field.value.text()).unwrap_or_default()
}
