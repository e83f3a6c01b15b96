import { basename, resolve } from "node:path";
import type { RawCard } from "../../games/pokemon/card.js";
import { isEmpty, isList, isObject } from "../../util/json/value.js";
import { bytesOfSource, type Delivery, type Reading, type SourceFile } from "../source.js";
import { parseSource, type Source } from "./json-file.js";
import { readListings, type Content } from "./listed-exports.js";
import { isExport, parcelsIn } from "./records.js";
import { isIndex, listingsOf, type Listing } from "./upstream-index.js";

/** Reads exports, single cards and indexes. */
export async function readSources(files: readonly SourceFile[], reading: Reading): Promise<Delivery<RawCard>> {
  const delivery: Required<Delivery<RawCard>> = {
    parcels: [],
    sets: [],
    exports: [],
    notes: [],
    leftOut: [],
    cardless: [],
  };
  const done = new Set<string>();

  function take({ path, assumed, parcels }: Content): void {
    delivery.parcels.push(...parcels);
    if (parcels.length === 0) delivery.leftOut.push(path);
    if (assumed) delivery.notes.push(`${path} is not UTF-8, so ${assumed} was assumed.`);
  }

  function takeUnlisted(source: Source): void {
    const parcels = parcelsIn(source, reading.set);
    take({ ...source, parcels });
    for (const { set, languages } of isList(source.value) ? parcels : []) {
      for (const lang of languages) delivery.exports.push({ set, lang, origin: source.path });
    }
  }

  async function takeListed(listings: readonly Listing[]): Promise<void> {
    for (const { path } of listings) done.add(resolve(path));
    const wanted = listings.filter(({ key, lang }) => reading.isWanted(key, lang));
    const contents = await readListings(wanted, reading);
    for (const listing of wanted) {
      const { key: set, lang, path: origin, hash, num, info } = listing;
      const content = contents.get(listing);
      if (content) take(content);
      delivery.sets.push({ key: set, info });
      // The hash is kept with the listing's set and language, so it cannot vouch for cards that are filed elsewhere.
      if (content?.parcels.some((parcel) => parcel.set !== set || parcel.languages.join() !== lang)) continue;
      delivery.exports.push({ set, lang, origin, hash, ...(content || num === 0 ? {} : { skipped: num }) });
    }
  }

  // An index goes first, so that the exports beside it are checked against it and read only once.
  const isNamedIndex = ({ path }: SourceFile) => Number(basename(path).toLowerCase() === "index.json");
  for (const file of files.toSorted((a, b) => isNamedIndex(b) - isNamedIndex(a))) {
    if (done.has(resolve(file.path))) continue;
    done.add(resolve(file.path));
    const source = parseSource(file.path, bytesOfSource(file));
    // A release with no imported cards has an index that lists nothing.
    const isEmptyIndex = isNamedIndex(file) && isObject(source.value) && isEmpty(source.value);
    if (!isExport(source.value) && (isEmptyIndex || isIndex(source.value)))
      await takeListed(listingsOf(source, file.download?.urls));
    else if (file.isNamed || isExport(source.value)) takeUnlisted(source);
    else delivery.leftOut.push(file.path);
  }
  return delivery;
}
