import type { Dataset } from "../dataset/dataset.js";
import { differencesBetween } from "../dataset/format.js";
import type { RootOptions } from "../dataset/layout.js";
import { addRedirect, readRedirects, writeRedirects } from "../dataset/redirects.js";
import { openDataset } from "../dataset/working-tree.js";
import { removeFile, writeFile } from "../dataset/write.js";
import { formats } from "../formats/index.js";
import { collectCandidates } from "./candidates.js";
import { collectLookalikes, type Lookalike } from "./lookalikes.js";
import { resolveCandidates, type Conflict, type Duplicate } from "./resolve.js";

export interface DedupeOptions extends RootOptions {
  /** Merge the duplicates, and leave a redirect for each file that goes. */
  write?: boolean;
}

export interface DedupeReport {
  /** With `write`, these have been merged. */
  duplicates: { keep: string; remove: string[] }[];
  conflicts: {
    ids: string[];
    /** The dotted paths at which the files differ. */
    fields: string[];
    reason: Conflict["reason"];
    /** Each of those fields' values, in the order of `ids`. An absent value is null. */
    values: Record<string, unknown[]>;
  }[];
  /** The look-alikes that are never merged, if there are any. */
  warnings?: Lookalike[];
  /** The files whose mistakes kept some cards from being compared, if there are any. */
  unreadable?: string[];
}

/** Finds cards that are in more than one file. */
export async function dedupe(options: DedupeOptions = {}): Promise<DedupeReport> {
  const dataset = openDataset(options, formats);
  const candidates = collectCandidates();
  const lookalikes = collectLookalikes(dataset);
  for await (const set of dataset.sets()) {
    candidates.add(set);
    lookalikes.add(set);
  }
  const warnings = lookalikes.finish();
  const { duplicates, conflicts } = resolveCandidates(dataset, candidates);
  if (options.write && duplicates.length > 0) mergeFiles(dataset, duplicates);

  const { unreadable } = candidates;
  return {
    duplicates: duplicates.map(({ keep, remove }) => ({ keep: keep.id, remove: remove.map(({ id }) => id) })),
    conflicts: conflicts.map(({ format, files, fields, reason }) => {
      const cards = files.map(({ value }) => format.fields(value));
      const values = Object.fromEntries(fields.map((field) => [field, cards.map((card) => card.get(field) ?? null)]));
      return { ids: files.map(({ id }) => id), fields, reason, values };
    }),
    ...(warnings.length > 0 ? { warnings } : {}),
    ...(unreadable.length > 0 ? { unreadable } : {}),
  };
}

/** Removes files last, so that a run that is cut short loses nothing and the next one finishes the job. */
function mergeFiles(dataset: Dataset, duplicates: Duplicate[]): void {
  const redirects = readRedirects(dataset);
  for (const { format, keep, remove, card } of duplicates) {
    const gains = differencesBetween(format, keep.value, card);
    if (gains.length > 0) writeFile(dataset.root, keep.path, format.print(card));
    for (const { id } of remove) addRedirect(redirects, id, keep.id);
  }
  writeRedirects(dataset.root, redirects);
  for (const { path } of duplicates.flatMap(({ remove }) => remove)) removeFile(dataset.root, path);
}
