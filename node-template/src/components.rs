//! The SDK's generic components, as this node fills them in.

use sortition_runtime::{opaque::Block, RuntimeApi};

type Executor = sc_executor::WasmExecutor<sp_io::SubstrateHostFunctions>;

pub type Client = sc_service::TFullClient<Block, RuntimeApi, Executor>;
pub type Backend = sc_service::TFullBackend<Block>;
pub type Pool = sc_transaction_pool::TransactionPoolHandle<Block, Client>;
pub type SelectChain = sc_consensus::LongestChain<Backend, Block>;
pub type GrandpaImport =
	sc_consensus_grandpa::GrandpaBlockImport<Backend, Block, Client, SelectChain>;
pub type AuthoritySet = sc_consensus_grandpa::SharedAuthoritySet<
	sortition_runtime::Hash,
	sortition_runtime::BlockNumber,
>;
