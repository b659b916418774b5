//! JSON taken apart one level at a time, so that numbers keep their digits and their place.

use crate::{text::trimmed, Error, MAX_ROWS};
use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::{borrow::Cow, fmt};

/// Valid JSON, as a slice of the file.
#[derive(Clone, Copy)]
pub(super) struct Value<'a>(pub &'a str);

/// A member of an object, or an item of an array with an empty key.
pub(super) struct Child<'a> {
	pub key: String,
	pub value: Value<'a>,
}

impl<'a> Value<'a> {
	pub fn is_array(self) -> bool {
		self.0.starts_with('[')
	}

	pub fn is_object(self) -> bool {
		self.0.starts_with('{')
	}

	/// Whether it is an array that starts with an object.
	pub fn is_table(self) -> bool {
		self.0.strip_prefix('[').is_some_and(|items| items.trim_start().starts_with('{'))
	}

	pub fn is_scalar(self) -> bool {
		!self.is_array() && !self.is_object()
	}

	pub fn is_number(self) -> bool {
		self.0.starts_with(|c: char| c.is_ascii_digit() || c == '-')
	}

	/// A string's contents, nothing for `null`, and anything else as it is written.
	pub fn text(self) -> Cow<'a, str> {
		let Some(inner) = self.0.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) else {
			return if self.0 == "null" { "" } else { self.0 }.into();
		};
		// Half of a surrogate pair, left where a name was cut short, stays as its escape.
		match inner.contains('\\').then(|| serde_json::from_str::<String>(self.0)) {
			Some(Ok(unescaped)) => trimmed(&unescaped).to_owned().into(),
			_ => trimmed(inner).into(),
		}
	}

	/// What an array or object holds, in order and with repeated keys.
	pub fn children(self) -> Result<Vec<Child<'a>>, Error> {
		// The text is known to be valid, so the length is all that can fail.
		let mut parser = serde_json::Deserializer::from_str(self.0);
		parser.deserialize_any(Children).map_err(|_| Error::TooLarge)
	}
}

struct Children;

fn gather<'a, E: serde::de::Error>(
	mut next: impl FnMut() -> Result<Option<Child<'a>>, E>,
) -> Result<Vec<Child<'a>>, E> {
	let mut children = Vec::new();
	while let Some(child) = next()? {
		if children.len() == MAX_ROWS {
			return Err(E::custom("too many rows"));
		}
		children.push(child);
	}
	Ok(children)
}

impl<'a> Visitor<'a> for Children {
	type Value = Vec<Child<'a>>;

	fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.write_str("an array or an object")
	}

	fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<Self::Value, A::Error> {
		let child = |item: &'a RawValue| Child { key: String::new(), value: Value(item.get()) };
		gather(|| Ok(items.next_element()?.map(child)))
	}

	fn visit_map<A: MapAccess<'a>>(self, mut members: A) -> Result<Self::Value, A::Error> {
		let child = |(key, value): (&'a RawValue, &'a RawValue)| Child {
			key: Value(key.get()).text().into_owned(),
			value: Value(value.get()),
		};
		gather(|| Ok(members.next_entry()?.map(child)))
	}
}
