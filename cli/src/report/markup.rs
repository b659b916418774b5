//! HTML to which text can only be added escaped.

use super::chart::{Chart, Mark, Series};
use crate::output::Table;
use plotters::style::RGBColor;
use sortition_stake_file::printable;

#[derive(Default)]
pub struct Body(String);

impl Body {
	/// An element with whatever `fill` adds.
	pub fn element(
		&mut self,
		tag: &'static str,
		class: &'static str,
		fill: impl FnOnce(&mut Self),
	) {
		let class = if class.is_empty() { String::new() } else { format!(" class=\"{class}\"") };
		self.0 += &format!("<{tag}{class}>");
		fill(self);
		self.0 += &format!("</{tag}>\n");
	}

	pub fn text(&mut self, tag: &'static str, class: &'static str, text: &str) {
		self.element(tag, class, |body| body.0 += &escaped(text));
	}

	pub fn paragraphs(&mut self, class: &'static str, texts: &[String]) {
		texts.iter().for_each(|text| self.text("p", class, text));
	}

	pub fn table(&mut self, table: &Table) {
		self.0 += "<div class=\"scroll\"><table>\n";
		let rows = table.rows.iter().map(|cells| ("td", cells));
		for (tag, cells) in [("th", &table.header)].into_iter().chain(rows) {
			self.element("tr", "", |body| {
				for (column, cell) in cells.iter().enumerate() {
					body.text(tag, if column < table.word_columns { "words" } else { "" }, cell);
				}
			});
		}
		self.0 += "</table></div>\n";
	}

	/// A chart whose legend is text, and so wraps on a narrow screen.
	pub fn figure(&mut self, title: &'static str, caption: &str, Chart { svg, series }: &Chart) {
		self.0 += "<figure>\n";
		self.text("h3", "", title);
		self.0 += &format!("<div role=\"img\" aria-label=\"{title}\">{svg}</div>\n");
		self.0 += "<ul class=\"legend\">\n";
		for Series { name, colour: RGBColor(red, green, blue), mark, .. } in series {
			let class = match mark {
				Mark::Line => "line",
				Mark::Dashes => "dashes",
				Mark::Dots => "dots",
			};
			self.0 += &format!(
				"<li><i class=\"{class}\" style=\"color: rgb({red}, {green}, {blue})\"></i>{}</li>\n",
				escaped(name)
			);
		}
		self.0 += "</ul>\n";
		self.text("figcaption", "note", caption);
		self.0 += "</figure>\n";
	}

	pub fn into_page(self, title: &str) -> String {
		format!(
			"<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
			 <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
			 <title>{}</title>\n<style>\n{}</style>\n</head>\n<body>\n{}</body>\n</html>\n",
			escaped(title),
			include_str!("style.css"),
			self.0
		)
	}
}

fn escaped(text: &str) -> String {
	printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
