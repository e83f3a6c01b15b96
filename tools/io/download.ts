import { setTimeout as sleep } from "node:timers/promises";
import retry from "p-retry";
import { CardstockError, causeOf, DataError, UsageError } from "../util/errors.js";
import { textAt } from "../util/json/value.js";
import { count } from "../util/wording.js";
import { decoded, get, headerOf, secondsToWait, type Response } from "./http.js";

export interface RetryOptions {
  /** How many seconds a server may stay silent, or send less than 1 kB a second. By default 20. */
  timeout?: number;
  /** How often to try again after a fault that may pass. By default 3. */
  retries?: number;
  /** Called before each wait for another try, with the fault and the wait in seconds. */
  onRetry?: (fault: string, wait: number) => void;
}

export interface DownloadOptions extends RetryOptions {
  signal?: AbortSignal;
}

/** Takes a body, and the address that it came from once redirects were followed. */
type Receive<T> = (body: AsyncIterable<Uint8Array>, from: URL) => Promise<T>;

/** A fault that another try may not meet. */
export class TransientError extends Error {
  /** The seconds that the server asked us to wait. */
  retryAfter = 0;
  isRateLimit = false;
}

/** In seconds. Each wait is twice the one before. */
const FIRST_WAIT = 0.5;
const LONGEST_WAIT = 60;
/** For a rate limit that names no time. Most last a minute, which three such waits outlast. */
const FIRST_RATE_WAIT = 10;
/** To ask again before the server's time would only prolong its refusal, so beyond this the download fails. */
const LONGEST_ASKED_WAIT = 900;
/** In bytes a second. A server that sends a byte now and then would otherwise hold the job, and its lock, for ever. */
const LEAST_RATE = 1000;

const NETWORK_CAUSES: Record<string, string> = {
  EAI_AGAIN: "the host's name could not be looked up",
  ECONNREFUSED: "the connection was refused",
  ECONNRESET: "the connection was cut",
  ENOTFOUND: "there is no such host",
  ETIMEDOUT: "the connection timed out",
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

/** Fetches an address, following redirects. `receive` gets the body afresh on each try, and may throw a `TransientError`. */
export async function download<T>(url: URL, receive: Receive<T>, options: DownloadOptions = {}): Promise<T> {
  const { retries = 3, onRetry, signal } = options;
  // Many servers label a .gz file as gzip and send it as it is. A few do compress it again, so the tries alternate.
  return retry((tries) => tryOnce(url, receive, options, isPacked(url) && tries % 2 === 1), {
    retries,
    // The wait is below, since the server may ask for a longer one.
    minTimeout: 0,
    async onFailedAttempt({ error, attemptNumber: tries, retriesLeft }) {
      if (error instanceof CardstockError || signal?.aborted) throw error;
      const fault = `Cannot fetch ${showUrl(url)}: ${explain(error)}`;
      const { retryAfter = 0, isRateLimit = false } = error instanceof TransientError ? error : {};
      if (retryAfter > LONGEST_ASKED_WAIT)
        throw new DataError(`${fault}, and asks to wait ${count(Math.ceil(retryAfter / 60), "minute")}.`);
      const isLast = retriesLeft === 0 || error instanceof TypeError;
      if (isLast) throw new DataError(`${fault}${tries > 1 ? `, in each of ${tries} attempts` : ""}.`);
      const first = isRateLimit ? FIRST_RATE_WAIT : FIRST_WAIT;
      const wait = Math.max(Math.min(first * 2 ** (tries - 1), LONGEST_WAIT), retryAfter);
      onRetry?.(`${fault}.`, wait);
      await sleep(wait * 1000, undefined, { signal });
    },
  });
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

async function tryOnce<T>(url: URL, receive: Receive<T>, options: DownloadOptions, isAsSent: boolean): Promise<T> {
  const { timeout = 20, signal } = options;
  const request = new AbortController();
  let arrived = 0;
  // The clock starts again whenever enough has arrived, so a large file on a slow line has all the time that it needs.
  const clock = setTimeout(() => {
    const fault = arrived === 0 ? "was silent" : `sent less than ${LEAST_RATE / 1000} kB a second, or was silent`;
    request.abort(new TransientError(`the server ${fault} for ${count(timeout, "second")}`));
  }, timeout * 1000);
  async function* timed(body: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    for await (const piece of body) {
      if ((arrived += piece.length) >= LEAST_RATE * timeout) {
        arrived = 0;
        clock.refresh();
      }
      yield piece;
    }
  }
  try {
    const either = signal ? AbortSignal.any([signal, request.signal]) : request.signal;
    const response = await get(url, either, isPacked(url) ? "identity" : "gzip");
    requireSuccess(url, response);
    clock.refresh();
    const body = timed(response.body);
    const result = await receive(isAsSent ? body : decoded(body, response), response.url);
    // A body that has no stated length seems to end when it is cut off.
    request.signal.throwIfAborted();
    return result;
  } catch (error) {
    request.signal.throwIfAborted();
    throw error;
  } finally {
    clearTimeout(clock);
    request.abort();
  }
}

function isPacked({ pathname }: URL): boolean {
  return pathname.endsWith(".gz");
}

function requireSuccess(url: URL, response: Response): void {
  const { statusCode: status, statusText } = response;
  if (url.protocol === "https:" && response.url.protocol !== "https:") {
    throw new DataError(`Cannot fetch ${showUrl(url)}: it redirects to an address that is not encrypted.`);
  }
  if (status >= 200 && status < 300) return;
  const answer = `the server answered ${status} ${statusText}`.trimEnd();
  const asked = headerOf(response, "retry-after");
  // GitHub also tells of a rate limit with 403.
  const mayPass = status >= 500 || status === 408 || status === 429 || (status === 403 && asked !== undefined);
  if (!mayPass) throw new DataError(`Cannot fetch ${showUrl(url)}: ${answer}.`);
  const isRateLimit = status === 429 && asked === undefined;
  throw Object.assign(new TransientError(answer), { retryAfter: secondsToWait(asked), isRateLimit });
}

function explain(error: unknown): string {
  if (/redirect loop/i.test(causeOf(error))) return "it redirects in a circle";
  return NETWORK_CAUSES[textAt(error, "code") ?? ""] ?? causeOf(error);
}
