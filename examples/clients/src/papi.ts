// Joins the candidates and reads the committee with `polkadot-api`.

import { sr25519CreateDerive } from "@polkadot-labs/hdkd";
import { DEV_MINI_SECRET, ss58Address } from "@polkadot-labs/hdkd-helpers";
import {
  Binary,
  type ChainDefinition,
  createClient,
  type PalletsTypedef,
  type PlainDescriptor,
  type StorageDescriptor,
  type TxDescriptor,
  type TxFinalizedPayload,
} from "polkadot-api";
import { getTxCreator } from "polkadot-api/tx-creator";
import { getWsProvider } from "polkadot-api/ws";
import { WebSocket as NodeWebSocket } from "ws";
import { type Committee, type NewKeys, readArguments, report } from "./sortition.js";

type None = Record<string, never>;

// `papi add` generates these types for a whole chain. Here are the three that this example needs.
type Storage = {
  Sortition: { Ledgers: StorageDescriptor<[string], { active: bigint }, true, never> };
};
type Calls = {
  Session: { set_keys: TxDescriptor<{ keys: { babe: string; grandpa: string }; proof: Uint8Array }> };
  Sortition: { join: TxDescriptor<{ stake: bigint }> };
};
type Chain = Omit<ChainDefinition, "descriptors" | "requiredExtensions"> & {
  descriptors: Promise<never> & {
    pallets: PalletsTypedef<Storage, Calls, None, None, None, None>;
    apis: None;
  };
  requiredExtensions: PlainDescriptor<never>;
};

function check(result: TxFinalizedPayload): void {
  if (!result.ok) {
    throw new Error(JSON.stringify(result.dispatchError));
  }
}

const { url, path, stake } = readArguments();
// Node has a WebSocket of its own only from version 22.
const websocketClass = NodeWebSocket as unknown as typeof WebSocket;
const client = createClient(getWsProvider(url, { websocketClass }));
try {
  const api = client.getUnsafeApi<Chain>();
  const { publicKey, sign } = sr25519CreateDerive(DEV_MINI_SECRET)(path);
  const signer = getTxCreator(publicKey, "Sr25519", sign);
  const account = ss58Address(publicKey);

  const owner = Binary.toHex(publicKey);
  const { keys, proof } = await client._request<NewKeys>("author_rotateKeysWithOwner", [owner]);
  const setKeys = api.tx.Session.set_keys({
    keys: { babe: keys.slice(0, 66), grandpa: `0x${keys.slice(66)}` },
    proof: Binary.fromHex(proof),
  });
  check(await setKeys.createAndSubmit(signer));
  check(await api.tx.Sortition.join({ stake }).createAndSubmit(signer));

  const ledger = await api.query.Sortition.Ledgers.getValue(account);
  if (!ledger) {
    throw new Error(`${account} has no stake.`);
  }
  report(account, ledger.active, await client._request<Committee>("sortition_committee", []));
} finally {
  client.destroy();
}
