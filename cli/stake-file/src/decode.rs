//! From bytes to text.

use crate::{text::quoted, Error};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

/// How much of a file is looked at to tell its encoding.
const SAMPLE_BYTES: usize = 1 << 16;

const SIGNATURES: [(&[u8], &str); 6] = [
	(b"PK\x03\x04", "a workbook or a zip archive"),
	(b"\xd0\xcf\x11\xe0", "an Excel workbook"),
	(b"\x1f\x8b", "a gzip archive"),
	(b"%PDF-", "a PDF document"),
	(b"\xff\xfe\0\0", "UTF-32"),
	(b"\0\0\xfe\xff", "UTF-32"),
];

/// How each kind of stand-in starts, what it is, and how to get the file.
const STAND_INS: [(&[&str], &str, &str); 4] = [
	(&["version https://git-lfs."], "a Git LFS pointer", "fetch the file with `git lfs pull`"),
	(&["/annex/objects/"], "a git-annex pointer", "fetch the file with `git annex get`"),
	(&["<!doctype html", "<html"], "a web page", "download the raw file, as CSV or JSON"),
	(&["<?xml"], "an XML document", "export the stakes as CSV or JSON"),
];

pub(crate) fn decode<'a>(
	bytes: &'a [u8],
	label: Option<&str>,
	warnings: &mut Vec<String>,
) -> Result<Cow<'a, str>, Error> {
	if let Some((_, kind)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
		return Err(Error::NotText(kind));
	}
	let named = |label: &str| {
		Encoding::for_label(label.as_bytes()).ok_or_else(|| Error::UnknownEncoding(quoted(label)))
	};
	let (marked, bytes) = match Encoding::for_bom(bytes) {
		Some((encoding, length)) => (Some(encoding), &bytes[length..]),
		None => (None, bytes),
	};
	let known = match marked.or(label.map(named).transpose()?) {
		None => unmarked_utf16(bytes)?,
		known => known,
	};
	if let Some(encoding) = known {
		let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
		return text.ok_or(Error::Misencoded(encoding.name()));
	}
	if let Ok(text) = std::str::from_utf8(bytes) {
		return Ok(text.into());
	}
	if is_mostly_utf8(bytes) {
		warnings.push("some bytes are not UTF-8, and were read as windows-1252".into());
		return Ok(mend_utf8(bytes).into());
	}
	let encoding = guess_code_page(bytes);
	warnings.push(format!(
		"the file is not UTF-8, and was read as {}: if names look wrong, give --encoding",
		encoding.name()
	));
	Ok(encoding.decode_without_bom_handling(bytes).0)
}

/// Refuses what a download leaves in place of the file. Its numbers could pass for stakes.
pub(crate) fn refuse_stand_in(text: &str) -> Result<(), Error> {
	let text = text.trim_start().as_bytes();
	let opens = |start: &&str| {
		text.get(..start.len()).is_some_and(|own| own.eq_ignore_ascii_case(start.as_bytes()))
	};
	match STAND_INS.iter().find(|(starts, ..)| starts.iter().any(opens)) {
		Some(&(_, kind, remedy)) => Err(Error::StandIn { kind, remedy }),
		None => Ok(()),
	}
}

/// Digits in UTF-16 have a zero in every other byte. Many zeros in both places mean binary data.
fn unmarked_utf16(bytes: &[u8]) -> Result<Option<&'static Encoding>, Error> {
	let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
	let zeros = |first: usize| sample.iter().skip(first).step_by(2).filter(|b| **b == 0).count();
	let (even, odd) = (zeros(0), zeros(1));
	if (even + odd) * 4 <= sample.len() {
		Ok(None)
	} else if odd > even * 8 {
		Ok(Some(UTF_16LE))
	} else if even > odd * 8 {
		Ok(Some(UTF_16BE))
	} else {
		Err(Error::NotText("binary data"))
	}
}

/// Double-byte code pages often form UTF-8 by chance, but seldom for a whole line.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
	let (mut sound, mut stray) = (0, 0);
	for chunk in bytes.utf8_chunks() {
		sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
		stray += chunk.invalid().len();
	}
	let lines = || bytes.split(|byte| *byte == b'\n').filter(|line| !line.is_ascii());
	let sound_lines = lines().filter(|line| std::str::from_utf8(line).is_ok()).count();
	sound_lines * 2 >= lines().count() || sound >= stray * 4
}

fn mend_utf8(bytes: &[u8]) -> String {
	let mut text = String::with_capacity(bytes.len());
	for chunk in bytes.utf8_chunks() {
		text.push_str(chunk.valid());
		text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
	}
	text
}

fn guess_code_page(bytes: &[u8]) -> &'static Encoding {
	let start = Encoding::ascii_valid_up_to(bytes).saturating_sub(16);
	let end = bytes.len().min(start + SAMPLE_BYTES);
	let mut detector = chardetng::EncodingDetector::new();
	detector.feed(&bytes[start..end], end == bytes.len());
	detector.guess(None, false)
}
