import { bytesOf, download, TransientError, showUrl, type DownloadOptions, type RetryOptions } from "../io/download.js";
import { inParallel } from "../io/parallel.js";
import { LARGEST_FILE, sizeOf } from "../io/read.js";
import type { Download, FetchRequest } from "./source.js";
import type { NonEmpty } from "../util/collections.js";
import { DataError } from "../util/errors.js";
import type { ReadReport } from "./read-report.js";

export interface FetchOptions extends RetryOptions {
  /** Called as the exports of an index arrive, with the address of the latest. */
  onProgress?: (done: number, total: number, url?: string) => void;
}

/** Downloads a source that the user named. */
export function fetchSource(
  url: URL,
  options: DownloadOptions,
  checkBytes?: FetchRequest["checkBytes"],
): Promise<Download> {
  return download(
    url,
    async (body, from): Promise<Download> => {
      const bytes = await bytesOf(body, LARGEST_FILE);
      if (!bytes)
        throw new DataError(`${showUrl(url)} is larger than the limit of ${sizeOf(LARGEST_FILE)} for a source.`);
      const fault = checkBytes?.(bytes);
      if (fault) throw new TransientError(fault);
      return { bytes, urls: showUrl(from) === showUrl(url) ? [url] : [url, from] };
    },
    options,
  );
}

/** After so many failures the server is taken to be down, or to want no more requests. */
const MOST_FAILURES = 4;

/** Downloads what an index lists, and reports each address as downloaded or as failed. */
export async function fetchListed(
  requests: readonly FetchRequest[],
  options: FetchOptions,
  report: ReadReport,
): Promise<void> {
  const reasons = new Map<FetchRequest, string>();
  let done = 0;
  if (requests.length > 0) options.onProgress?.(done, requests.length);
  await inParallel(requests, async (request, signal) => {
    try {
      if (reasons.size >= MOST_FAILURES)
        throw new DataError(`${showUrl(request.urls[0])} was not fetched, after so many failures.`);
      request.receive(
        (await firstOf(request.urls, (url) => fetchSource(url, { ...options, signal }, request.checkBytes))).bytes,
      );
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      reasons.set(request, error.message);
    }
    options.onProgress?.(++done, requests.length, showUrl(request.urls[0]));
  });
  for (const request of requests) {
    const [source, reason] = [showUrl(request.urls[0]), reasons.get(request)];
    if (reason === undefined) report.downloaded.push(source);
    else report.failed.push({ source, reason });
  }
}

/** A release on GitHub sends each file to an address of its own, while other servers redirect only the index. */
async function firstOf<T>([url, other]: NonEmpty<URL>, fetchFrom: (url: URL) => Promise<T>): Promise<T> {
  try {
    return await fetchFrom(url);
  } catch (error) {
    if (!other) throw error;
    return fetchFrom(other).catch(() => {
      throw error;
    });
  }
}
