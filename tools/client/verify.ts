import { join } from "node:path";
import { CHECKSUMS, checksumsFor, MANIFEST } from "../bundle/manifest.js";
import { parseManifest } from "../bundle/parse-manifest.js";
import { isFolder, isLitter } from "../dataset/layout.js";
import type { Manifest } from "../dataset/types.generated.js";
import { diskTree } from "../io/file-tree.js";
import { DataError, UsageError } from "../util/errors.js";
import { count } from "../util/wording.js";
import { heldOf, readLines, readSmallFile, SELECTION, stateOf } from "../bundle/check-files.js";
import { filesMatching } from "./patterns.js";

export interface VerifyOptions {
  /** The folder that holds the download, with its `manifest.json`. */
  dir: string;
  /** Patterns for the files to check. By default those that `pull` brought, or else all. */
  only?: readonly string[];
}

export interface VerifyReport {
  manifest: Manifest;
  /** How many of the manifest's files are there and right. */
  intact: number;
  problems: { file: string; problem: "missing" | "size" | "hash"; message: string }[];
  /** What else the folder holds. That is no problem. */
  unlisted: string[];
}

/** Checks a download against its manifest. Damaged files are in the report, and only a bad manifest rejects. */
export async function verify({ dir, only = [] }: VerifyOptions): Promise<VerifyReport> {
  if (!isFolder(dir)) throw new UsageError(`${dir} is not a folder.`);
  const printed = readSmallFile(dir, MANIFEST);
  if (!printed) throw new DataError(`${dir} has no ${MANIFEST} to check it against. Download that too.`);
  const manifest = parseManifest(join(dir, MANIFEST), printed);
  const listed = manifest.files.map(({ name }) => name);
  const held = only.length > 0 ? listed : heldOf(dir, listed);

  const report: VerifyReport = { manifest, intact: 0, problems: [], unlisted: [] };
  for (const file of filesMatching(only, manifest).filter(({ name }) => held.includes(name))) {
    const state = stateOf(dir, file);
    if (state === "intact") report.intact++;
    else {
      const messages = {
        missing: "The file is missing.",
        size: `The file does not have the ${count(file.size, "byte")} that the manifest gives.`,
        hash: "The file's SHA-256 is not the one that the manifest gives.",
      };
      report.problems.push({ file: file.name, problem: state, message: messages[state] });
    }
  }
  const checksums = readLines(dir, CHECKSUMS);
  if (checksums && checksums.join("\n") !== checksumsFor(manifest, printed).trimEnd()) {
    const message = `It disagrees with ${MANIFEST}. One of the two was changed, or is from another release.`;
    report.problems.push({ file: CHECKSUMS, problem: "hash", message });
  }
  const known = new Set([MANIFEST, CHECKSUMS, SELECTION, ...held]);
  const names = diskTree(dir).list(".");
  report.unlisted = names.flatMap(({ name }) => (known.has(name) || isLitter(name) ? [] : name)).sort();
  return Promise.resolve(report);
}
