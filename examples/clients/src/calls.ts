// What the programs for `@polkadot/api` share.

import type { AddressOrPair, SignerOptions, SubmittableExtrinsic } from "@polkadot/api/types";
import type { ISubmittableResult } from "@polkadot/types/types";

/** Calls and storage come from the chain's metadata, so the compiler cannot vouch for them. */
export function known<Item>(item: Item | undefined): Item {
  if (item === undefined) {
    throw new Error("This chain lacks something that the example chain has.");
  }
  return item;
}

export interface Outcome {
  /** What the signer paid, whether or not the call succeeded. */
  fee: bigint;
  /** Why the call failed, if it did. */
  error?: Error;
}

function outcome({ dispatchError, events }: ISubmittableResult): Outcome {
  const paid = events.find(({ event }) => event.method === "TransactionFeePaid");
  const fee = BigInt(paid?.event.data[1]?.toString() ?? 0);
  if (dispatchError?.isModule) {
    const { name, docs } = dispatchError.registry.findMetaError(dispatchError.asModule);
    return { fee, error: Object.assign(new Error(docs.join(" ")), { name }) };
  }
  return dispatchError ? { fee, error: new Error(dispatchError.toString()) } : { fee };
}

/** Signs and sends `call`, and waits until it is final. */
export function attempt(
  call: SubmittableExtrinsic<"promise">,
  signer: AddressOrPair,
  options: Partial<SignerOptions> = {},
): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    call
      .signAndSend(signer, options, (result) => {
        if (result.isError) {
          reject(new Error(result.status.toString()));
        } else if (result.isFinalized) {
          resolve(outcome(result));
        }
      })
      .catch(reject);
  });
}

/** Like `attempt`, for a call that must succeed. Returns its fee. */
export async function finalise(...call: Parameters<typeof attempt>): Promise<bigint> {
  const { fee, error } = await attempt(...call);
  if (error) {
    throw error;
  }
  return fee;
}
