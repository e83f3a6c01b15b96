import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Manifest, ManifestFile } from "../generated/dataset.js";
import { decode } from "../io/decode.js";
import { digestOfFile, type Digest } from "../io/digest.js";
import { isFolder } from "../io/files.js";
import { readAtMost, sizeOf } from "../io/read.js";
import { attempt, DataError, UsageError } from "../util/errors.js";
import { count } from "../util/wording.js";
import { CHECKSUMS, checksumsFor, MANIFEST } from "./manifest.js";
import { LARGEST_MANIFEST, parseManifest } from "./parse-manifest.js";

export interface DamagedFile {
  file: string;
  problem: "missing" | "size" | "hash";
  message: string;
}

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
  return bytes && (decode(bytes).text.match(/[^\r\n]+/g) ?? []);
}

/** How a file in a folder stands to what a manifest says of it. */
export function stateOf(folder: string, file: Digest & { name: string }): "intact" | DamagedFile["problem"] {
  const path = join(folder, file.name);
  const found = attempt(`read ${path}`, () => statSync(path, { throwIfNoEntry: false }));
  if (!found?.isFile()) return "missing";
  if (found.size !== file.size) return "size";
  return digestOfFile(path).sha256 === file.sha256 ? "intact" : "hash";
}

export function readManifest(folder: string): { manifest: Manifest; printed: Buffer } {
  if (!isFolder(folder)) throw new UsageError(`${folder} is not a folder.`);
  const printed = readSmallFile(folder, MANIFEST);
  if (!printed) throw new DataError(`${folder} has no ${MANIFEST} to check it against. Download that too.`);
  return { manifest: parseManifest(join(folder, MANIFEST), printed), printed };
}

export function damagedFiles(folder: string, files: readonly ManifestFile[]): DamagedFile[] {
  return files.flatMap((file) => {
    const problem = stateOf(folder, file);
    const messages = {
      missing: "The file is missing.",
      size: `The file does not have the ${count(file.size, "byte")} that the manifest gives.`,
      hash: "The file's SHA-256 is not the one that the manifest gives.",
    };
    return problem === "intact" ? [] : { file: file.name, problem, message: messages[problem] };
  });
}

export function damagedChecksums(folder: string, manifest: Manifest, printed: Buffer): DamagedFile[] {
  const checksums = readLines(folder, CHECKSUMS);
  if (!checksums || checksums.join("\n") === checksumsFor(manifest, printed).trimEnd()) return [];
  const message = `It disagrees with ${MANIFEST}. One of the two was changed, or is from another release.`;
  return [{ file: CHECKSUMS, problem: "hash", message }];
}
