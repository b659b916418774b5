//! A relay parent, and the proof of its state that a collator hands in.

use codec::Encode;
use cumulus_primitives_core::{
	relay_chain::well_known_keys::CURRENT_BLOCK_RANDOMNESS, PersistedValidationData,
};
use cumulus_primitives_parachain_inherent::ParachainInherentData;
use cumulus_test_relay_sproof_builder::RelayStateSproofBuilder;
use sortition_parachain::{genesis::PARA_ID, Header};
use sp_trie::StorageProof;

/// What a proof has under the key of the relay parent's randomness.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Randomness {
	/// The relay parent's own VRF output.
	Own,
	/// The output of an earlier relay block, which a block without one repeats.
	Of(u32),
	/// The relay parent has an output, and the collator has left it out.
	Omitted,
	/// The proof shows that the key is not in the state.
	Absent,
	/// The state holds `None`.
	Null,
	/// The state holds something of another type.
	Garbled,
}

#[derive(Clone, Copy, Debug)]
pub struct Relay {
	/// It is also the slot, here and on the parachain.
	pub number: u32,
	pub randomness: Randomness,
	pub max_head_data_size: u32,
}

/// The VRF output of the relay block with this number.
pub fn output(number: u32) -> [u8; 32] {
	(b"relay block", number).using_encoded(sp_io::hashing::blake2_256)
}

impl Relay {
	/// For a block on `parent`, which the relay chain has included.
	pub fn inherent(self, parent: &Header) -> ParachainInherentData {
		let own = output(self.number);
		let value = match self.randomness {
			Randomness::Own | Randomness::Omitted => Some(Some(own).encode()),
			Randomness::Of(earlier) => Some(Some(output(earlier)).encode()),
			Randomness::Absent => None,
			Randomness::Null => Some(None::<[u8; 32]>.encode()),
			Randomness::Garbled => Some(vec![7; 5]),
		};
		let mut state = RelayStateSproofBuilder {
			para_id: PARA_ID.into(),
			current_slot: u64::from(self.number).into(),
			included_para_head: Some(parent.encode().into()),
			additional_key_values: Vec::from_iter(
				value.map(|value| (CURRENT_BLOCK_RANDOMNESS.to_vec(), value)),
			),
			num_authorities: 0,
			..Default::default()
		};
		state.host_config.max_head_data_size = self.max_head_data_size;
		let (root, proof) = state.into_state_root_and_proof();
		let is_shown =
			|node: &Vec<u8>| self.randomness != Randomness::Omitted || !node.ends_with(&own);
		ParachainInherentData {
			validation_data: PersistedValidationData {
				parent_head: parent.encode().into(),
				relay_parent_number: self.number,
				relay_parent_storage_root: root,
				max_pov_size: 10 << 20,
			},
			relay_chain_state: StorageProof::new(proof.into_iter_nodes().filter(is_shown)),
			downward_messages: Vec::new(),
			horizontal_messages: Default::default(),
			relay_parent_descendants: Vec::new(),
			collator_peer_id: None,
		}
	}
}
