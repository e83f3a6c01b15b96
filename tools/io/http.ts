import redirects from "follow-redirects";
import type { IncomingMessage } from "node:http";
import { pipeline, type Transform } from "node:stream";
import { createBrotliDecompress, createUnzip } from "node:zlib";
import { toolsVersion } from "./tools-version.js";

export type Response = IncomingMessage & { responseUrl: string };

const DECODERS = new Map<unknown, () => Transform>([
  ["gzip", createUnzip],
  ["x-gzip", createUnzip],
  ["deflate", createUnzip],
  ["br", createBrotliDecompress],
]);

/** Follows redirects. `fetch` would not do, because it unpacks whatever is labelled as compressed. */
export function get(url: URL, signal: AbortSignal, acceptEncoding: "gzip" | "identity"): Promise<Response> {
  const { http, https } = redirects;
  const headers = { "user-agent": `cardstock/${toolsVersion()}`, accept: "*/*", "accept-encoding": acceptEncoding };
  return new Promise((resolve, reject) => {
    (url.protocol === "https:" ? https : http).get(url, { headers, signal }, resolve).on("error", reject);
  });
}

/** The body without the response's `Content-Encoding`. */
export function decoded(body: AsyncIterable<Uint8Array>, { headers }: Response): AsyncIterable<Uint8Array> {
  const decoder = DECODERS.get(headers["content-encoding"]?.toLowerCase());
  // A failure reaches whoever reads the result.
  return decoder ? pipeline(body, decoder(), () => undefined) : body;
}

/** The seconds that a `Retry-After` header asks for, which it may also give as a date. */
export function secondsToWait(retryAfter = ""): number {
  const seconds = Number(retryAfter);
  return (Number.isNaN(seconds) ? Math.ceil((Date.parse(retryAfter) - Date.now()) / 1000) : seconds) || 0;
}
