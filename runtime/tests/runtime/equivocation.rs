//! Real proofs of equivocation, and what they cost the offender.

use crate::chain::*;
use codec::Encode;
use frame_support::{storage::unhashed, traits::KeyOwnerProofSystem, StorageHasher, Twox64Concat};
use sortition_consensus::SeatProof;
use sp_consensus_babe::digests::CompatibleDigestItem;
use sp_consensus_grandpa::{localized_payload, Equivocation};
use sp_core::Pair;
use sp_runtime::{traits::Header as _, Digest, DigestItem};

/// Everyone sits, so each vote is the stake in hundredths.
const TOKENS: [Balance; 5] = [5, 10, 15, 30, 40];

pub fn with_five_members(test: impl FnOnce()) {
	with_chain(Parameters::new(5, 2, UNIT), &TOKENS, test);
}

fn ownership(validator: u8) -> SeatProof {
	Seats::prove((sp_consensus_babe::KEY_TYPE, keys(validator).babe)).unwrap()
}

/// Two sealed headers for the current slot.
pub fn two_blocks(validator: u8) -> pallet_babe::Call<Runtime> {
	let slot = Babe::current_slot();
	let header = |number| {
		let digest = Digest { logs: vec![pre_digest(*slot, Some(validator))] };
		let mut header = Header::new(number, Hash::zero(), Hash::zero(), Hash::zero(), digest);
		let seal = babe_pair(validator).sign(header.hash().as_ref());
		header.digest.push(DigestItem::babe_seal(seal.into()));
		header
	};
	let (offender, first_header, second_header) = (keys(validator).babe, header(1), header(2));
	let proof =
		sp_consensus_babe::EquivocationProof { offender, slot, first_header, second_header };
	pallet_babe::Call::report_equivocation_unsigned {
		equivocation_proof: Box::new(proof),
		key_owner_proof: ownership(validator),
	}
}

/// Two signed prevotes for one round of the current set.
pub fn two_votes(validator: u8) -> pallet_grandpa::Call<Runtime> {
	let key = (sp_consensus_grandpa::KEY_TYPE, keys(validator).grandpa);
	two_votes_in(validator, Grandpa::current_set_id(), 1, Seats::prove(key).unwrap())
}

/// Two prevotes that are signed with `validator`'s key, whatever the report claims of them.
pub fn two_votes_in(
	validator: u8,
	set_id: u64,
	round_number: u64,
	key_owner_proof: SeatProof,
) -> pallet_grandpa::Call<Runtime> {
	let vote = |byte| {
		let prevote = finality_grandpa::Prevote::new(Hash::repeat_byte(byte), 1);
		let payload = localized_payload(
			round_number,
			set_id,
			&finality_grandpa::Message::Prevote(prevote.clone()),
		);
		(prevote, grandpa_pair(validator).sign(&payload).into())
	};
	let identity = keys(validator).grandpa;
	let votes =
		finality_grandpa::Equivocation { round_number, identity, first: vote(1), second: vote(2) };
	let proof = sp_consensus_grandpa::EquivocationProof::new(set_id, Equivocation::Prevote(votes));
	pallet_grandpa::Call::report_equivocation {
		equivocation_proof: Box::new(proof),
		key_owner_proof,
	}
}

#[test]
fn two_blocks_in_a_slot_cost_stake_by_weight_and_the_index_follows() {
	with_five_members(|| {
		let issuance = Balances::total_issuance();
		let report = UncheckedExtrinsic::new_bare(two_blocks(2).into());
		assert_eq!(next_block_with(vec![report]), [Ok(())]);
		// A tenth of the vote: (3 × 0.1)² is 9%. By heads it would be 36%.
		assert_eq!(held(2), 91 * UNIT / 10);
		assert_eq!(Balances::total_issuance(), issuance + BLOCK_REWARD - 9 * UNIT / 10);
		assert_eq!(status(2), Status::Paused(PauseReason::Slashed));

		assert_ok!(send(2, pallet_sortition::Call::resume {}));
		run_to_epoch(3);
		assert_eq!(committee().members[1].stake, 91 * UNIT / 10);
	});
}

#[test]
fn each_further_offender_raises_the_price_for_all_and_a_third_loses_everything() {
	with_five_members(|| {
		run_to_epoch(2);
		assert_ok!(send(9, two_votes(1)));
		assert_eq!(held(1), 5 * UNIT * 9_775 / 10_000);
		assert_ok!(send(9, two_votes(3)));
		assert_eq!((held(1), held(3)), (5 * UNIT * 64 / 100, 15 * UNIT * 64 / 100));
		assert_ok!(send(9, two_votes(4)));
		assert_eq!([1, 2, 3, 4].map(held), [0, 10 * UNIT, 0, 0]);
	});
}

#[test]
fn a_member_pays_once_per_session() {
	with_five_members(|| {
		assert_ok!(send(9, two_votes(2)));
		let duplicate = pallet_grandpa::Error::<Runtime>::DuplicateOffenceReport;
		assert_eq!(send(9, two_votes(2)), Err(duplicate.into()));
		assert_eq!(held(2), 91 * UNIT / 10);
	});
}

#[test]
fn one_proof_cannot_be_charged_again_under_another_session() {
	with_five_members(|| {
		// The genesis committee sits in sessions 0 and 1.
		let report = two_votes(2);
		assert_ok!(send(9, report.clone()));
		next_epoch();
		let pallet_grandpa::Call::report_equivocation { equivocation_proof, .. } = report else {
			unreachable!()
		};
		let key_owner_proof = ownership(2);
		let replay =
			pallet_grandpa::Call::report_equivocation { equivocation_proof, key_owner_proof };
		let invalid = pallet_grandpa::Error::<Runtime>::InvalidEquivocationProof;
		assert_eq!((send(9, replay), held(2)), (Err(invalid.into()), 91 * UNIT / 10));
	});
}

#[test]
fn leaving_and_purging_keys_is_no_escape_while_the_stake_is_held() {
	with_five_members(|| {
		run_to_epoch(2);
		let (timely, late) = (two_votes(5), two_votes(4));
		assert_ok!(send(5, pallet_sortition::Call::leave {}));
		assert_ok!(send(5, pallet_session::Call::purge_keys {}));
		run_to_epoch(2 + 3);
		assert!(send(5, pallet_sortition::Call::withdraw {}).is_err());
		assert_ok!(send(9, timely));
		assert_eq!(held(5), 0);

		next_epoch();
		let expired = pallet_grandpa::Error::<Runtime>::InvalidKeyOwnershipProof;
		assert_eq!(send(9, late), Err(expired.into()));
	});
}

#[test]
fn ownership_is_proven_only_for_a_sitting_key_and_the_true_size() {
	with_five_members(|| {
		let key = |validator| (sp_consensus_babe::KEY_TYPE, keys(validator).babe);
		assert_eq!(Seats::prove(key(9)), None);
		assert_eq!(Seats::check_proof(key(1), ownership(1)).unwrap().account, account(1));
		assert_eq!(
			Seats::check_proof(key(1), SeatProof { validator_count: 1, ..ownership(1) }),
			None
		);
		assert_eq!(Seats::check_proof(key(1), SeatProof { session: 1, ..ownership(1) }), None);
	});
}

#[test]
fn an_offence_from_before_an_upgrade_added_a_key_is_punished() {
	with_five_members(|| {
		let report = two_votes(2);
		// What the first release would have recorded, with only GRANDPA's key.
		let item = |name: &str| frame_support::storage::storage_prefix(b"Seats", name.as_bytes());
		_ = unhashed::clear_prefix(&item("KeyDirectories"), None, None);
		let hash = |n| {
			(sp_consensus_grandpa::KEY_TYPE, grandpa_pair(n).public().0.as_slice())
				.using_encoded(sp_io::hashing::blake2_256)
		};
		let owners: Vec<([u8; 32], AccountId)> = (1..=5).map(|n| (hash(n), account(n))).collect();
		unhashed::put(
			&[&item("KeyOwners")[..], &Twox64Concat::hash(&0_u32.encode())].concat(),
			&owners,
		);

		assert_ok!(send(9, report));
		assert_eq!(held(2), 91 * UNIT / 10);
	});
}

#[test]
fn the_weight_of_a_report_covers_our_part_beside_the_check_of_its_signatures() {
	use frame_support::dispatch::GetDispatchInfo;
	with_five_members(|| {
		let signatures = 250 * frame_support::weights::constants::WEIGHT_REF_TIME_PER_MICROS;
		for report in [RuntimeCall::from(two_votes(1)), two_blocks(1).into()] {
			let charged = report.get_dispatch_info().call_weight.ref_time();
			assert!(charged >= Seats::report_weight().ref_time() + signatures, "{charged}");
		}
	});
}
