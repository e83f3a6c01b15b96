import { bytesOf, download, TransientError, showUrl, type DownloadOptions, type RetryOptions } from "../io/download.js";
import { inParallel } from "../io/parallel.js";
import { LARGEST_FILE, sizeOf } from "../io/read.js";
import type { Download, FetchRequest } from "../sources/source.js";
import type { NonEmpty } from "../util/collections.js";
import { DataError } from "../util/errors.js";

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

/** Downloads what an index lists, and gives the addresses. */
export async function fetchListed(requests: readonly FetchRequest[], options: FetchOptions): Promise<string[]> {
  let done = 0;
  if (requests.length > 0) options.onProgress?.(done, requests.length);
  await inParallel(requests, async (request, signal) => {
    const { bytes } = await firstOf(request.urls, (url) =>
      fetchSource(url, { ...options, signal }, request.checkBytes),
    );
    request.receive(bytes);
    options.onProgress?.(++done, requests.length, showUrl(request.urls[0]));
  });
  return requests.map(({ urls }) => showUrl(urls[0]));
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
