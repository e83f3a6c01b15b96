import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { attempt, DataError } from "./errors.js";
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

/** Removes a card file, and its language folder if that leaves it empty. */
export function removeFile(root: string, path: string): void {
  const target = join(root, path);
  attempt(`remove ${path}`, () => {
    unlinkSync(target);
    if (readdirSync(dirname(target)).length === 0) rmdirSync(dirname(target));
  });
}

/** Removes a folder of files, if it is there. Not with `rmSync`, which skips accented paths in some Nodes on Windows. */
export function removeFlatFolder(folder: string): void {
  if (!existsSync(folder)) return;
  for (const name of readdirSync(folder)) unlinkSync(join(folder, name));
  rmdirSync(folder);
}

/** Refuses a folder that is really a file, or a link that could lead a write out of `cards/`. */
export function requirePlainFolder(root: string, path: string): void {
  const found = attempt(`read ${path}`, () => lstatSync(join(root, path), { throwIfNoEntry: false }));
  if (!found || found.isDirectory()) return;
  const kind = found.isSymbolicLink() ? "a symbolic link" : "a file";
  throw new DataError(`${path} is ${kind}, not a folder, so no card can be written there.`);
}
