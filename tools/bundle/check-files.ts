import { existsSync, lstatSync, statSync, type Stats } from "node:fs";
import { join } from "node:path";
import { CHECKSUMS, MANIFEST } from "./manifest.js";
import { LARGEST_MANIFEST, parseManifest } from "./parse-manifest.js";
import { isStorableName } from "../dataset/layout.js";
import { decodeText } from "../io/decode.js";
import { digestOfFile, type Digest } from "../io/digest.js";
import { readAtMost, sizeOf } from "../io/read.js";
import { attempt, DataError, orElse } from "../util/errors.js";

/** In a folder that holds only some of a release's files, it names those, one to a line. */
export const SELECTION = ".pulled-files";

/** The content of one of a bundle's small files, if it is there. */
export function readSmallFile(folder: string, name: string): Buffer | undefined {
  const path = join(folder, name);
  if (!existsSync(path)) return undefined;
  const bytes = attempt(`read ${path}`, () => readAtMost(path, LARGEST_MANIFEST));
  if (!bytes) throw new DataError(`${path} is larger than the limit of ${sizeOf(LARGEST_MANIFEST)}.`);
  return bytes;
}

export function readLines(folder: string, name: string): string[] | undefined {
  const bytes = readSmallFile(folder, name);
  return bytes && (decodeText(bytes).text.match(/[^\r\n]+/g) ?? []);
}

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

/** How a file in a folder stands to what a manifest says of it. */
export function stateOf(folder: string, file: Digest & { name: string }): "intact" | "missing" | "size" | "hash" {
  const path = join(folder, file.name);
  const found = attempt(`read ${path}`, () => statSync(path, { throwIfNoEntry: false }));
  if (!found?.isFile()) return "missing";
  if (found.size !== file.size) return "size";
  return digestOfFile(path).sha256 === file.sha256 ? "intact" : "hash";
}
