//! Line and scatter charts as SVG.

use plotters::{
	coord::ranged1d::{DefaultFormatting, KeyPointHint},
	prelude::*,
};
use sortition_algorithms::Algorithm;
use std::ops::Range;

/// About the width of a phone, so that the labels are not scaled down there.
pub const SIZE: (u32, u32) = (460, 340);
pub const FONT: (&str, u32) = ("sans-serif", 17);
pub const INK: RGBColor = RGBColor(60, 60, 60);

/// From Okabe and Ito's palette, which colour-blind readers can tell apart.
pub fn colour(algorithm: Algorithm) -> RGBColor {
	match algorithm {
		Algorithm::Stitch => RGBColor(230, 159, 0),
		Algorithm::Crs => RGBColor(204, 121, 167),
		Algorithm::Wrs => RGBColor(0, 158, 115),
		Algorithm::Rec => RGBColor(213, 94, 0),
		Algorithm::Graded => RGBColor(0, 114, 178),
		Algorithm::Plateau => RGBColor(86, 180, 233),
		_ => INK,
	}
}

pub struct Series {
	pub name: String,
	pub colour: RGBColor,
	pub mark: Mark,
	pub points: Vec<(f64, f64)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
	Line,
	Dashes,
	Dots,
}

/// A plot, and the series that it shows.
pub struct Chart {
	pub svg: String,
	pub series: Vec<Series>,
}

/// An axis and its title. A logarithmic one leaves out points at zero.
#[derive(Clone, Copy)]
pub struct Axis {
	pub title: &'static str,
	pub is_logarithmic: bool,
}

/// An axis fitted to its values.
struct Scale {
	is_logarithmic: bool,
	low: f64,
	high: f64,
}

impl Scale {
	fn new(axis: Axis, values: impl Iterator<Item = f64>) -> Self {
		let bounds = values.fold(None, |bounds: Option<(f64, f64)>, value| {
			Some(bounds.map_or((value, value), |(low, high)| (low.min(value), high.max(value))))
		});
		let (low, high) = bounds.unwrap_or((0.1, 1.0));
		let (low, high) = if axis.is_logarithmic {
			let padding = (high / low).powf(0.03).max(if high < low * 3.0 { 1.7 } else { 1.0 });
			(low / padding, high * padding)
		} else {
			(0.0, if high > 0.0 { high * 1.03 } else { 1.0 })
		};
		Self { is_logarithmic: axis.is_logarithmic, low, high }
	}
}

impl Ranged for Scale {
	type FormatOption = DefaultFormatting;
	type ValueType = f64;

	fn map(&self, value: &f64, (start, end): (i32, i32)) -> i32 {
		let place = |value: f64| if self.is_logarithmic { value.ln() } else { value };
		let along = (place(*value) - place(self.low)) / (place(self.high) - place(self.low));
		start + (along * f64::from(end - start)).round() as i32
	}

	/// Round numbers: 1, 2 and 5 times the powers of ten, thinned out to at most nine.
	fn key_points<Hint: KeyPointHint>(&self, _: Hint) -> Vec<f64> {
		const MOST: usize = 9;
		let round_numbers = |leading: &'static [f64], decades_apart: usize| {
			let decades = (-60..10).step_by(decades_apart);
			decades.flat_map(move |decade| leading.iter().map(move |n| n * 10_f64.powi(decade)))
		};
		if !self.is_logarithmic {
			let mut steps = round_numbers(&[1.0, 2.0, 5.0], 1);
			let step = steps.find(|step| self.high / step < MOST as f64).unwrap_or(self.high);
			return (0..=(self.high / step) as u32).map(|count| f64::from(count) * step).collect();
		}
		let densest_first: [(&[f64], usize); 4] =
			[(&[1.0, 2.0, 5.0], 1), (&[1.0], 1), (&[1.0], 2), (&[1.0], 5)];
		let mut choices = densest_first.into_iter().map(|(leading, apart)| {
			round_numbers(leading, apart).filter(|tick| self.range().contains(tick)).collect()
		});
		choices.find(|ticks: &Vec<f64>| ticks.len() <= MOST).unwrap_or_default()
	}

	fn range(&self) -> Range<f64> {
		self.low..self.high
	}
}

fn tick_label(value: &f64) -> String {
	let rounded: f64 = format!("{value:.2e}").parse().unwrap_or(*value);
	if rounded != 0.0 && rounded < 1e-4 {
		format!("{rounded:e}")
	} else {
		rounded.to_string()
	}
}

/// Draws the series that have points, the first at the back.
pub fn draw(x: Axis, y: Axis, mut series: Vec<Series>) -> anyhow::Result<Chart> {
	let fits = |axis: Axis, value: f64| value > 0.0 || !axis.is_logarithmic;
	for one in &mut series {
		one.points.retain(|point| fits(x, point.0) && fits(y, point.1));
	}
	series.retain(|one| !one.points.is_empty());
	let points = || series.iter().flat_map(|one| &one.points);
	let scales = (Scale::new(x, points().map(|p| p.0)), Scale::new(y, points().map(|p| p.1)));

	let mut svg = String::new();
	let page = SVGBackend::with_string(&mut svg, SIZE).into_drawing_area();
	page.fill(&WHITE)?;
	let mut chart = ChartBuilder::on(&page)
		.margin(8)
		.margin_right(18)
		.x_label_area_size(46)
		.y_label_area_size(70)
		.build_cartesian_2d(scales.0, scales.1)?;
	chart
		.configure_mesh()
		.light_line_style(TRANSPARENT)
		.bold_line_style(INK.mix(0.12))
		.axis_style(INK)
		.label_style(FONT.into_font().color(&INK))
		.x_label_formatter(&tick_label)
		.y_label_formatter(&tick_label)
		.x_desc(x.title)
		.y_desc(y.title)
		.draw()?;

	for Series { colour, mark, points, .. } in &series {
		let (stroke, points) = (colour.stroke_width(2), points.iter().copied());
		if *mark == Mark::Dashes {
			chart.draw_series(DashedLineSeries::new(points, 7, 5, stroke))?;
			continue;
		}
		if *mark == Mark::Line {
			chart.draw_series(LineSeries::new(points.clone(), stroke))?;
		}
		chart.draw_series(points.map(|point| Circle::new(point, 3, colour.filled())))?;
	}
	page.present()?;
	drop((chart, page));
	Ok(Chart { svg, series })
}
