import type { Change } from "../io/write.js";
import { sortedRecord, unique } from "../util/collections.js";
import { printJson } from "../util/json/value.js";
import type { Dataset, SetFolder } from "./dataset.js";
import { addressOf, REDIRECTS_FILE, variantId, type Address } from "./layout.js";
import { contentOf } from "./stored-file.js";

/** Old variant ids, each with the id that took its place. */
export type RedirectMap = Map<string, string>;

export function readRedirects(dataset: Dataset): RedirectMap {
  return new Map(dataset.redirects ? Object.entries(contentOf(dataset.redirects)) : []);
}

/** For a job that must also work where there are mistakes. A broken file counts as empty. */
export function knownRedirects({ redirects }: Dataset): RedirectMap {
  return new Map(Object.entries(redirects?.value ?? {}));
}

export function redirectsChange(redirects: RedirectMap): Change {
  return [REDIRECTS_FILE, printJson(sortedRecord(redirects))];
}

/** Sends ids to live cards, and with each the ids that led there, so that no chain forms. */
export function addRedirects(redirects: RedirectMap, added: ReadonlyMap<string, string>): void {
  for (const [source, target] of redirects) redirects.set(source, added.get(target) ?? target);
  for (const [from, to] of added) redirects.set(from, to);
  for (const to of added.values()) redirects.delete(to);
}

/** The key that a set has now, and those that it had. */
export function keysOf({ key, info }: Pick<SetFolder, "key" | "info">): string[] {
  return [key, ...(info.formerKeys ?? [])];
}

/** Where the card of this language and name went from a set, perhaps before the set itself was moved. */
export function redirectOf(
  set: Pick<SetFolder, "key" | "info">,
  redirects: RedirectMap,
  address: Address,
): string | undefined {
  return keysOf(set).flatMap((key) => redirects.get(variantId({ ...address, set: key })) ?? [])[0];
}

/** The present key of each set that was moved, by its old one. */
export function movedSets(dataset: Dataset): Map<string, string> {
  const pairs = dataset.keys.flatMap((key) =>
    (dataset.readInfo(key)?.value?.formerKeys ?? []).map((old) => [old, key] as const),
  );
  return new Map(pairs.filter(([old]) => !dataset.keys.includes(old) || !dataset.readInfo(old)));
}

/** The ids of all cards in the sets that some ids name. */
export function liveIds(dataset: Dataset, ids: readonly string[]): Set<string> {
  const keys = unique(ids.map((id) => addressOf(id).set)).filter((key) => dataset.keys.includes(key));
  return new Set(keys.flatMap((key) => dataset.listSetFiles(key).addresses.map(variantId)));
}
