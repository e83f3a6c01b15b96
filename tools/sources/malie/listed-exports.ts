import { existsSync } from "node:fs";
import type { RawCard } from "../../games/pokemon/card.js";
import { md5 } from "../../games/pokemon/export.js";
import { readSource } from "../../io/read.js";
import { DataError } from "../../util/errors.js";
import { count } from "../../util/wording.js";
import type { Parcel } from "../card-batch.js";
import type { FetchRequest, Reading } from "../source.js";
import { parseSource, type Source } from "./json-file.js";
import { parcelsIn } from "./records.js";
import type { Listing } from "./upstream-index.js";

export interface Content extends Pick<Source, "path" | "assumed"> {
  parcels: Parcel<RawCard>[];
}

/** Reads or fetches an index's exports, and checks each. It leaves out those that are empty or need no fetching. */
export async function readListings(listings: readonly Listing[], reading: Reading): Promise<Map<Listing, Content>> {
  const contents = new Map<Listing, Content>();
  const requests: FetchRequest[] = [];
  for (const listing of listings) {
    const { key, lang, path, urls, hash, num, indexPath } = listing;
    const faultIn = (bytes: Buffer) =>
      md5(bytes) === hash ? undefined : `its MD5 hash is ${md5(bytes)}, but ${indexPath} says ${hash}`;
    const receive = (bytes: Buffer) => contents.set(listing, contentOf(listing, bytes));

    // Nobody needs to download the empty export of an unreleased set.
    if (urls) {
      if (num > 0 && !reading.isCurrent(key, lang, hash)) requests.push({ urls, faultIn, receive });
    } else if (existsSync(path)) {
      const bytes = readSource(path);
      const fault = faultIn(bytes);
      if (fault) throw new DataError(`${path}: ${fault}. It was changed or cut short: download both again.`);
      receive(bytes);
    } else if (num > 0) throw listing.refuse(`The index lists ${path}, which does not exist.`);
  }
  await reading.fetchAll(requests);
  return contents;
}

function contentOf({ key, path, num, indexPath }: Listing, bytes: Buffer): Content {
  const source = parseSource(path, bytes);
  const parcels = parcelsIn(source, key);
  const cards = parcels.reduce((sum, { labels }) => sum + labels.length, 0);
  if (cards === num) return { path, assumed: source.assumed, parcels };
  throw new DataError(`${path}: it holds ${count(cards, "card")}, but ${indexPath} counts ${num}.`);
}
