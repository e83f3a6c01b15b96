import { existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { attempt, UsageError } from "../dataset/errors.js";
import type { Artifact } from "../dataset/format.js";
import { parseJson } from "../dataset/json/parse.js";
import { listAt, textAt, valueAt } from "../dataset/json/value.js";
import { CARDS, isFolder, isLitter, TEMPORARY_PREFIX } from "../dataset/layout.js";
import { readStoredFile } from "../dataset/stored-file.js";
import { listOf } from "../dataset/wording.js";
import { CHECKSUMS, MANIFEST } from "./manifest.js";

/** A bundle in the making. It is built beside the output folder, which stays as it is until `commit`. */
export interface Staging {
  write(artifact: Artifact): void;
  commit(): void;
  /** Removes what was staged and not committed. */
  discard(): void;
}

export function stageBundle(out: string, root: string): Staging {
  const target = realPath(out);
  requireReplaceable(out, target, root);
  const sibling = (role: string) => join(dirname(target), `${TEMPORARY_PREFIX}${basename(target)}-${role}`);
  const [staged, previous] = [sibling(`new-${process.pid}`), sibling("old")];
  const remove = (folder: string) => {
    rmSync(folder, { recursive: true, force: true });
  };

  attempt(`write beside ${out}`, () => {
    // A run that was killed between the two renames of `commit` left the last bundle here.
    if (existsSync(previous) && !existsSync(target)) renameSync(previous, target);
    remove(previous);
    remove(staged);
    mkdirSync(staged, { recursive: true });
  });

  return {
    write({ name, content }) {
      attempt(`write ${join(out, name)}`, () => {
        writeFileSync(join(staged, name), content);
      });
    },
    commit() {
      requireReplaceable(out, target, root);
      attempt(`replace ${out}`, () => {
        if (existsSync(target)) renameSync(target, previous);
        try {
          renameSync(staged, target);
        } catch (error) {
          if (existsSync(previous)) renameSync(previous, target);
          throw error;
        }
        remove(previous);
      });
    },
    discard() {
      remove(staged);
    },
  };
}

/** Follows links as far as the path exists, so that the folder is replaced and not a link to it. */
function realPath(path: string): string {
  const absolute = resolve(path);
  if (existsSync(absolute)) return realpathSync.native(absolute);
  return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
}

/** Only a folder that holds nothing but an earlier bundle may be replaced. */
function requireReplaceable(out: string, target: string, root: string): void {
  const fromCards = relative(realPath(join(root, CARDS)), target);
  if (fromCards.split(sep)[0] !== ".." && !isAbsolute(fromCards)) {
    throw new UsageError(`${out} is in cards/, which holds only cards. Choose another folder.`);
  }
  if (!existsSync(target)) return;
  if (!isFolder(target)) throw new UsageError(`${out} is a file, not a folder.`);

  const bundled = bundledNames(target);
  const foreign = attempt(`read ${out}`, () => readdirSync(target, { withFileTypes: true }))
    .filter((entry) => !(entry.isFile() && (bundled.includes(entry.name) || isLitter(entry.name))))
    .map(({ name }) => name);
  if (foreign.length === 0) return;
  const holds = listOf(foreign.sort(), "and", 4);
  throw new UsageError(`${out} is not just a bundle: it holds ${holds}. Move that away, or choose another folder.`);
}

/** The files of the bundle in a folder. It reads the manifest loosely, since any version of the tools may have made it. */
function bundledNames(folder: string): string[] {
  const manifest = readStoredFile(folder, MANIFEST, parseJson).value;
  if (valueAt(manifest, "formatVersion") === undefined || textAt(manifest, "toolsVersion") === undefined) return [];
  return [MANIFEST, CHECKSUMS, ...listAt(manifest, "files").flatMap((file) => textAt(file, "name") ?? [])];
}
