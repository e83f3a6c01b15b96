import { pipeline, type Transform } from "node:stream";
import { createBrotliDecompress, createUnzip } from "node:zlib";
import type { Dispatcher } from "undici";
import { UsageError } from "../util/errors.js";
import { listAt } from "../util/json/value.js";
import { toolsVersion } from "./tools-version.js";

/** `url` is where the redirects ended. */
export type Response = Dispatcher.ResponseData & { url: URL };

const MOST_REDIRECTS = 20;

const DECODERS = new Map<unknown, () => Transform>([
  ["gzip", createUnzip],
  ["x-gzip", createUnzip],
  ["deflate", createUnzip],
  ["br", createBrotliDecompress],
]);

/**
 * Follows redirects, through the proxy that the environment names. `fetch` would not do, because it unpacks whatever is
 * labelled as compressed. Aborting the signal closes the connections.
 */
export async function get(url: URL, signal: AbortSignal, acceptEncoding: "gzip" | "identity"): Promise<Response> {
  // It is slow to load, and most commands download nothing.
  const { EnvHttpProxyAgent, interceptors, request } = await import("undici");
  signal.throwIfAborted();
  let agent: Dispatcher;
  try {
    // Many proxies allow a tunnel only for https. The caller has a clock of its own.
    agent = new EnvHttpProxyAgent({ proxyTunnel: false, connectTimeout: 0, headersTimeout: 0, bodyTimeout: 0 });
  } catch {
    throw new UsageError("HTTP_PROXY and HTTPS_PROXY must each be an address, such as http://proxy.example:8080.");
  }
  signal.addEventListener("abort", () => void agent.destroy());
  const response = await request(url, {
    dispatcher: agent.compose(interceptors.redirect({ maxRedirections: MOST_REDIRECTS })),
    headers: { "user-agent": `cardstock/${toolsVersion()}`, accept: "*/*", "accept-encoding": acceptEncoding },
    signal,
  });
  // A body that nobody reads is aborted, which is no failure.
  response.body.on("error", () => undefined);
  return { ...response, url: listAt(response.context, "history").findLast((it) => it instanceof URL) ?? url };
}

export function headerOf({ headers }: Response, name: string): string | undefined {
  return [headers[name]].flat()[0];
}

/** The body without the response's `Content-Encoding`. */
export function decoded(body: AsyncIterable<Uint8Array>, response: Response): AsyncIterable<Uint8Array> {
  const decoder = DECODERS.get(headerOf(response, "content-encoding")?.toLowerCase());
  // A failure reaches whoever reads the result.
  return decoder ? pipeline(body, decoder(), () => undefined) : body;
}

/** The seconds that a `Retry-After` header asks for, which it may also give as a date. */
export function secondsToWait(retryAfter = ""): number {
  const seconds = Number(retryAfter);
  return (Number.isNaN(seconds) ? Math.ceil((Date.parse(retryAfter) - Date.now()) / 1000) : seconds) || 0;
}
