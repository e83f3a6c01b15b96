import { sortedRecord } from "./collections.js";
import type { Dataset, SetFolder } from "./dataset.js";
import type { Change } from "./journal.js";
import { printJson } from "./json/value.js";
import { REDIRECTS_FILE, variantId, type Address } from "./layout.js";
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

/** Sends an id to a live card, and with it every id that led there, so that no chain forms. */
export function addRedirect(redirects: RedirectMap, from: string, to: string): void {
  for (const [source, target] of redirects) if (target === from) redirects.set(source, to);
  redirects.set(from, to);
  redirects.delete(to);
}

/** The key that a set has now, and those that it had. */
export function keysOf({ key, info }: Pick<SetFolder, "key" | "info">): string[] {
  return [key, ...(info.formerKeys ?? [])];
}

/** Where the card of this language and name went from a set, perhaps before the set itself was moved. */
export function redirectOf(set: SetFolder, redirects: RedirectMap, address: Address): string | undefined {
  return keysOf(set).flatMap((key) => redirects.get(variantId({ ...address, set: key })) ?? [])[0];
}

/** The present key of each set that was moved, by its old one. */
export function movedSets(dataset: Dataset): Map<string, string> {
  const pairs = dataset.keys.flatMap((key) =>
    (dataset.readInfo(key)?.value?.formerKeys ?? []).map((old) => [old, key] as const),
  );
  return new Map(pairs.filter(([old]) => !dataset.keys.includes(old) || !dataset.readInfo(old)));
}
