//! Progress on standard error: a bar on a terminal, and an occasional line in a log.

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::{
	io::{self, IsTerminal, Write},
	sync::mpsc::{self, RecvTimeoutError, Sender},
	thread::{self, JoinHandle},
	time::Duration,
};

const TICK: Duration = Duration::from_millis(200);
const LOG_PERIOD: Duration = Duration::from_secs(4);

/// Shows nothing for quick work, and ends when it is dropped.
pub struct Progress {
	bar: ProgressBar,
	ticker: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Progress {
	/// For work of unknown length.
	pub fn spinner(label: &'static str) -> Self {
		Self::start(label, None, "{spinner} {msg} ({elapsed})")
	}

	pub fn bar(label: &'static str, steps: u64) -> Self {
		Self::start(label, Some(steps), "{msg} {bar:40} {percent}% ({eta} left)")
	}

	pub fn advance(&self, steps: u64) {
		self.bar.inc(steps);
	}

	fn start(label: &'static str, steps: Option<u64>, template: &str) -> Self {
		let style = ProgressStyle::with_template(template).expect("the templates are fixed; qed");
		let bar = ProgressBar::with_draw_target(steps, ProgressDrawTarget::hidden())
			.with_style(style)
			.with_message(label);
		let (stop, stopped) = mpsc::channel();
		let shown = bar.clone();
		let ticker = thread::spawn(move || {
			let is_terminal = io::stderr().is_terminal();
			let period = if is_terminal { TICK } else { LOG_PERIOD };
			while stopped.recv_timeout(period) == Err(RecvTimeoutError::Timeout) {
				if !is_terminal {
					log(&shown);
					continue;
				}
				if shown.is_hidden() {
					shown.set_draw_target(ProgressDrawTarget::stderr());
				}
				shown.tick();
			}
			shown.finish_and_clear();
		});
		Self { bar, ticker: Some((stop, ticker)) }
	}
}

fn log(bar: &ProgressBar) {
	let state = match bar.length() {
		Some(steps) => format!("{}%", bar.position() * 100 / steps.max(1)),
		None => format!("{} s", bar.elapsed().as_secs()),
	};
	let _ = writeln!(io::stderr(), "{}: {state}", bar.message());
}

impl Drop for Progress {
	/// Waits for the bar to be cleared, so that it cannot erase what is printed next.
	fn drop(&mut self) {
		if let Some((stop, ticker)) = self.ticker.take() {
			drop(stop);
			let _ = ticker.join();
		}
	}
}
