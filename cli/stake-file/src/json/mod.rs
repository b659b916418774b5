//! JSON: a list of numbers, objects or pairs, an object keyed by name, or one value a line.

mod lists;
mod value;

use crate::{
	collector::Collector,
	columns::{self, Column, SAMPLE_ROWS},
	DecimalMark, Error, Fault, Options, StakeList, MAX_ROWS,
};
use serde_json::value::RawValue;
use std::{borrow::Cow, collections::BTreeSet};
use value::{Child, Value};

/// How deep a row's objects are searched for its stake and name.
const MAX_NESTING: usize = 3;
const MAX_COLUMNS: usize = 256;

/// The JSON in `text`, without leading comments and code fences, if that is what it holds.
pub(crate) fn document(text: &str) -> Option<&str> {
	let mut rest = text.trim();
	while rest.starts_with("//") || rest.starts_with("```") {
		rest = rest.split_once('\n')?.1.trim_start();
	}
	let next = rest.get(1..)?.trim_start();
	let is_json = match rest.chars().next()? {
		'{' => next.is_empty() || next.starts_with(['"', '}', '\'']),
		'[' => !is_tag(next),
		_ => false,
	};
	is_json.then(|| rest.trim_end_matches('`'))
}

/// Whether a `[` before `text` begins a table's first name, such as `[POOL] One` or `[1] Pool`.
fn is_tag(text: &str) -> bool {
	let is_word = |text: &str| text.trim_start_matches(' ').starts_with(char::is_alphabetic);
	let is_followed = |(tag, rest): (&str, &str)| !tag.contains(['"', '\n', ',']) && is_word(rest);
	(is_word(text) && !text.starts_with("null")) || text.split_once(']').is_some_and(is_followed)
}

pub(crate) fn read(
	document: &str,
	mut collector: Collector,
	options: &Options,
) -> Result<StakeList, Error> {
	let mut rows = top_values(document, &collector)?;
	if let [only] = rows.as_slice() {
		rows = lists::find(only.value, options, &mut collector)?;
	}
	let sample = rows.iter().take(SAMPLE_ROWS).map(|row| fields(row.value));
	let sample = sample.collect::<Result<Vec<Vec<Child>>, Error>>()?;
	let mut seen = BTreeSet::new();
	let keys = sample.iter().flatten().map(|field| field.key.as_str());
	let keys: Vec<&str> = keys.filter(|key| seen.insert(*key)).take(MAX_COLUMNS).collect();
	let column = |key: &&str| {
		let cells: Vec<Cow<str>> = sample.iter().map(|row| text_of(row, key)).collect();
		// An item of an array is keyed by its position, which is no header.
		let header = if key.starts_with('[') { "" } else { key };
		Column::new(header, cells.iter().map(|cell| cell.as_ref()))
	};
	let choice = columns::choose(&keys.iter().map(column).collect::<Vec<Column>>(), options)?;
	if let Some(warning) = choice.warning {
		collector.warn(warning);
	}

	let stake_key = keys[choice.stake];
	for row in rows {
		let fields = fields(row.value)?;
		let mut stakes = fields.iter().filter(|field| field.key == stake_key);
		// A row of another shape than the rest is reported as not being a number.
		let is_odd = stake_key.is_empty() != row.value.is_scalar();
		let stake = stakes.next().map(|field| field.value).or(is_odd.then_some(row.value));
		if let Some(Child { value, .. }) = stakes.next() {
			return Err(collector.fault(collector.offset_of(value.0), value.0, Fault::RepeatedKey));
		}
		let offset = collector.offset_of(stake.unwrap_or(row.value).0);
		let text = stake.map(Value::text).unwrap_or_default();
		if stake.is_some_and(Value::is_number) && text.contains('.') {
			collector.note_mark(DecimalMark::Point, offset, &text)?;
		}
		let name = match choice.name {
			Some(name) if row.key.is_empty() || options.name_column.is_some() => {
				text_of(&fields, keys[name])
			}
			_ => row.key.into(),
		};
		collector.push(offset, &name, "", &text)?;
	}
	collector.finish(true)
}

/// One value for a document, and many for JSON lines.
fn top_values<'a>(document: &'a str, collector: &Collector) -> Result<Vec<Child<'a>>, Error> {
	let mut values = Vec::new();
	for value in serde_json::Deserializer::from_str(document).into_iter::<&RawValue>() {
		let value = value.map_err(|error| Error::Json {
			line: collector.line(collector.offset_of(document)) + error.line().saturating_sub(1),
			cause: error.to_string().split(" at line").next().unwrap_or_default().into(),
		})?;
		if values.len() == MAX_ROWS {
			return Err(Error::TooLarge);
		}
		values.push(Child { key: String::new(), value: Value(value.get()) });
	}
	Ok(values)
}

/// A row's values. Those in nested objects have keys such as `description.moniker`.
fn fields(row: Value) -> Result<Vec<Child>, Error> {
	if row.is_scalar() {
		return Ok(vec![Child { key: String::new(), value: row }]);
	}
	let mut fields = row.children()?;
	if row.is_array() {
		for (position, field) in fields.iter_mut().enumerate() {
			field.key = format!("[{position}]");
		}
	}
	for _ in 1..MAX_NESTING {
		let outer: Vec<Child> = fields.extract_if(.., |field| field.value.is_object()).collect();
		for Child { key: prefix, value } in outer {
			let prefix = if row.is_array() && prefix.starts_with('[') { "item" } else { &prefix };
			let nested = |Child { key, value }| Child { key: format!("{prefix}.{key}"), value };
			fields.extend(value.children()?.into_iter().map(nested));
		}
	}
	Ok(fields)
}

fn text_of<'a>(fields: &[Child<'a>], key: &str) -> Cow<'a, str> {
	let field = fields.iter().find(|field| field.key == key && field.value.is_scalar());
	field.map(|field| field.value.text()).unwrap_or_default()
}
