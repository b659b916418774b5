//! Where a report goes.

use anyhow::{ensure, Context, Result};
use std::path::Path;

/// A path that is checked before the slow work begins.
pub struct Destination<'a>(&'a Path);

impl<'a> Destination<'a> {
	pub fn new(path: &'a Path) -> Result<Self> {
		// This also keeps `--report stakes.csv`, an easy slip, from overwriting the stakes.
		let is_html =
			|end: &std::ffi::OsStr| ["html", "htm"].iter().any(|e| end.eq_ignore_ascii_case(e));
		ensure!(
			path.extension().is_some_and(is_html),
			"{} is not a page's name: give --report one that ends in .html",
			path.display()
		);
		let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
		ensure!(
			folder.is_none_or(Path::is_dir),
			"the folder of {} does not exist: create it, or give --report another path",
			path.display()
		);
		Ok(Self(path))
	}

	pub fn write(self, page: &str) -> Result<()> {
		std::fs::write(self.0, page).with_context(|| format!("cannot write {}", self.0.display()))
	}
}
