import type { Dataset } from "../dataset/dataset.js";
import { addressOfPath, cardPath, type RootOptions } from "../dataset/layout.js";
import { datasetAt } from "../dataset/location.js";
import { openDataset } from "../dataset/working-tree.js";
import { games } from "../games/index.js";
import type { Finding } from "../util/problem.js";
import { changedPaths, forkPoint } from "../io/git/repository.js";
import { unique } from "../util/collections.js";
import { UsageError } from "../util/errors.js";
import type { ProgressOptions } from "../util/progress.js";
import { findingOf, type RuleProblem } from "./collector.js";
import { compareFindings } from "./introduced.js";
import { concerns, pathFilter } from "./paths.js";
import { runChecks } from "./run-checks.js";

export interface ValidateOptions extends RootOptions, ProgressOptions {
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
  const dataset = openDataset(options, games);
  const isWanted = pathFilter(options.paths ?? [], dataset.root);
  const ref = changed ?? since;
  const commit = ref === undefined ? undefined : forkPoint(dataset.root, ref);
  const paths = new Set(commit === undefined ? [] : changedPaths(dataset.root, commit));
  const keys = changed === undefined ? undefined : setsOf(paths);

  const all = await runChecks(dataset, keys, options);
  const entries = all.entries.filter(concerns(isWanted));
  const files = options.paths?.length ? countFiles(dataset, keys, isWanted) : all.files;
  if (commit === undefined || entries.length === 0 || (paths.size === 0 && !keys)) return reportOf(entries, files);
  const before = await runChecks(datasetAt({ root: dataset.root, commit }, games), keys, options);
  const { introduced } = compareFindings(before.entries, entries, dataset);
  const isNew = new Set(introduced);
  const matters = (entry: RuleProblem) =>
    !keys || entry.rule.severity === "error" || concerns((file) => paths.has(file))(entry);
  return reportOf([...introduced, ...entries.filter((entry) => !isNew.has(entry) && matters(entry))], files, isNew);
}

/**
 * Checks some sets now. The function that it gives checks them again, and gives the findings that are new. It is quick,
 * and needs no git.
 */
export async function watchSets(root: string, keys: readonly string[]): Promise<() => Promise<Finding[]>> {
  const before = await runChecks(openDataset({ root }, games), keys);
  return async () => {
    const dataset = openDataset({ root }, games);
    const { entries } = await runChecks(dataset, keys);
    return compareFindings(before.entries, entries, dataset).introduced.map(findingOf);
  };
}

function setsOf(paths: Iterable<string>): string[] {
  return unique([...paths].map((path) => addressOfPath(path).set));
}

function countFiles(
  dataset: Dataset,
  keys: readonly string[] | undefined,
  isWanted: (file: string) => boolean,
): number {
  return dataset.keys
    .filter((key) => keys?.includes(key) ?? true)
    .reduce((sum, key) => {
      const { addresses, game } = dataset.outlineSet(key);
      return sum + addresses.filter((address) => isWanted(cardPath(address, game.extension))).length;
    }, 0);
}

export function reportOf(
  entries: RuleProblem[],
  files: number,
  introduced?: ReadonlySet<RuleProblem>,
): ValidationReport {
  const errors = entries.filter(({ rule }) => rule.severity === "error").length;
  const findings = entries.map((entry): Finding => ({
    ...findingOf(entry),
    ...(introduced?.has(entry) ? { introduced: true } : {}),
  }));
  return { findings, summary: { files, errors, warnings: entries.length - errors } };
}
