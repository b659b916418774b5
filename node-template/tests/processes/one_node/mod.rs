//! Development chains, on which one node acts for every member, and the example parachain.

mod algorithms;
mod clients;
mod database;
mod faults;
mod long_chain;
mod missing_answers;
mod parachain;
mod run_script;
