import type { Finding } from "../dataset/finding.js";
import type { RootOptions } from "../dataset/layout.js";
import { openDataset } from "../dataset/working-tree.js";
import { formats } from "../formats/index.js";
import { startChecks } from "./checks.js";
import { findingOf, type Entry } from "./ledger.js";
import { concerns, pathFilter } from "./paths.js";

export interface ValidateOptions extends RootOptions {
  /** Report only on these files and folders. The rest is still read, since a card is checked against others. */
  paths?: readonly string[];
}

export interface ValidationReport {
  /** Ordered by file and place. */
  findings: Finding[];
  /** `files` counts card files. */
  summary: { files: number; errors: number; warnings: number };
}

/** Runs every rule. Problems in the data are findings, so it rejects only for a wrong call. */
export async function validate(options: ValidateOptions = {}): Promise<ValidationReport> {
  const dataset = openDataset(options, formats);
  const isWanted = pathFilter(options.paths ?? [], dataset.root);
  const checks = startChecks(dataset);
  let files = 0;
  for await (const set of dataset.sets()) {
    checks.add(set);
    files += set.cards.filter(({ path }) => isWanted(path)).length;
  }
  return reportOf(checks.finish().filter(concerns(isWanted)), files);
}

export function reportOf(entries: Entry[], files: number): ValidationReport {
  const errors = entries.filter(({ rule }) => rule.severity === "error").length;
  return { findings: entries.map(findingOf), summary: { files, errors, warnings: entries.length - errors } };
}
