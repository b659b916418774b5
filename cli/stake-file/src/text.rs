//! Showing a file's text in messages.

use std::borrow::Cow;

const QUOTED_CHARACTERS: usize = 48;

/// Whether `c` could steer a terminal or reorder a line: a control character, a line or paragraph
/// separator, or one of Unicode's bidirectional controls.
pub fn steers_terminal(c: char) -> bool {
	c.is_control()
		|| matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}')
		|| matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// `text` with escapes in place of the characters that could steer a terminal or reorder a line.
pub fn printable(text: &str) -> Cow<'_, str> {
	if !text.contains(steers_terminal) {
		return text.into();
	}
	let shown =
		|c: char| if steers_terminal(c) { c.escape_default().to_string() } else { c.to_string() };
	text.chars().map(shown).collect::<String>().into()
}

/// `text`, printable and in quotes. It is not cut short, since the user may have to type it.
pub(crate) fn quoted_whole(text: &str) -> String {
	format!("\"{}\"", printable(text))
}

/// `text`, printable, as a shell takes it for one argument.
pub(crate) fn shell_word(text: &str) -> String {
	if text.chars().all(|c| c.is_alphanumeric() || "_.-=".contains(c)) {
		text.into()
	} else {
		format!("'{}'", printable(text).replace('\'', r"'\''"))
	}
}

/// The start of `text`, printable and in quotes.
pub(crate) fn quoted(text: &str) -> String {
	match text.char_indices().nth(QUOTED_CHARACTERS) {
		Some((end, _)) => format!("\"{}…\"", printable(&text[..end])),
		None => quoted_whole(text),
	}
}

/// `text` without the spaces, padding and invisible marks that exports leave around a value.
pub(crate) fn trimmed(text: &str) -> &str {
	text.trim_matches(|c: char| {
		c.is_whitespace() || matches!(c, '\0' | '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}')
	})
}

/// The ASCII for a full-width character, or for a typographer's dash, space or apostrophe.
pub(crate) fn plain_form(c: char) -> char {
	match c {
		'\u{ff01}'..='\u{ff5e}' => char::from((u32::from(c) - 0xfee0) as u8),
		'\u{2212}' | '\u{2013}' => '-',
		'\u{a0}' | '\u{2009}' | '\u{202f}' => ' ',
		'\u{2019}' => '\'',
		_ => c,
	}
}

/// What two spellings of one label share. Messages show a label with escapes, so it has them too.
pub(crate) fn folded(label: &str) -> String {
	let plain: String = printable(label).chars().map(plain_form).collect();
	plain.strip_suffix('.').filter(|rest| !rest.is_empty()).unwrap_or(&plain).to_lowercase()
}

/// The number of line ends in `bytes`, of any of the three kinds.
pub(crate) fn line_ends(bytes: &[u8]) -> usize {
	let count = |wanted: u8| bytes.iter().filter(|byte| **byte == wanted).count();
	match count(b'\r') {
		0 => count(b'\n'),
		returns => returns + count(b'\n') - bytes.windows(2).filter(|pair| pair == b"\r\n").count(),
	}
}

/// The line, from 1, of the first text at or after `offset`.
pub(crate) fn line_at(text: &str, offset: usize) -> usize {
	let bytes = text.as_bytes();
	let blank = bytes.iter().skip(offset).take_while(|byte| matches!(byte, b'\r' | b'\n')).count();
	line_ends(&bytes[..bytes.len().min(offset + blank)]) + 1
}

/// `count` and `noun`, in the right number.
pub(crate) fn counted(count: usize, noun: &str) -> String {
	format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
