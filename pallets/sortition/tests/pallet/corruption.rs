//! Storage that contradicts itself. A test stops at once, and a chain logs it and goes on.

use crate::chain::*;
use frame_support::storage::{storage_prefix, unhashed};

fn erase(item: &str) {
	_ = unhashed::clear_prefix(&storage_prefix(b"Sortition", item.as_bytes()), None, None);
}

/// Runs `test` from the freeze in block 1, without the checks that would refuse its state.
fn unchecked(test: impl FnOnce()) {
	start(Parameters::new(2, 1, 1), &[100, 200, 300]).execute_with(|| {
		next_block();
		test();
	});
}

#[test]
fn a_draw_from_an_index_that_lacks_a_page_fails_by_name_and_the_committee_stays() {
	unchecked(|| {
		erase("IndexLeaves");
		(1..EPOCH).for_each(|_| _ = next_block_unchecked());
		let error = sortition_algorithms::Error::CorruptIndex;
		assert_event(Event::DrawFailed { draw: 1, error });
		assert_event(Event::CommitteeKept { epoch: 2, reason: KeptBecause::DrawFailed });
	});
}

#[test]
fn a_call_that_needs_a_missing_page_says_so() {
	unchecked(|| {
		assert_ok!(Sortition::set_min_stake(root(), 150));
		erase("IndexLeaves");
		assert_noop!(Sortition::suspend(&3, PauseReason::Silent), Error::IndexCorrupt);
	});
}

#[test]
#[cfg(debug_assertions)]
#[should_panic(expected = "Defensive failure")]
fn a_corrupt_index_does_not_pass_for_an_account_without_a_stake() {
	unchecked(|| {
		erase("IndexLeaves");
		Sortition::candidate(2);
	});
}

#[test]
#[cfg(debug_assertions)]
#[should_panic(expected = "Defensive failure")]
fn missing_members_do_not_pass_for_an_empty_committee() {
	unchecked(|| {
		erase("Members");
		Sortition::current();
	});
}
