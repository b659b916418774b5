//! An analysis in words and tables, which the terminal and the report share.

mod advice;
mod comparison;
mod split;

pub use advice::{advice, choices, no_seats_suffice};
pub use comparison::{comparison, heading, notes, size, LEGEND};
pub use split::{exposures, forfeits, splitting};
