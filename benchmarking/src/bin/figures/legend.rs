//! Puts a legend beside a chart. The report has its legends in HTML, which a figure cannot.

use crate::chart::{self, Axis, Chart, Mark, Series, FONT, INK, SIZE};
use anyhow::Result;
use plotters::{element::DashedPathElement, prelude::*};

const WIDTH: u32 = 190;

/// The chart of `series` and its legend, as one SVG.
pub fn figure(x: Axis, y: Axis, series: Vec<Series>) -> Result<String> {
	let Chart { svg: plot, series } = chart::draw(x, y, series)?;
	let mut svg = String::new();
	let page = SVGBackend::with_string(&mut svg, (SIZE.0 + WIDTH, SIZE.1)).into_drawing_area();
	page.fill(&WHITE)?;
	let (_, legend) = page.split_horizontally(SIZE.0);
	for (Series { name, colour, mark, .. }, top) in series.iter().zip((24..).step_by(24)) {
		let (stroke, key) = (colour.stroke_width(2), [(4, top), (30, top)]);
		match mark {
			Mark::Dashes => legend.draw(&DashedPathElement::new(key, 6, 4, stroke))?,
			Mark::Line => legend.draw(&PathElement::new(key, stroke))?,
			Mark::Dots => {}
		}
		if *mark != Mark::Dashes {
			legend.draw(&Circle::new((17, top), 3, colour.filled()))?;
		}
		legend.draw(&Text::new(name.as_str(), (38, top - 6), FONT.into_font().color(&INK)))?;
	}
	page.present()?;
	drop((legend, page));
	Ok(svg.replace("</svg>", &format!("{plot}</svg>")))
}
