import { damagedChecksums, damagedFiles, readManifest, type DamagedFile } from "../bundle/check-files.js";
import { CHECKSUMS, MANIFEST } from "../bundle/manifest.js";
import type { Manifest } from "../generated/dataset.js";
import { diskTree } from "../io/file-tree.js";
import { isLitter } from "../io/files.js";
import { heldOf, SELECTION } from "./download-folder.js";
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
  problems: DamagedFile[];
  /** What else the folder holds. That is no problem. */
  unlisted: string[];
}

/** Checks a download against its manifest. Damaged files are in the report, and only a bad manifest rejects. */
export async function verify({ dir, only = [] }: VerifyOptions): Promise<VerifyReport> {
  const { manifest, printed } = readManifest(dir);
  const listed = manifest.files.map(({ name }) => name);
  const held = only.length > 0 ? listed : heldOf(dir, listed);

  const wanted = filesMatching(only, manifest).filter(({ name }) => held.includes(name));
  const damaged = damagedFiles(dir, wanted);
  const known = new Set([MANIFEST, CHECKSUMS, SELECTION, ...held]);
  const names = diskTree(dir).list(".");
  return Promise.resolve({
    manifest,
    intact: wanted.length - damaged.length,
    problems: [...damaged, ...damagedChecksums(dir, manifest, printed)],
    unlisted: names.flatMap(({ name }) => (known.has(name) || isLitter(name) ? [] : name)).sort(),
  });
}
