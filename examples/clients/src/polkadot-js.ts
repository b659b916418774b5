// Joins the candidates and reads the committee with `@polkadot/api`.

import { ApiPromise, Keyring, WsProvider } from "@polkadot/api";
import type { AddressOrPair, SubmittableExtrinsic } from "@polkadot/api/types";
import type { Option, Struct, u128 } from "@polkadot/types";
import { type Committee, type NewKeys, readArguments, report } from "./sortition.js";

interface Ledger extends Struct {
  active: u128;
}

/** Calls and storage come from the chain's metadata, so the compiler cannot vouch for them. */
function known<Item>(item: Item | undefined): Item {
  if (item === undefined) {
    throw new Error("This chain does not have the Sortition pallet.");
  }
  return item;
}

function finalise(call: SubmittableExtrinsic<"promise">, signer: AddressOrPair): Promise<void> {
  return new Promise((resolve, reject) => {
    call
      .signAndSend(signer, ({ dispatchError, isError, isFinalized, status }) => {
        if (dispatchError?.isModule) {
          const { name, docs } = call.registry.findMetaError(dispatchError.asModule);
          reject(new Error(`${name}: ${docs.join(" ")}`));
        } else if (dispatchError ?? isError) {
          reject(new Error((dispatchError ?? status).toString()));
        } else if (isFinalized) {
          resolve();
        }
      })
      .catch(reject);
  });
}

const { url, path, stake } = readArguments();
const provider = new WsProvider(url);
const api = await ApiPromise.create({ provider, noInitWarn: true, throwOnConnect: true });
try {
  const account = new Keyring({ type: "sr25519" }).addFromUri(path);
  const owner = api.createType("AccountId", account.address).toHex();
  const { keys, proof } = await provider.send<NewKeys>("author_rotateKeysWithOwner", [owner]);
  await finalise(known(api.tx.session?.setKeys)(keys, proof), account);
  await finalise(known(api.tx.sortition?.join)(stake), account);

  const ledger = await known(api.query.sortition?.ledgers)<Option<Ledger>>(account.address);
  const committee = await provider.send<Committee>("sortition_committee", []);
  report(account.address, ledger.unwrap().active.toBigInt(), committee);
} finally {
  await api.disconnect();
}
