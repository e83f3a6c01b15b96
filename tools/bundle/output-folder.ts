import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync, type Dirent } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { CARDS } from "../dataset/layout.js";
import { readStoredFile } from "../dataset/stored-file.js";
import { diskTree } from "../io/file-tree.js";
import { isFolder, isLitter, TEMPORARY_PREFIX } from "../io/files.js";
import { attempt, UsageError } from "../util/errors.js";
import { parseJson } from "../util/json/parse.js";
import { listAt, textAt, valueAt } from "../util/json/value.js";
import { listOf } from "../util/wording.js";
import { CHECKSUMS, MANIFEST } from "./manifest.js";

/** What a job writes to an output folder. */
export interface OutputType {
  noun: string;
  /** What a folder holds beyond an earlier output of this type. */
  foreignIn(folder: string): string[];
}

export const BUNDLE: OutputType = {
  noun: "bundle",
  foreignIn(folder) {
    const bundled = bundledNames(folder);
    return namesIn(folder, (entry) => !(entry.isFile() && bundled.includes(entry.name)));
  },
};

/** The names of some of a folder's entries. Litter does not count. */
export function namesIn(folder: string, isWanted: (entry: Dirent) => boolean): string[] {
  const entries = attempt(`read ${folder}`, () => readdirSync(folder, { withFileTypes: true }));
  return entries
    .filter((entry) => !(entry.isFile() && isLitter(entry.name)) && isWanted(entry))
    .map(({ name }) => name);
}

/** The real path of an output folder that may be replaced: one that is new, or holds nothing but an earlier output. */
export function replaceableFolder(out: string, root: string, type: OutputType): string {
  const target = realFolder(out);
  const fromCards = relative(realFolder(join(root, CARDS)), target);
  if (fromCards.split(sep)[0] !== ".." && !isAbsolute(fromCards)) {
    throw new UsageError(`${out} is in cards/, which holds only cards. Choose another folder.`);
  }
  if (!existsSync(target)) return target;

  const foreign = type.foreignIn(target);
  if (foreign.length > 0) {
    const holds = listOf(foreign.sort(), "and", 4);
    throw new UsageError(
      `${out} is not just a ${type.noun}: it holds ${holds}. Move that away, or choose another folder.`,
    );
  }
  if (target === realFolder(process.cwd())) {
    throw new UsageError(
      "The current folder cannot be the output folder, which is replaced. Run this from outside it.",
    );
  }
  return target;
}

/** Follows links as far as the path exists, so that the folder is replaced and not a link to it. */
function realFolder(path: string): string {
  const absolute = resolve(path);
  if (isFolder(absolute)) return realpathSync.native(absolute);
  if (dirname(absolute) === absolute) throw new UsageError(`${absolute} does not exist.`);
  const real = join(realFolder(dirname(absolute)), basename(absolute));
  const found = attempt(`read ${path}`, () => lstatSync(real, { throwIfNoEntry: false }));
  if (!found) return real;
  // A link leads nowhere after a run that was killed while it swapped the folders.
  const linked = found.isSymbolicLink() ? resolve(dirname(real), readlinkSync(real)) : undefined;
  if (linked !== undefined && isFolder(previousOf(linked))) return realFolder(linked);
  throw new UsageError(`${path} is not a folder.`);
}

/** Starts the names of what a job keeps beside its output folder. */
export function besidePrefix(target: string): string {
  return `${TEMPORARY_PREFIX}${basename(target)}-`;
}

/** Where the last output is while the new one takes its place. */
export function previousOf(target: string): string {
  return join(dirname(target), `${besidePrefix(target)}old`);
}

/** The files of the bundle in a folder. It reads the manifest loosely, since any version of the tools may have made it. */
function bundledNames(folder: string): string[] {
  const manifest = readStoredFile(diskTree(folder), MANIFEST, parseJson).value;
  if (valueAt(manifest, "formatVersion") === undefined || textAt(manifest, "toolsVersion") === undefined) return [];
  return [MANIFEST, CHECKSUMS, ...listAt(manifest, "files").flatMap((file) => textAt(file, "name") ?? [])];
}
