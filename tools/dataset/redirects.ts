import { sortedRecord } from "./collections.js";
import type { Dataset } from "./dataset.js";
import { printJson } from "./json/value.js";
import { REDIRECTS_FILE } from "./layout.js";
import { contentOf } from "./stored-file.js";
import { writeFile } from "./write.js";

/** Old variant ids, each with the id that took its place. */
export type RedirectMap = Map<string, string>;

export function readRedirects(dataset: Dataset): RedirectMap {
  return new Map(dataset.redirects ? Object.entries(contentOf(dataset.redirects)) : []);
}

export function writeRedirects(root: string, redirects: RedirectMap): void {
  writeFile(root, REDIRECTS_FILE, printJson(sortedRecord(redirects)));
}

/** Sends an id to a live card, and with it every id that led there, so that no chain forms. */
export function addRedirect(redirects: RedirectMap, from: string, to: string): void {
  for (const [source, target] of redirects) if (target === from) redirects.set(source, to);
  redirects.set(from, to);
  redirects.delete(to);
}
