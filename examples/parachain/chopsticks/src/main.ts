// Runs a chain until it is stopped. `scripts/parachain` starts this.
//
// Usage: node dist/main.js RAW_SPECIFICATION PORT

import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { buildBlock, startChain } from "./chain.js";
import { serve } from "./server.js";

/** The least real time between blocks. The chain's own clock moves a whole slot with each. */
const BLOCK_MILLIS = 500;

async function run([path, port]: string[]): Promise<never> {
  if (path === undefined || port === undefined) {
    throw new Error("name a raw chain specification and a port");
  }
  const chain = await startChain(JSON.parse(await readFile(path, "utf8")));
  await buildBlock(chain);
  // The scripts look for this line, which a node prints too.
  console.log(`JSON-RPC server: addr=127.0.0.1:${String(await serve(chain, Number(port)))}`);
  for (;;) {
    await Promise.all([buildBlock(chain), sleep(BLOCK_MILLIS)]);
  }
}

await run(process.argv.slice(2)).catch((error: unknown) => {
  console.error(String(error));
  // Chopsticks's worker would keep the process alive.
  process.exit(1);
});
