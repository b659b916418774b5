// What the examples share: the RPC's JSON, the command line and the report.

export type Hex = `0x${string}`;

/** An integer as a decimal string. Read it with `BigInt`, since `Number` rounds past 2^53. */
export type Decimal = string;

/** The part of `sortition_committee`'s result that the examples read. */
export interface Committee {
  epoch: number;
  first_epoch: number;
  algorithm: string;
  members: { account: string; stake: Decimal; weight: Decimal }[];
}

/** The part of `sortition_candidate`'s result that the examples read. */
export interface Candidate {
  stake: Decimal;
  backing: Decimal;
}

/** One entry of `sortition_delegations`'s result. */
export interface Delegation {
  candidate: string;
  stake: Decimal;
  unbonding: { amount: Decimal; unlock_epoch: number; free_epoch: number }[];
  withdrawable: Decimal;
  rewards: Decimal;
  compounds: boolean;
}

/** The result of `author_rotateKeysWithOwner`. */
export interface NewKeys {
  /** The BABE key and then the GRANDPA key, of 32 bytes each. */
  keys: Hex;
  proof: Hex;
}

export interface Arguments {
  url: string;
  /** A development account's derivation path, such as `//Bob`. */
  path: string;
  stake: bigint;
}

export function readArguments(): Arguments {
  const [url, path, stake] = process.argv.slice(2);
  if (!url || !path?.startsWith("//") || !stake || !/^[0-9]+$/.test(stake)) {
    console.error("Expected URL ACCOUNT STAKE, such as: ws://127.0.0.1:9944 //Bob 9007199254740993");
    process.exit(2);
  }
  return { url, path, stake: BigInt(stake) };
}

/** Prints one line of JSON: the stake that the chain now holds, and who sits. */
export function report(account: string, staked: bigint, committee: Committee): void {
  let totalWeight = 0n;
  for (const member of committee.members) {
    totalWeight += BigInt(member.weight);
  }
  const { epoch, algorithm, members } = committee;
  const totals = { staked: staked.toString(), totalWeight: totalWeight.toString() };
  console.log(JSON.stringify({ account, ...totals, epoch, algorithm, members }));
}
