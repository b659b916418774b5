//! A development chain, on which one node acts for every member.
//!
//! Its secret keys are public knowledge, so nothing here is fit for a chain that holds value.

mod finaliser;
mod flags;
mod keys;

pub use finaliser::Finaliser;
pub use flags::Flags;
pub use keys::load_keys;
