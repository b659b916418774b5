//! How a WRS table gets from the offchain workers into the chain.
//!
//! Each worker builds the table for the frozen index and keeps it in [`local`] storage. Members
//! attest to its hash. Once more than two thirds of the vote agree, anyone may hand in the table
//! itself. Entropy is gathered only after that, or after the deadline, so nobody can weigh WRS's
//! committee against the fallback's.

pub mod local;
pub(crate) mod worker;

use crate::{Call, Config, DrawIndex, EpochIndex, Freeze, Hash32};
use frame_support::pallet_prelude::*;
use frame_system::pallet_prelude::BlockNumberFor;
use sortition_algorithms::{wrs::Table, Error, StakeIndex};
use sp_std::vec::Vec;

/// The most candidates for which WRS draws, since a draw reads them all in one block.
pub const MAX_CANDIDATES: u32 = 4_096;
/// The most seats that WRS fills, since a draw derives its guarantee in one block.
pub const MAX_SEATS: u32 = 100;

/// A table's SCALE encoding.
pub type EncodedTable = BoundedVec<u8, ConstU32<{ Table::MAX_ENCODED_LEN }>>;

/// The signature type of the runtime's attestor.
pub type SignatureOf<T> = <<T as Config>::Attestor as TableAttestor<T>>::Signature;

/// The wait for a WRS table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct AwaitedTable<BlockNumber> {
	/// What is fixed.
	pub freeze: Freeze<BlockNumber>,
	/// The hash of all that the table depends on.
	pub inputs: Hash32,
	/// The first block in which the table is too late.
	pub deadline: BlockNumber,
	/// The hash that more than two thirds of the vote attested to.
	pub approved: Option<Hash32>,
}

/// The table that the chain holds. It serves every draw with the same inputs.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, MaxEncodedLen, TypeInfo)]
pub struct AdoptedTable {
	/// The hash of the stakes, the number of seats and α.
	pub inputs: Hash32,
	/// The table.
	pub table: EncodedTable,
}

/// A member's word that a table is the right one.
#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct Attestation<AccountId> {
	/// The draw that awaits the table.
	pub draw: DrawIndex,
	/// The epoch in which the member sits. The attestation is void in any other.
	pub epoch: EpochIndex,
	/// Who attests.
	pub member: AccountId,
	/// The table's hash.
	pub table: Hash32,
}

impl<AccountId: Encode> Attestation<AccountId> {
	/// What the member signs. It names the chain and the inputs, so it is void on any other
	/// chain, and on a fork with other stakes.
	pub fn payload<T: Config>(&self, inputs: &Hash32) -> Vec<u8> {
		let genesis = frame_system::BlockHash::<T>::get(BlockNumberFor::<T>::zero());
		(b"sortition/wrs/attest/v1", genesis, inputs, self).encode()
	}
}

/// The keys with which members attest, and the way from a worker to the transaction pool.
pub trait TableAttestor<T: Config> {
	/// Whether attestations can be made at all.
	const AVAILABLE: bool = true;

	/// A signature.
	type Signature: Parameter;

	/// Whether `member`, who sits now, signed `payload`.
	fn verify(member: &T::AccountId, payload: &[u8], signature: &Self::Signature) -> bool;

	/// Signs `payload` as `member`, if this node has its key. Only a worker calls this.
	fn sign(member: &T::AccountId, payload: &[u8]) -> Option<Self::Signature>;

	/// Those of the sitting `members` that this node may be able to sign for. Only a worker calls
	/// this, to spare itself a call of [`Self::sign`] for each of the others.
	fn signers(members: Vec<T::AccountId>) -> Vec<T::AccountId> {
		members
	}

	/// Sends `call` as an authorized transaction, and says whether the pool took it.
	fn submit(call: Call<T>) -> bool;
}

/// For a runtime that does without WRS.
impl<T: Config> TableAttestor<T> for () {
	const AVAILABLE: bool = false;

	type Signature = ();

	fn verify(_: &T::AccountId, _: &[u8], _: &()) -> bool {
		false
	}

	fn sign(_: &T::AccountId, _: &[u8]) -> Option<()> {
		None
	}

	fn submit(_: Call<T>) -> bool {
		false
	}
}

/// The hash of all that a table depends on. Who holds the stakes is not part of that.
pub(crate) fn inputs_hash<BlockNumber>(
	index: &impl StakeIndex,
	freeze: &Freeze<BlockNumber>,
) -> Result<Hash32, Error> {
	let stakes = index.stakes_from(0)?;
	let inputs = (b"sortition/wrs/inputs/v1", freeze.seats(), freeze.parameters.alpha, stakes);
	Ok(inputs.using_encoded(sp_io::hashing::blake2_256))
}
