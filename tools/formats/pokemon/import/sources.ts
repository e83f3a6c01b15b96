import { basename, resolve } from "node:path";
import type { Delivery, SourceFile } from "../../../dataset/format.js";
import { readSource } from "../../../dataset/read.js";
import type { RawCard } from "../card.js";
import { arrivalsOf, isExport } from "./records.js";
import { parseSource, type Source } from "./source-file.js";
import { checkCount, checkHash, isIndex, listingsOf, type Listing } from "./upstream-index.js";

/** Reads exports, single cards and indexes. */
export function readSources(files: readonly SourceFile[], set: string | undefined): Delivery<RawCard> {
  const delivery: Delivery<RawCard> = { arrivals: [], sets: [], notes: [], leftOut: [] };
  const done = new Set<string>();

  function take(source: Source, fallbackSet: string | undefined): number {
    const arrivals = arrivalsOf(source, fallbackSet);
    for (const arrival of arrivals) delivery.arrivals.push(arrival);
    if (arrivals.length === 0) delivery.leftOut.push(source.path);
    if (source.assumed) delivery.notes.push(`${source.path} is not UTF-8, so ${source.assumed} was assumed.`);
    return arrivals.length;
  }

  function takeListed(listing: Listing): void {
    const bytes = readSource(listing.path);
    checkHash(listing, bytes);
    checkCount(listing, take(parseSource(listing.path, bytes), listing.key));
    delivery.sets.push({ key: listing.key, info: listing.info });
    done.add(resolve(listing.path));
  }

  // An index goes first, so that the exports beside it are checked against it and read only once.
  const isNamedIndex = ({ path }: SourceFile) => Number(basename(path).toLowerCase() === "index.json");
  for (const { path, isNamed } of files.toSorted((a, b) => isNamedIndex(b) - isNamedIndex(a))) {
    if (done.has(resolve(path))) continue;
    done.add(resolve(path));
    const source = parseSource(path, readSource(path));
    if (!isExport(source.value) && isIndex(source.value)) {
      for (const listing of listingsOf(source)) takeListed(listing);
    } else if (isNamed || isExport(source.value)) take(source, set);
    else delivery.leftOut.push(path);
  }
  return delivery;
}
