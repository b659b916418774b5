// Serves Chopsticks's JSON-RPC methods on loopback. Like `polkadot-omni-node`, it has none of ours.

import { once } from "node:events";
import type { AddressInfo } from "node:net";
import {
  allHandlers,
  type Blockchain,
  ResponseError,
  type SubscriptionManager,
} from "@acala-network/chopsticks-core";
import { type WebSocket, WebSocketServer } from "ws";

const PARSE_ERROR = -32700;
const METHOD_NOT_FOUND = -32601;
const INTERNAL_ERROR = -32603;

interface Request {
  id?: unknown;
  method: string;
  params?: unknown;
}

function parse(text: string): Request {
  let request: Partial<Request> | null = null;
  try {
    request = JSON.parse(text) as Partial<Request> | null;
  } catch {
    // It is refused below.
  }
  if (typeof request?.method !== "string") {
    throw new ResponseError(PARSE_ERROR, "send one JSON-RPC request in each message");
  }
  return { ...request, method: request.method };
}

function attend(chain: Blockchain, client: WebSocket): void {
  const send = (message: object): void => {
    client.send(JSON.stringify({ jsonrpc: "2.0", ...message }));
  };
  const cancellers = new Map<string, (() => void) | undefined>();
  const subscriptions: SubscriptionManager = {
    subscribe(method, subscription, cancel) {
      cancellers.set(subscription, cancel);
      return (result: unknown) => {
        if (cancellers.has(subscription)) send({ method, params: { subscription, result } });
      };
    },
    unsubscribe(subscription) {
      cancellers.get(subscription)?.();
      cancellers.delete(subscription);
    },
  };

  async function answer(text: string): Promise<void> {
    let id: unknown = null;
    try {
      const request = parse(text);
      id = request.id;
      const handler = Object.hasOwn(allHandlers, request.method) && allHandlers[request.method];
      if (!handler) throw new ResponseError(METHOD_NOT_FOUND, "Method not found");
      const result: unknown = await handler({ chain }, request.params ?? [], subscriptions);
      send({ id, result: result ?? null });
    } catch (error) {
      const isKnown = error instanceof ResponseError;
      send({ id, error: isKnown ? error : new ResponseError(INTERNAL_ERROR, String(error)) });
    }
  }

  client.on("message", (message: Buffer) => void answer(message.toString()));
  client.on("error", console.error);
  client.on("close", () => {
    for (const subscription of cancellers.keys()) subscriptions.unsubscribe(subscription);
  });
}

/** Returns the port that it listens on. A `port` of 0 picks a free one. */
export async function serve(chain: Blockchain, port: number): Promise<number> {
  const server = new WebSocketServer({ host: "127.0.0.1", port });
  server.on("connection", (client) => {
    attend(chain, client);
  });
  await once(server, "listening");
  return (server.address() as AddressInfo).port;
}
