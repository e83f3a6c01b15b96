import { setTimeout as sleep } from "node:timers/promises";
import { CardstockError, causeOf, DataError, UsageError } from "./errors.js";
import { textAt } from "./json/value.js";
import { count } from "./wording.js";

export interface Patience {
  /** How many seconds a server may stay silent. By default 20. */
  timeout?: number;
  /** How often to try again after a fault that may pass. By default 3. */
  retries?: number;
  /** Called before each wait for another try, with the fault and the wait in seconds. */
  onRetry?: (fault: string, wait: number) => void;
}

export interface DownloadOptions extends Patience {
  signal?: AbortSignal;
}

/** Takes a body, and the address that it came from once redirects were followed. */
type Receive<T> = (body: AsyncIterable<Uint8Array>, from: URL) => Promise<T>;

/** A fault that another try may not meet. */
export class PassingFault extends Error {
  /** The seconds that the server asked us to wait. */
  retryAfter = 0;
}

/** In seconds. Each wait is twice the one before. */
const FIRST_WAIT = 0.5;
const LONGEST_WAIT = 60;

const NETWORK_CAUSES: Record<string, string> = {
  EAI_AGAIN: "the host's name could not be looked up",
  ECONNREFUSED: "the connection was refused",
  ECONNRESET: "the connection was cut",
  ENOTFOUND: "there is no such host",
  UND_ERR_SOCKET: "the connection was cut",
};

export function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.username || url?.password) throw new UsageError("An address cannot hold a user name or a password.");
  if (url?.protocol === "https:" || url?.protocol === "http:") return url;
  throw new UsageError(`${text} is not an address that starts with https:// or http://.`);
}

/** An address as errors show it. Its query may hold a secret. */
export function showUrl({ origin, pathname }: URL): string {
  return origin + pathname;
}

/** Fetches an address, following redirects. `receive` gets the body afresh on each try, and may throw a `PassingFault`. */
export async function download<T>(url: URL, receive: Receive<T>, options: DownloadOptions = {}): Promise<T> {
  const { retries = 3, onRetry, signal } = options;
  for (let tries = 1; ; tries++) {
    try {
      return await tryOnce(url, receive, options);
    } catch (error) {
      if (error instanceof CardstockError || signal?.aborted) throw error;
      const fault = `Cannot fetch ${showUrl(url)}: ${explain(error)}`;
      if (tries > retries) throw new DataError(`${fault}${tries > 1 ? `, in each of ${tries} attempts` : ""}.`);
      const asked = error instanceof PassingFault ? error.retryAfter : 0;
      const wait = Math.min(Math.max(FIRST_WAIT * 2 ** (tries - 1), asked), LONGEST_WAIT);
      onRetry?.(`${fault}.`, wait);
      await sleep(wait * 1000, undefined, { signal });
    }
  }
}

/** The whole of a small body, unless it has more than `limit` bytes. */
export async function bytesOf(body: AsyncIterable<Uint8Array>, limit: number): Promise<Buffer | undefined> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of body) {
    if ((size += piece.length) > limit) return undefined;
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

async function tryOnce<T>(url: URL, receive: Receive<T>, { timeout = 20, signal }: DownloadOptions): Promise<T> {
  const request = new AbortController();
  // The clock starts again with every piece, so that a large file on a slow line has all the time that it needs.
  const silence = setTimeout(() => {
    request.abort(new PassingFault(`the server was silent for ${count(timeout, "second")}`));
  }, timeout * 1000);
  async function* piecesOf({ body }: Response): AsyncIterable<Uint8Array> {
    for await (const piece of body ?? []) {
      silence.refresh();
      if (piece instanceof Uint8Array) yield piece;
    }
  }
  try {
    const response = await fetch(url, { signal: signal ? AbortSignal.any([signal, request.signal]) : request.signal });
    requireSuccess(url, response);
    silence.refresh();
    return await receive(piecesOf(response), new URL(response.url));
  } finally {
    clearTimeout(silence);
    request.abort();
  }
}

function requireSuccess(url: URL, { ok, status, statusText, headers, url: final }: Response): void {
  if (url.protocol === "https:" && !final.startsWith("https:")) {
    throw new DataError(`Cannot fetch ${showUrl(url)}: it redirects to an address that is not encrypted.`);
  }
  if (ok) return;
  const answer = `the server answered ${status} ${statusText}`.trimEnd();
  if (status < 500 && status !== 408 && status !== 429) throw new DataError(`Cannot fetch ${showUrl(url)}: ${answer}.`);
  const asked = headers.get("retry-after") ?? "";
  const retryAfter = Number.isNaN(Number(asked)) ? Math.ceil((Date.parse(asked) - Date.now()) / 1000) : Number(asked);
  throw Object.assign(new PassingFault(answer), { retryAfter: retryAfter || 0 });
}

/** `fetch` says only "fetch failed", and keeps the reason as the cause. */
function explain(error: unknown): string {
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  return NETWORK_CAUSES[textAt(cause, "code") ?? ""] ?? causeOf(cause);
}
