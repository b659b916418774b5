//! Acting for another account, with others, or several times at once.

use crate::{Balances, OriginCaller, Runtime, RuntimeCall, RuntimeEvent, System, UNIT};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use frame_support::traits::{ConstU128, ConstU32, InstanceFilter};
use scale_info::TypeInfo;
use sp_runtime::traits::BlakeTwo256;

/// What a proxy may do for an account.
#[derive(
	Clone,
	Copy,
	Debug,
	Default,
	PartialEq,
	Eq,
	PartialOrd,
	Ord,
	Encode,
	Decode,
	DecodeWithMemTracking,
	MaxEncodedLen,
	TypeInfo,
)]
pub enum ProxyType {
	/// Anything.
	#[default]
	Any,
	/// Set and purge session keys, pause and resume. The funds can stay in a cold account.
	Operator,
	/// Delegate, undelegate, withdraw, claim and compound. It cannot move the funds, but it can put
	/// them behind a candidate that gets them slashed.
	Delegator,
}

impl InstanceFilter<RuntimeCall> for ProxyType {
	fn filter(&self, call: &RuntimeCall) -> bool {
		use pallet_sortition::Call::{pause, resume};
		use pallet_utility::Call::{batch, batch_all, force_batch};
		use sortition_delegation::Call::{set_commission, set_open};
		match (self, call) {
			(Self::Any, _) => true,
			// Each call of a batch is filtered in its turn.
			(_, RuntimeCall::Utility(batch { .. } | batch_all { .. } | force_batch { .. })) => true,
			(Self::Operator, RuntimeCall::Session(_)) => true,
			(Self::Operator, RuntimeCall::Sortition(pause {} | resume {})) => true,
			(Self::Delegator, RuntimeCall::Delegation(call)) => {
				!matches!(call, set_commission { .. } | set_open { .. })
			}
			_ => false,
		}
	}

	fn is_superset(&self, other: &Self) -> bool {
		*self == Self::Any || self == other
	}
}

impl pallet_proxy::Config for Runtime {
	type RuntimeEvent = RuntimeEvent;
	type RuntimeCall = RuntimeCall;
	type Currency = Balances;
	type ProxyType = ProxyType;
	type ProxyDepositBase = ConstU128<{ UNIT / 10 }>;
	type ProxyDepositFactor = ConstU128<{ UNIT / 100 }>;
	type AnnouncementDepositBase = ConstU128<{ UNIT / 10 }>;
	type AnnouncementDepositFactor = ConstU128<{ UNIT / 100 }>;
	type MaxProxies = ConstU32<8>;
	type MaxPending = ConstU32<8>;
	type CallHasher = BlakeTwo256;
	type BlockNumberProvider = System;
	type WeightInfo = pallet_proxy::weights::SubstrateWeight<Self>;
}

impl pallet_utility::Config for Runtime {
	type RuntimeEvent = RuntimeEvent;
	type RuntimeCall = RuntimeCall;
	type PalletsOrigin = OriginCaller;
	type WeightInfo = pallet_utility::weights::SubstrateWeight<Self>;
}

impl pallet_multisig::Config for Runtime {
	type RuntimeEvent = RuntimeEvent;
	type RuntimeCall = RuntimeCall;
	type Currency = Balances;
	type DepositBase = ConstU128<{ UNIT / 10 }>;
	type DepositFactor = ConstU128<{ UNIT / 100 }>;
	type MaxSignatories = ConstU32<32>;
	type BlockNumberProvider = System;
	type WeightInfo = pallet_multisig::weights::SubstrateWeight<Self>;
}
