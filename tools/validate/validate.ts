import { unique } from "../dataset/collections.js";
import type { Dataset } from "../dataset/dataset.js";
import { UsageError } from "../dataset/errors.js";
import type { Finding } from "../dataset/finding.js";
import { commitTree } from "../dataset/git/commit-tree.js";
import { changedPaths, forkPoint } from "../dataset/git/repository.js";
import { addressOfPath, type RootOptions } from "../dataset/layout.js";
import { readDataset } from "../dataset/read-dataset.js";
import { openDataset } from "../dataset/working-tree.js";
import { formats } from "../formats/index.js";
import { startChecks } from "./checks.js";
import { compareFindings } from "./introduced.js";
import { findingOf, type Entry } from "./ledger.js";
import { concerns, pathFilter } from "./paths.js";

export interface ValidateOptions extends RootOptions {
  /** Report only on these files and folders. The rest is still read, since a card is checked against others. */
  paths?: readonly string[];
  /** A ref. The findings that are new since the branch left it are marked, and come first. */
  since?: string;
  /** The same, but only the sets that changed are checked, and old warnings on files that did not are left out. */
  changed?: string;
}

export interface ValidationReport {
  /** Ordered by file and place, apart from those that are `introduced`. */
  findings: Finding[];
  /** `files` counts card files. */
  summary: { files: number; errors: number; warnings: number };
}

/** Runs every rule. Problems in the data are findings, so it rejects only for a wrong call. */
export async function validate(options: ValidateOptions = {}): Promise<ValidationReport> {
  const { since, changed } = options;
  if (since !== undefined && changed !== undefined) throw new UsageError("Give either --changed or --since.");
  const dataset = openDataset(options, formats);
  const isWanted = pathFilter(options.paths ?? [], dataset.root);
  const ref = changed ?? since;
  const commit = ref === undefined ? undefined : forkPoint(dataset.root, ref);
  const paths = new Set(commit === undefined ? [] : changedPaths(dataset.root, commit));
  const keys = changed === undefined ? undefined : setsOf(paths);

  const { entries, files } = await runChecks(dataset, keys, isWanted);
  if (commit === undefined || entries.length === 0 || (paths.size === 0 && !keys)) return reportOf(entries, files);
  const before = await runChecks(readDataset(dataset.root, commitTree(dataset.root, commit), formats), keys);
  const { introduced } = compareFindings(before.entries, entries, dataset);
  const isNew = new Set(introduced);
  const matters = (entry: Entry) =>
    !keys || entry.rule.severity === "error" || concerns((file) => paths.has(file))(entry);
  return reportOf([...introduced, ...entries.filter((entry) => !isNew.has(entry) && matters(entry))], files, isNew);
}

/**
 * Checks some sets now. The function that it gives checks them again, and gives the findings that are new. It is quick,
 * and needs no git.
 */
export async function watchSets(root: string, keys: readonly string[]): Promise<() => Promise<Finding[]>> {
  const before = await runChecks(openDataset({ root }, formats), keys);
  return async () => {
    const dataset = openDataset({ root }, formats);
    const { entries } = await runChecks(dataset, keys);
    return compareFindings(before.entries, entries, dataset).introduced.map(findingOf);
  };
}

function setsOf(paths: Iterable<string>): string[] {
  return unique([...paths].map((path) => addressOfPath(path).set));
}

/** Without `keys`, every set is checked. */
export async function runChecks(
  dataset: Dataset,
  keys?: readonly string[],
  isWanted: (file: string) => boolean = () => true,
): Promise<{ entries: Entry[]; files: number }> {
  const checks = startChecks(dataset, { isPartial: keys !== undefined });
  let files = 0;
  for await (const set of dataset.sets(keys)) {
    checks.add(set);
    files += set.cards.filter(({ path }) => isWanted(path)).length;
  }
  return { entries: checks.finish().filter(concerns(isWanted)), files };
}

export function reportOf(entries: Entry[], files: number, introduced?: ReadonlySet<Entry>): ValidationReport {
  const errors = entries.filter(({ rule }) => rule.severity === "error").length;
  const findings = entries.map((entry): Finding => ({
    ...findingOf(entry),
    ...(introduced?.has(entry) ? { introduced: true } : {}),
  }));
  return { findings, summary: { files, errors, warnings: entries.length - errors } };
}
