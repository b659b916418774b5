//! Each pallet's configuration.

mod accounts;
mod committee;

pub use accounts::ProxyType;
pub use committee::{SessionKeys, BABE_GENESIS_EPOCH_CONFIG};
