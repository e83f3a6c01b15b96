import { existsSync } from "node:fs";
import { md5 } from "../../games/pokemon/export.js";
import { readSource } from "../../io/read.js";
import { DataError } from "../../util/errors.js";
import { count } from "../../util/wording.js";
import type { FetchRequest, ReadContext } from "../source.js";
import { parseJsonFile } from "../json-file.js";
import { recordsIn, type Records } from "./records.js";
import type { Listing } from "./upstream-index.js";

/** Reads or fetches an index's exports, and checks each. Those that are empty or need no fetching get null. */
export async function readListings(
  listings: readonly Listing[],
  context: ReadContext,
): Promise<Map<Listing, Records | null>> {
  const contents = new Map<Listing, Records | null>();
  const requests: FetchRequest[] = [];
  for (const listing of listings) {
    const { key, lang, path, urls, hash, num, indexPath } = listing;
    const checkBytes = (bytes: Buffer) =>
      md5(bytes) === hash ? undefined : `its MD5 hash is ${md5(bytes)}, but ${indexPath} says ${hash}`;
    const receive = (bytes: Buffer) => contents.set(listing, contentOf(listing, bytes));

    // Nobody needs to download the empty export of an unreleased set.
    if (num === 0 ? (urls ?? !existsSync(path)) : urls && context.isCurrent(key, lang, hash))
      contents.set(listing, null);
    else if (urls) requests.push({ urls, checkBytes, receive });
    else if (existsSync(path)) {
      const bytes = readSource(path);
      const fault = checkBytes(bytes);
      if (fault) throw new DataError(`${path}: ${fault}. It was changed or cut short: download both again.`);
      receive(bytes);
    } else throw listing.refuse(`The index lists ${path}, which does not exist.`);
  }
  await context.fetchAll(requests);
  return contents;
}

function contentOf({ key, path, num, indexPath }: Listing, bytes: Buffer): Records {
  const records = recordsIn(parseJsonFile(path, bytes), key);
  if (records.count === num) return records;
  throw new DataError(`${path}: it holds ${count(records.count, "card")}, but ${indexPath} counts ${num}.`);
}
