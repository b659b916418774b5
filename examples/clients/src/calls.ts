// What the programs for `@polkadot/api` share.

import type { AddressOrPair, SignerOptions, SubmittableExtrinsic } from "@polkadot/api/types";

/** Calls and storage come from the chain's metadata, so the compiler cannot vouch for them. */
export function known<Item>(item: Item | undefined): Item {
  if (item === undefined) {
    throw new Error("This chain lacks something that the example chain has.");
  }
  return item;
}

/** Signs and sends `call`, and waits until it is final and has succeeded. */
export function finalise(
  call: SubmittableExtrinsic<"promise">,
  signer: AddressOrPair,
  options: Partial<SignerOptions> = {},
): Promise<void> {
  return new Promise((resolve, reject) => {
    call
      .signAndSend(signer, options, ({ dispatchError, isError, isFinalized, status }) => {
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
