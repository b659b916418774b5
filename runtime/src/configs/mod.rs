//! Each pallet's configuration.

mod accounts;
mod committee;
mod signers;
mod way_out;

pub use committee::{SessionKeys, BABE_GENESIS_EPOCH_CONFIG};
pub use signers::ProxyType;
