//! What a runtime provides for the benchmarks.

/// Prepares other pallets for this one's benchmarks.
pub trait BenchmarkHelper<AccountId> {
	/// Makes `Config::Eligibility` accept `who`.
	fn make_eligible(_who: &AccountId) {}
	/// Seats `members` wherever `Config::Attestor` looks, and lets it sign for the last.
	fn seat(_members: &[AccountId]) {}
	/// Makes `Config::Randomness` give an output.
	fn provide_randomness() {}
}

impl<AccountId> BenchmarkHelper<AccountId> for () {}
