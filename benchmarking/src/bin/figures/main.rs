//! Redraws the three figures of the paper, arXiv 2409.10727, with Graded and the limit added,
//! and draws a fourth of capture stakes.
//!
//! It writes them to `docs/figures`, or to the folder given as its argument.

#[path = "../../../../cli/src/report/chart.rs"]
mod chart;
mod experiments;
mod legend;

use anyhow::{Context, Result};
use chart::{colour, Axis, Mark, Series, INK};
use experiments::{Zipf, CANDIDATES, SEATS};
use plotters::style::RGBColor;
use rayon::prelude::*;
use sortition_algorithms::{Algorithm, Error};
use std::path::PathBuf;

const EXPONENT: Axis = Axis { title: "Zipf exponent s", is_logarithmic: false };
const LAMBDA: Axis = Axis { title: "λ", is_logarithmic: true };
const LIMIT: f64 = SEATS as f64 / CANDIDATES as f64;

fn main() -> Result<()> {
	let default = || concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/figures").into();
	let folder = PathBuf::from(std::env::args_os().nth(1).unwrap_or_else(default));
	let write = |name: &str, svg: String| {
		let path = folder.join(name);
		std::fs::write(&path, svg).with_context(|| format!("cannot write {}", path.display()))?;
		println!("wrote {name}");
		anyhow::Ok(())
	};
	let lists = (0..=20).map(|tenths| Zipf::new(f64::from(tenths) / 10.0));
	let lists = lists.collect::<Result<Vec<Zipf>>>()?;
	write("largest-committee.svg", largest_committee(&lists)?)?;
	write("lambda-by-skew.svg", lambda_by_skew(&lists)?)?;
	write("capture-by-skew.svg", capture_by_skew(&lists)?)?;
	write("wrs-lambda-by-alpha.svg", wrs_lambda_by_alpha()?)
}

fn series(name: impl ToString, colour: RGBColor, mark: Mark, points: Vec<(f64, f64)>) -> Series {
	Series { name: name.to_string(), colour, mark, points }
}

fn largest_committee(lists: &[Zipf]) -> Result<String> {
	let points = |most: &dyn Fn(&Zipf) -> Result<u32, Error>| -> Result<Vec<(f64, f64)>, Error> {
		lists.iter().map(|list| Ok((list.exponent, f64::from(most(list)?)))).collect()
	};
	let line = |name: &str, algorithm: Algorithm| {
		let points = points(&|list| list.most_seats(algorithm));
		points.map(|points| series(name, colour(algorithm), Mark::Line, points))
	};
	let in_papers_range = points(&|list| Ok(list.most_seats_in_papers_crs_range()))?;
	let all = vec![
		line("rec, graded, plateau", Algorithm::Graded)?,
		line("stitch", Algorithm::Stitch)?,
		line("crs", Algorithm::Crs)?,
		series("crs, paper's range", INK, Mark::Dots, in_papers_range),
	];
	legend::figure(EXPONENT, Axis { title: "most seats", is_logarithmic: true }, all)
}

fn lambda_by_skew(lists: &[Zipf]) -> Result<String> {
	let mut all = vec![series("limit", INK, Mark::Dashes, vec![(0.0, LIMIT), (2.0, LIMIT)])];
	// CRS has one point, which the others would cover.
	for algorithm in
		[Algorithm::Stitch, Algorithm::Wrs, Algorithm::Rec, Algorithm::Graded, Algorithm::Crs]
	{
		let point = |list: &Zipf| match list.lambda(algorithm) {
			Err(Error::StakeTooLargeForStitch { .. } | Error::StakeTooSmallForCrs { .. }) => None,
			lambda => Some(lambda.map(|lambda| (list.exponent, lambda))),
		};
		let points = lists.par_iter().filter_map(point).collect::<Result<_, Error>>()?;
		all.push(series(algorithm, colour(algorithm), Mark::Line, points));
	}
	let best = against_skew(lists, Zipf::best_graded_lambda)?;
	all.push(series("graded, best spread", colour(Algorithm::Graded), Mark::Dashes, best));
	legend::figure(EXPONENT, LAMBDA, all)
}

fn capture_by_skew(lists: &[Zipf]) -> Result<String> {
	let mut all =
		vec![series("limit", INK, Mark::Dashes, against_skew(lists, Zipf::capture_limit)?)];
	for algorithm in [Algorithm::Rec, Algorithm::Graded, Algorithm::Plateau] {
		let points = against_skew(lists, |list| list.capture_stake(algorithm))?;
		all.push(series(algorithm, colour(algorithm), Mark::Line, points));
	}
	legend::figure(
		EXPONENT,
		Axis { title: "stake needed for a third, %", is_logarithmic: true },
		all,
	)
}

fn against_skew(
	lists: &[Zipf],
	figure: impl Fn(&Zipf) -> Result<f64, Error> + Sync,
) -> Result<Vec<(f64, f64)>, Error> {
	lists.par_iter().map(|list| Ok((list.exponent, figure(list)?))).collect()
}

fn wrs_lambda_by_alpha() -> Result<String> {
	let shades = [RGBColor(86, 180, 233), RGBColor(0, 158, 115), RGBColor(213, 94, 0)];
	let (mut all, mut graded) = (Vec::new(), Vec::new());
	for (exponent, shade) in [0.5, 1.0, 1.5].into_iter().zip(shades) {
		let list = Zipf::new(exponent)?;
		all.push(series(format!("wrs, s = {exponent}"), shade, Mark::Line, list.wrs_by_alpha()?));
		graded.push((format!("graded, s = {exponent}"), shade, list.lambda(Algorithm::Graded)?));
	}
	let alphas = || all.iter().flat_map(|one| &one.points).map(|(alpha, _)| *alpha);
	let ends = [alphas().fold(1.0, f64::min), alphas().fold(0.0, f64::max)];
	for (name, shade, lambda) in graded.into_iter().chain([("limit".into(), INK, LIMIT)]) {
		all.push(series(name, shade, Mark::Dashes, ends.map(|alpha| (alpha, lambda)).into()));
	}
	legend::figure(Axis { title: "α", is_logarithmic: true }, LAMBDA, all)
}
