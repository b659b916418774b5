//! The pallet in a mock runtime.

mod calls;
mod chain;
mod histories;
mod leaving;
mod mock;
mod model;
mod pay;
mod slashes;
