// Joins the candidates and reads the committee with `@polkadot/api`.

import { ApiPromise, Keyring, WsProvider } from "@polkadot/api";
import type { Option, Struct, u128 } from "@polkadot/types";
import { finalise, known } from "./calls.js";
import { type Committee, type NewKeys, readArguments, report } from "./sortition.js";

interface Ledger extends Struct {
  active: u128;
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
