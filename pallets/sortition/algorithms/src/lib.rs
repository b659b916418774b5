//! Fair committee selection in integers, with guarantees that hold for every seed.
//!
//! A [`Lottery`] picks a fixed number of distinct members from a [`StakeIndex`] and gives each a
//! vote. Every candidate's expected vote equals its share of the stake, and the lottery's
//! [`Guarantee`] bounds what any seed can hand to an adversary.
//!
//! ```
//! use sortition_algorithms::{Algorithm, Lottery, Rules, Share, SliceIndex, TOTAL_WEIGHT};
//!
//! let index = SliceIndex::new(vec![("ann", 50), ("bo", 30), ("cy", 15), ("di", 5)])?;
//! let lottery = Lottery::new(&index, &Rules::new(Algorithm::Graded, 2))?;
//!
//! let committee = lottery.draw(&[7; 32])?;
//! assert_eq!(committee.iter().map(|seat| seat.weight).sum::<u64>(), TOTAL_WEIGHT);
//!
//! let top_seat = lottery.guarantee()?.top_seat;
//! for seat in committee {
//!     assert!(Share::floor(seat.weight.into(), TOTAL_WEIGHT.into())? <= top_seat);
//! }
//! # Ok::<(), sortition_algorithms::Error>(())
//! ```
//!
//! [`Algorithm`] lists the ways to draw, and [`capture_limit`] says how well any fair one can do.
//!
//! The crate is `no_std`, uses no floats and does not panic. The same stakes and seed give the
//! same committee in every release.

#![cfg_attr(not(feature = "std"), no_std)]
#![forbid(unsafe_code)]
#![cfg_attr(
	not(test),
	deny(
		clippy::arithmetic_side_effects,
		clippy::expect_used,
		clippy::float_arithmetic,
		clippy::indexing_slicing,
		clippy::panic,
		clippy::unwrap_used
	)
)]

extern crate alloc;

mod arithmetic;
mod crs;
mod dropping;
mod error;
mod graded;
mod guarantee;
mod index;
mod limit;
mod lottery;
mod plateau;
mod random;
mod rec;
mod rules;
mod seats;
mod seed;
mod share;
mod stitch;
pub mod wrs;

pub use arithmetic::U256;
pub use dropping::Remainder;
pub use error::Error;
pub use guarantee::{Capture, Guarantee};
pub use index::{AtLeast, Located, SliceIndex, StakeIndex};
pub use limit::capture_limit;
pub use lottery::Lottery;
pub use plateau::max_plateau_look_ups;
pub use random::{RandomSource, Stream};
pub use rules::{Algorithm, Rules, Spread, MAX_SEATS};
pub use seats::{seats_by_stake, Seat, TOTAL_WEIGHT};
pub use seed::{seed_from_entropy, seed_from_text, Seed};
pub use share::Share;
