//! Why a request fails, and the fixed code of each cause.

use jsonrpsee::types::{error::INVALID_PARAMS_CODE, ErrorObjectOwned};
use pallet_sortition::NoCommittee;
use sortition_rpc_types::{error_code, NoCommittee as Missing};
use sp_api::ApiError;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
	#[error("the call into the runtime failed: {0}")]
	Runtime(ApiError),
	#[error("the node did not finish the request: {0}")]
	Interrupted(#[from] tokio::task::JoinError),
	#[error("the node's database failed: {0}")]
	Database(#[from] sp_blockchain::Error),
	#[error(
		"this node does not know block {0}; check the hash, or wait until the node has synced"
	)]
	UnknownBlock(String),
	#[error("{0} is corrupt; please report this")]
	Corrupt(&'static str),
	#[error(transparent)]
	NoCommittee(Missing),
	#[error(
		"the runtime at that block does not include the Sortition pallet; ask at a later block"
	)]
	NoPallet,
	#[error(
		"this node has pruned the state that holds the answer; ask a node that runs with \
		 --state-pruning archive"
	)]
	StatePruned,
	#[error("that epoch has the genesis committee, which was not drawn; ask for a later epoch")]
	NotDrawn,
	#[error("a page holds at least one candidate; raise the limit or leave it out")]
	ZeroLimit,
}

impl From<NoCommittee> for Error {
	fn from(cause: NoCommittee) -> Self {
		Self::NoCommittee(match cause {
			NoCommittee::NotStarted => Missing::NotStarted,
			NoCommittee::Pruned { oldest } => Missing::Pruned { oldest },
			NoCommittee::Future { latest } => Missing::Future { latest },
		})
	}
}

impl From<ApiError> for Error {
	fn from(error: ApiError) -> Self {
		match error {
			// The header is looked up before any call, so it is the state that is unknown.
			ApiError::UnknownBlock(_) => Self::StatePruned,
			other => Self::Runtime(other),
		}
	}
}

impl From<Error> for ErrorObjectOwned {
	fn from(error: Error) -> Self {
		let code = match error {
			Error::Runtime(_)
			| Error::Interrupted(_)
			| Error::Database(_)
			| Error::UnknownBlock(_)
			| Error::Corrupt(_) => error_code::RUNTIME,
			Error::NoCommittee(Missing::Pruned { .. }) => error_code::EPOCH_PRUNED,
			Error::NoCommittee(Missing::Future { .. }) => error_code::EPOCH_IN_FUTURE,
			Error::NoPallet => error_code::NO_PALLET,
			Error::NoCommittee(Missing::NotStarted) => error_code::NO_COMMITTEE,
			Error::StatePruned => error_code::STATE_PRUNED,
			Error::NotDrawn => error_code::NOT_DRAWN,
			Error::ZeroLimit => INVALID_PARAMS_CODE,
		};
		Self::owned(code, error.to_string(), None::<()>)
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn each_missing_answer_has_its_own_code_and_names_a_remedy() {
		let cases: [(Error, i32, &str); 6] = [
			(NoCommittee::Pruned { oldest: 12 }.into(), 7001, "from epoch 12 on"),
			(NoCommittee::Future { latest: 40 }.into(), 7002, "latest decided epoch is 40"),
			(Error::NoPallet, 7003, "ask at a later block"),
			(NoCommittee::NotStarted.into(), 7004, "after its first draw"),
			(ApiError::UnknownBlock("discarded".into()).into(), 7005, "--state-pruning archive"),
			(Error::NotDrawn, 7006, "ask for a later epoch"),
		];
		for (error, code, remedy) in cases {
			let object = ErrorObjectOwned::from(error);
			assert_eq!(object.code(), code);
			assert!(object.message().contains(remedy), "{}", object.message());
		}
	}
}
