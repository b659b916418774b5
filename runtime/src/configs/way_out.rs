//! A way out for an account that has put all it has on hold, and cannot pay the fee to leave.

use crate::{AccountId, Balance, Balances, Runtime, RuntimeCall, RuntimeOrigin, System};
use frame_support::{
	dispatch::{DispatchInfo, DispatchResult, PostDispatchInfo},
	storage::{with_transaction, TransactionOutcome},
	traits::fungible::{Inspect, Mutate},
};
use pallet_transaction_payment::{FungibleAdapter, OnChargeTransaction, TxCreditHold};
use sp_runtime::{traits::Dispatchable, transaction_validity::TransactionValidityError};

type Usual = FungibleAdapter<Balances, ()>;
type Paid = <Usual as OnChargeTransaction<Runtime>>::LiquidityInfo;

/// Charges the usual fees, but gives an account that cannot pay the fee to `leave` or `withdraw`.
/// Fees are burnt, so it is minted.
///
/// The call must be one that succeeds. Each then undoes a call that was paid for, or settles a slash,
/// so no account can send them without end.
pub struct FreeWayOut;

fn dry_run(who: &AccountId, call: RuntimeCall) -> DispatchResult {
	let dispatch = || call.dispatch(RuntimeOrigin::signed(who.clone()));
	with_transaction(|| TransactionOutcome::Rollback(dispatch())).map(drop).map_err(|it| it.error)
}

fn is_free(who: &AccountId, call: &RuntimeCall, tip: Balance) -> bool {
	use pallet_sortition::Call as Staking;
	use sortition_delegation::{Call as Delegating, Error};
	match call {
		// It would buy a priority that nobody pays for.
		_ if tip > 0 => false,
		// After a rise of the existential deposit, the minted fee could not be taken.
		_ if Balances::balance(who) < Balances::minimum_balance() => false,
		RuntimeCall::Sortition(Staking::leave {} | Staking::withdraw {})
		| RuntimeCall::Delegation(Delegating::leave { .. } | Delegating::withdraw { .. }) => {
			dry_run(who, call.clone()).is_ok()
		}
		RuntimeCall::Delegation(Delegating::settle { delegator, candidate })
			if delegator == who =>
		{
			let leave = Delegating::leave { candidate: candidate.clone() };
			dry_run(who, leave.into()) == Err(Error::<Runtime>::SettleFirst.into())
		}
		_ => false,
	}
}

impl TxCreditHold<Runtime> for FreeWayOut {
	type Credit = <Usual as TxCreditHold<Runtime>>::Credit;
}

impl OnChargeTransaction<Runtime> for FreeWayOut {
	type Balance = Balance;
	type LiquidityInfo = Paid;

	fn can_withdraw_fee(
		who: &AccountId,
		call: &RuntimeCall,
		info: &DispatchInfo,
		fee: Balance,
		tip: Balance,
	) -> Result<(), TransactionValidityError> {
		match <Usual as OnChargeTransaction<Runtime>>::can_withdraw_fee(who, call, info, fee, tip) {
			Err(_) if is_free(who, call, tip) => Ok(()),
			outcome => outcome,
		}
	}

	fn withdraw_fee(
		who: &AccountId,
		call: &RuntimeCall,
		info: &DispatchInfo,
		fee: Balance,
		tip: Balance,
	) -> Result<Paid, TransactionValidityError> {
		let charge =
			|| <Usual as OnChargeTransaction<Runtime>>::withdraw_fee(who, call, info, fee, tip);
		match charge() {
			Err(refusal) if is_free(who, call, tip) => {
				// It has been tried here, and when it was validated.
				System::register_extra_weight_unchecked(
					info.call_weight.saturating_mul(2),
					info.class,
				);
				Balances::mint_into(who, fee).or(Err(refusal))?;
				charge()
			}
			outcome => outcome,
		}
	}

	fn correct_and_deposit_fee(
		who: &AccountId,
		info: &DispatchInfo,
		post_info: &PostDispatchInfo,
		fee: Balance,
		tip: Balance,
		paid: Paid,
	) -> Result<(), TransactionValidityError> {
		<Usual as OnChargeTransaction<Runtime>>::correct_and_deposit_fee(
			who, info, post_info, fee, tip, paid,
		)
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn endow_account(who: &AccountId, amount: Balance) {
		<Usual as OnChargeTransaction<Runtime>>::endow_account(who, amount)
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn minimum_balance() -> Balance {
		<Usual as OnChargeTransaction<Runtime>>::minimum_balance()
	}
}
