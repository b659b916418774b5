//! Development chains, on which one node acts for every member.

mod algorithms;
mod clients;
mod faults;
mod missing_answers;
mod run_script;
