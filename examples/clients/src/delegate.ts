// A delegation from start to end, with `@polkadot/api`. Two accounts back the largest member, one
// with three times as much as the other. They earn, leave, and get their funds back with their
// rewards. It takes about eight epochs, and prints one line of JSON.

import { setTimeout as sleep } from "node:timers/promises";
import { ApiPromise, Keyring, WsProvider } from "@polkadot/api";
import type { SubmittableExtrinsic } from "@polkadot/api/types";
import type { AccountInfo } from "@polkadot/types/interfaces";
import { attempt, finalise, known } from "./calls.js";
import type { Candidate, Committee, Delegation, Hex } from "./sortition.js";

type Pair = ReturnType<Keyring["addFromUri"]>;

const [url, first, second, amount] = process.argv.slice(2);
if (!url || !first?.startsWith("//") || !second?.startsWith("//") || !amount?.match(/^[0-9]+$/)) {
  const example = "ws://127.0.0.1:9944 //Dave//stash //Eve//stash 10000000000000";
  console.error(`Expected URL ACCOUNT ACCOUNT AMOUNT, such as: ${example}`);
  process.exit(2);
}
const provider = new WsProvider(url);
const api = await ApiPromise.create({ provider, noInitWarn: true, throwOnConnect: true });

async function finalHeight(): Promise<number> {
  const header = await api.rpc.chain.getHeader(await api.rpc.chain.getFinalizedHead());
  return header.number.toNumber();
}

async function hashAt(height: number): Promise<Hex> {
  return (await api.rpc.chain.getBlockHash(height)).toHex();
}

/** Waits for the first final block from height `from` on at which `holds` is true. */
async function firstHeight(from: number, holds: (at: Hex) => Promise<boolean>): Promise<number> {
  for (let height = from; ; height++) {
    while ((await finalHeight()) < height) {
      await sleep(500);
    }
    if (await holds(await hashAt(height))) {
      return height;
    }
  }
}

function committee(at?: Hex): Promise<Committee> {
  return provider.send<Committee>("sortition_committee", [null, at]);
}

/** The height at which the next term begins, after the one in progress at height `from`. */
async function nextTerm(from: number): Promise<number> {
  const { first_epoch: sitting } = await committee(await hashAt(from));
  return firstHeight(from, async (at) => (await committee(at)).first_epoch > sitting);
}

/** The stake of the candidate's seat in the queued committee, if all its backing is behind it. */
async function fullyBackedSeat(candidate: string, at: Hex): Promise<bigint | undefined> {
  const next = await provider.send<Committee | null>("sortition_nextCommittee", [at]);
  const { stake, backing } = await provider.send<Candidate>("sortition_candidate", [candidate, at]);
  const seat = next?.members.find((member) => member.account === candidate);
  const sum = BigInt(stake) + BigInt(backing);
  return seat && BigInt(seat.stake) === sum ? sum : undefined;
}

class Delegator {
  /** Every fee that it has paid. */
  fees = 0n;

  constructor(
    readonly pair: Pair,
    readonly candidate: string,
    readonly stake: bigint,
  ) {}

  async balance(): Promise<{ free: bigint; held: bigint }> {
    const { data } = await known(api.query.system?.account)<AccountInfo>(this.pair.address);
    return { free: data.free.toBigInt(), held: data.reserved.toBigInt() };
  }

  async delegation(at: Hex): Promise<Delegation> {
    const all = await provider.send<Delegation[]>("sortition_delegations", [this.pair.address, at]);
    return known(all.find(({ candidate }) => candidate === this.candidate));
  }

  async rewards(height: number): Promise<bigint> {
    return BigInt((await this.delegation(await hashAt(height))).rewards);
  }

  call(name: string, ...amount: bigint[]): SubmittableExtrinsic<"promise"> {
    return known(api.tx.delegation?.[name])(this.candidate, ...amount);
  }

  async submit(name: string, ...amount: bigint[]): Promise<void> {
    const fee = await finalise(this.call(name, ...amount), this.pair);
    this.fees += fee;
  }

  /** Undelegates once a seat that it backs is queued, and withdraws as soon as it can. */
  async leave(queuedAt: number): Promise<Record<string, unknown>> {
    await this.submit("undelegate", this.stake);
    const early = await attempt(this.call("withdraw"), this.pair);
    this.fees += early.fee;
    const heldAfterThat = (await this.balance()).held;

    // Funds that are unbonding still earn from the seats that they have won.
    const began = await nextTerm(queuedAt);
    const ended = (await nextTerm(began)) - 1;
    const earnedInTerm = (await this.rewards(ended)) - (await this.rewards(began));

    const isFree = async (at: Hex): Promise<boolean> =>
      BigInt((await this.delegation(at)).withdrawable) === this.stake;
    const rewards = await this.rewards(await firstHeight(ended, isFree));
    // The last withdrawal also pays the rewards, so no `claim` is needed.
    await this.submit("withdraw");
    const { free: freeAtEnd, held: heldAtEnd } = await this.balance();
    const [earlyWithdrawal, fees] = [early.error?.name, this.fees];
    return { earlyWithdrawal, heldAfterThat, earnedInTerm, rewards, fees, freeAtEnd, heldAtEnd };
  }
}

try {
  const candidate = known((await committee()).members.at(-1)).account;
  const keyring = new Keyring({ type: "sr25519" });
  const delegators = [
    new Delegator(keyring.addFromUri(first), candidate, BigInt(amount)),
    new Delegator(keyring.addFromUri(second), candidate, BigInt(amount) * 3n),
  ];
  const atStart = await Promise.all(delegators.map((delegator) => delegator.balance()));
  await Promise.all(delegators.map((delegator) => delegator.submit("delegate", delegator.stake)));
  console.error(`Both accounts back ${candidate}. Waiting for a seat that counts them.`);

  const isSeated = async (at: Hex): Promise<boolean> => Boolean(await fullyBackedSeat(candidate, at));
  const queuedAt = await firstHeight(await finalHeight(), isSeated);
  const seatStake = await fullyBackedSeat(candidate, await hashAt(queuedAt));
  console.error("The seat is queued. Undelegating, and waiting until the funds are free.");

  const reports = delegators.map(async (delegator, place) => ({
    stake: delegator.stake,
    freeAtStart: atStart[place]?.free,
    ...(await delegator.leave(queuedAt)),
  }));
  const report = { candidate, seatStake, delegators: await Promise.all(reports) };
  const exact = (_: string, value: unknown): unknown =>
    typeof value === "bigint" ? value.toString() : value;
  console.log(JSON.stringify(report, exact));
} finally {
  await api.disconnect();
}
