// Builds the parachain's blocks in Chopsticks, which makes up a relay chain for them.

import { randomBytes } from "node:crypto";
import {
  Blockchain,
  BuildBlockMode,
  GenesisProvider,
  genesisSchema,
  inherentProviders,
  processOptions,
  timeTravel,
} from "@acala-network/chopsticks-core";

/** The relay chain's `Babe::AuthorVrfRandomness`, which holds an `Option<[u8; 32]>`. */
const BLOCK_RANDOMNESS = "0x1cb6f36e027abb2091cfb5110ab5087fd077dfdb8adb10f78f10a5df8742c545";

/** A chain at the genesis of this raw specification. */
export async function startChain(specification: unknown): Promise<Blockchain> {
  const genesis = new GenesisProvider(genesisSchema.parse(specification));
  // `setup` would build a first block whose relay parent has no randomness.
  const { api, blockHash } = await processOptions({ genesis });
  const chain = new Blockchain({
    api,
    inherentProviders,
    header: { number: 0, hash: blockHash as `0x${string}` },
    buildBlockMode: BuildBlockMode.Manual,
    registeredTypes: {},
    // A runtime's warnings and errors.
    runtimeLogLevel: 2,
  });
  // Otherwise the first block reads the clock twice, and its slot can differ from its timestamp's.
  await timeTravel(chain, Date.now());
  return chain;
}

/** Builds a block on the next relay parent, whose randomness is new. */
export async function buildBlock(chain: Blockchain): Promise<void> {
  const parent = chain.head.number;
  const some = `0x01${randomBytes(32).toString("hex")}` as const;
  await chain.newBlock({ relayChainStateOverrides: [[BLOCK_RANDOMNESS, some]] });
  // Chopsticks only logs a failure.
  if (chain.head.number === parent) {
    throw new Error(`block ${String(parent + 1)} could not be built`);
  }
}
