import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmdirSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { attempt, DataError } from "./errors.js";
import { valueAt } from "./json/value.js";
import { TEMPORARY_PREFIX } from "./layout.js";

/** Writes a file under the root so that, if the job is killed, the file is either the old one or the new one. */
export function writeFile(root: string, path: string, text: string): void {
  const target = join(root, path);
  const temporary = join(dirname(target), `${TEMPORARY_PREFIX}${process.pid}`);
  attempt(`write ${path}`, () => {
    mkdirSync(dirname(target), { recursive: true });
    try {
      writeFileSync(temporary, text);
      renameSync(temporary, target);
    } catch (error) {
      if (existsSync(temporary)) unlinkSync(temporary);
      throw error;
    }
  });
}

/** Removes a file, and its folder if that leaves it empty. */
export function removeFile(root: string, path: string): void {
  const target = join(root, path);
  attempt(`remove ${path}`, () => {
    unlinkSync(target);
    if (readdirSync(dirname(target)).length === 0) rmdirSync(dirname(target));
  });
}

/** Removes a temporary folder, if it is there. Not with `rmSync`, which skips accented paths in some Nodes on Windows. */
export function removeFolder(folder: string): void {
  if (!existsSync(folder)) return;
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    (entry.isDirectory() ? removeFolder : unlinkSync)(join(folder, entry.name));
  }
  rmdirSync(folder);
}

export async function withTemporaryFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = attempt(`write in ${tmpdir()}`, () => mkdtempSync(join(tmpdir(), TEMPORARY_PREFIX)));
  try {
    return await use(folder);
  } finally {
    removeFolder(folder);
  }
}

/** The temporary folders of runs that were killed. Each is named by a path's prefix and its process's id. */
export function abandonedFolders(prefix: string): string[] {
  const siblings = readdirSync(dirname(prefix), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(dirname(prefix), name));
  return siblings.filter((path) => path.startsWith(prefix) && hasEnded(parseInt(path.slice(prefix.length), 10)));
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return valueAt(error, "code") === "ESRCH";
  }
}

/** Refuses a folder that is really a file, or a link that could lead a write out of `cards/`. */
export function requirePlainFolder(root: string, path: string): void {
  const found = attempt(`read ${path}`, () => lstatSync(join(root, path), { throwIfNoEntry: false }));
  if (!found || found.isDirectory()) return;
  const kind = found.isSymbolicLink() ? "a symbolic link" : "a file";
  throw new DataError(`${path} is ${kind}, not a folder, so no card can be written there.`);
}
