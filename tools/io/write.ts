import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  opendirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix, sep } from "node:path";
import { unique } from "../util/collections.js";
import { attempt, DataError } from "../util/errors.js";
import { recent } from "../util/memo.js";
import { cleanUpLater } from "./clean-up.js";
import { isFolder, TEMPORARY_PREFIX } from "./files.js";

/** A file's path with its new text, or without one to remove it. With `from`, that file takes the text and the path. */
export type Change = readonly [path: string, text: string | undefined, from?: string];

export function fileMove(from: string, to: string, text: string): Change[] {
  // Where letter case is ignored, such a pair is one file, and removing the old would remove the new.
  if (from.toLowerCase() === to.toLowerCase()) return [[to, text, from]];
  return [
    [to, text],
    [from, undefined],
  ];
}

export function applyChange(root: string, [path, text, from]: Change): void {
  if (text === undefined) removeFile(root, path);
  else writeFile(root, from ?? path, text);
  if (from !== undefined) renameFile(root, from, path);
}

/** Finds a read-only folder before a job is half done. */
export function requireWritableFolders(root: string, changes: readonly Change[]): void {
  for (const folder of unique(changes.map(([path]) => posix.dirname(path)))) {
    attempt(`write in ${folder}`, () => {
      if (existsSync(join(root, folder))) accessSync(join(root, folder), constants.W_OK);
    });
  }
}

/** Writes a file under the root so that, if the job is killed, the file is either the old one or the new one. */
export function writeFile(root: string, path: string, content: string | Buffer): void {
  const target = join(root, path);
  const temporary = temporaryBeside(target);
  attempt(`write ${path}`, () => {
    try {
      makeFolder(dirname(target));
      writeFileSync(temporary, content);
      renameSync(temporary, target);
    } catch (error) {
      if (existsSync(temporary)) unlinkSync(temporary);
      throw error;
    }
  });
}

/** Writes a folder that is not there yet, so that it appears whole or not at all. That spares a rename for each file. */
export function writeFolder(root: string, folder: string, files: readonly Change[]): void {
  const temporary = temporaryBeside(join(root, folder));
  const makeOnce = recent(makeFolder);
  // One that an earlier process with this id has left must add no file.
  attempt(`write ${folder}`, () => {
    removeFolder(temporary);
  });
  for (const [path, text = ""] of files) {
    const target = temporary + path.slice(folder.length);
    attempt(`write ${path}`, () => {
      makeOnce(dirname(target));
      writeFileSync(target, text);
    });
  }
  attempt(`write ${folder}`, () => {
    renameSync(temporary, join(root, folder));
  });
}

function temporaryBeside(target: string): string {
  return `${dirname(target)}${sep}${TEMPORARY_PREFIX}${process.pid}`;
}

/** Gives the folders that were missing, innermost first. Node's `recursive` would blame a read-only disk on the path. */
export function makeFolder(folder: string): string[] {
  if (existsSync(folder) || dirname(folder) === folder) return [];
  const parents = makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    // Another job may have been quicker.
    if (!isFolder(folder)) throw error;
  }
  return [folder, ...parents];
}

function renameFile(root: string, from: string, to: string): void {
  attempt(`rename ${from}`, () => {
    renameSync(join(root, from), join(root, to));
  });
}

/** Removes a file, and the folders that this leaves empty, apart from the topmost. */
function removeFile(root: string, path: string): void {
  attempt(`remove ${path}`, () => {
    unlinkSync(join(root, path));
    for (let at = posix.dirname(path); at.includes("/") && isEmptyFolder(join(root, at)); at = posix.dirname(at)) {
      rmdirSync(join(root, at));
    }
  });
}

/** Without listing it all, since that would be done for each of a set's files. */
function isEmptyFolder(path: string): boolean {
  const folder = opendirSync(path);
  try {
    return folder.readSync() === null;
  } finally {
    folder.closeSync();
  }
}

/** Removes a temporary folder, if it is there. Not with `rmSync`, which skips accented paths in some Nodes on Windows. */
export function removeFolder(folder: string): void {
  const found = lstatSync(folder, { throwIfNoEntry: false });
  if (!found?.isDirectory()) {
    // What a link of that name leads to is not ours.
    if (found) unlinkSync(folder);
    return;
  }
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    (entry.isDirectory() ? removeFolder : unlinkSync)(join(folder, entry.name));
  }
  rmdirSync(folder);
}

export async function withTemporaryFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = attempt(`write in ${tmpdir()}`, () => mkdtempSync(join(tmpdir(), TEMPORARY_PREFIX)));
  const cleanUp = cleanUpLater(() => {
    removeFolder(folder);
  });
  try {
    return await use(folder);
  } finally {
    cleanUp();
  }
}

/** Refuses a folder that is really a file, or a link that could lead a write out of the root. */
export function requirePlainFolder(root: string, path: string): void {
  const found = attempt(`read ${path}`, () => lstatSync(join(root, path), { throwIfNoEntry: false }));
  if (!found || found.isDirectory()) return;
  const kind = found.isSymbolicLink() ? "a symbolic link" : "a file";
  throw new DataError(`${path} is ${kind}, not a folder, so no card can be written there.`);
}
