import { lstatSync, type Stats } from "node:fs";
import { join } from "node:path";
import { readLines, readSmallFile } from "../bundle/check-files.js";
import { CHECKSUMS, MANIFEST } from "../bundle/manifest.js";
import { parseManifest } from "../bundle/parse-manifest.js";
import { isStorableName } from "../dataset/layout.js";
import { orElse } from "../util/errors.js";

/** In a folder that holds only some of a release's files, it names those, one to a line. */
export const SELECTION = ".pulled-files";

/** Those of a release's files that a folder is meant to hold. */
export function heldOf(folder: string, names: readonly string[]): string[] {
  const selection = readLines(folder, SELECTION);
  return names.filter((name) => selection?.includes(name) ?? true);
}

/** The files in a folder that are a release's, and not the user's own. The checksums stand in for a damaged manifest. */
export function releaseFilesIn(folder: string): string[] {
  const printed = readSmallFile(folder, MANIFEST);
  const listed = printed && orElse(() => parseManifest(MANIFEST, printed).files.map(({ name }) => name), undefined);
  const summed = (readLines(folder, CHECKSUMS) ?? []).map((line) => line.replace(/^\w+ +/, "")).filter(isStorableName);
  const names = listed ?? (summed.includes(MANIFEST) ? summed : undefined);
  return names ? [MANIFEST, CHECKSUMS, ...heldOf(folder, names)] : [];
}

/** Whatever has a name in a folder, even a link that leads nowhere. */
export function entryAt(folder: string, name: string): Stats | undefined {
  return lstatSync(join(folder, name), { throwIfNoEntry: false });
}
