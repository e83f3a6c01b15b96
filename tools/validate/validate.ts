import { existsSync, realpathSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { UsageError } from "../dataset/errors.js";
import type { Finding } from "../dataset/finding.js";
import { CARDS, type RootOptions } from "../dataset/layout.js";
import { openDataset } from "../dataset/working-tree.js";
import { formats } from "../formats/index.js";
import { startChecks } from "./checks.js";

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
  const prefixes = (options.paths ?? []).map((path) => prefixOf(path, dataset.root));
  const isWanted = (file: string) => prefixes.length === 0 || prefixes.some((prefix) => `${file}/`.startsWith(prefix));

  const checks = startChecks(dataset);
  let files = 0;
  for await (const set of dataset.sets()) {
    checks.add(set);
    files += set.cards.filter(({ path }) => isWanted(path)).length;
  }
  const concernsWanted = ({ file, related = [] }: Finding) => isWanted(file) || related.some((at) => isWanted(at.file));
  return reportOf(checks.finish().filter(concernsWanted), files);
}

export function reportOf(findings: Finding[], files: number): ValidationReport {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  return { findings, summary: { files, errors, warnings: findings.length - errors } };
}

/** A path from the current folder, or else from the root, as the start of the paths that findings have. */
function prefixOf(path: string, root: string): string {
  const existing = [resolve(path), resolve(root, path)].filter((candidate) => existsSync(candidate));
  if (existing.length === 0) throw new UsageError(`${path} does not exist.`);
  for (const candidate of existing) {
    const steps = relative(realpathSync.native(root), realpathSync.native(candidate)).split(sep);
    if (steps[0] === "") return "";
    if (steps[0] === CARDS) return `${steps.join("/")}/`;
  }
  throw new UsageError(`${path} is not in ${resolve(root, CARDS)}.`);
}
