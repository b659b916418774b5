//! Development chains, on which one node acts for every member.

mod algorithms;
mod clients;
mod database;
mod faults;
mod long_chain;
mod missing_answers;
mod run_script;
