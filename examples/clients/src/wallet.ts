// What wallets and explorers ask of a node, with `@polkadot/api`. It signs a remark with the hash of
// the metadata, as a hardware wallet does, and prints one line of JSON.

import { merkleizeMetadata } from "@polkadot-api/merkleize-metadata";
import { ApiPromise, Keyring, WsProvider } from "@polkadot/api";
import type { Bytes, Option } from "@polkadot/types";
import type { RuntimeDispatchInfo } from "@polkadot/types/interfaces";
import { finalise, known } from "./calls.js";
import type { Hex } from "./sortition.js";

/** The hash that the runtime was built with. A wallet computes it from what it shows its user. */
async function metadataHash(api: ApiPromise): Promise<Hex> {
  const metadata = await known(api.call.metadata?.metadataAtVersion)<Option<Bytes>>(15);
  const token = {
    decimals: known(api.registry.chainDecimals[0]),
    tokenSymbol: known(api.registry.chainTokens[0]),
  };
  const digest = merkleizeMetadata(metadata.unwrap().toHex(), token).digest();
  return `0x${Buffer.from(digest).toString("hex")}`;
}

const [url, path] = process.argv.slice(2);
if (!url || !path?.startsWith("//")) {
  console.error("Expected URL ACCOUNT, such as: ws://127.0.0.1:9944 //Dave");
  process.exit(2);
}
const provider = new WsProvider(url);
const api = await ApiPromise.create({ provider, noInitWarn: true, throwOnConnect: true });
try {
  const account = new Keyring({ type: "sr25519" }).addFromUri(path);
  const remark = known(api.tx.system?.remark)("0x01");
  const queryCallInfo = known(api.call.transactionPaymentCallApi?.queryCallInfo);
  const { partialFee } = await queryCallInfo<RuntimeDispatchInfo>(remark.method, remark.length);
  await finalise(remark, account, { mode: 1, metadataHash: await metadataHash(api) });

  const { best } = await api.rpc.grandpa.roundState();
  const authorship = await api.rpc.babe.epochAuthorship();
  const syncSpec = await api.rpc.syncstate.genSyncSpec(true);
  console.log(
    JSON.stringify({
      fee: partialFee.toString(),
      totalWeight: best.totalWeight.toNumber(),
      thresholdWeight: best.thresholdWeight.toNumber(),
      authors: authorship.size,
      hasSyncState: Boolean(syncSpec.get("lightSyncState")),
    }),
  );
} finally {
  await api.disconnect();
}
