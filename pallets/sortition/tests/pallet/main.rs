//! The pallet through its public interface, in a mock runtime.

mod chain;
mod corruption;
mod cycle;
mod draws;
mod events;
mod genesis;
mod incentives;
mod large_committees;
mod least_budget;
mod mock;
mod random_walk;
mod staking;
mod upgrades;
mod views;
mod wrs;
