//! An analysis in words and tables, which the terminal and the report share.

mod advice;
mod comparison;
mod split;
mod verdict;

pub use advice::{advice, choices, no_seats_suffice, CHOICES_LEGEND};
pub use comparison::{baseline_notes, baselines, comparison, heading, notes, size, LEGEND};
pub use split::{exposures, forfeits, splitting};
pub use verdict::Verdict;
