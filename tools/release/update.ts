import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { MANIFEST } from "../bundle/manifest.js";
import { attempt, DataError, failure } from "../dataset/errors.js";
import { isFolder, TEMPORARY_PREFIX } from "../dataset/layout.js";
import { abandonedFolders, removeFolder } from "../dataset/write.js";
import { entryAt } from "./download-folder.js";

const PREFIX = `${TEMPORARY_PREFIX}pull-`;
/** The folder of new files takes this name once they are all there. From then on, any later run can move them in. */
const READY = "ready";

/**
 * New files for a folder, which stays as it is until `commit`. Unlike a bundle's output, a consumer's folder is not
 * swapped whole: it may hold other things, or be the current folder or a mounted volume.
 */
export interface Update {
  /** Where the new files wait. */
  incoming: string;
  /** Moves the named files in, then the manifest. A failure undoes it all. */
  commit(names: Record<"replace" | "remove", readonly string[]>): void;
  cleanUp(): void;
}

/** Completes the work of a run that was killed while it moved files in, and clears away what others left. */
export function recover(folder: string): void {
  if (!isFolder(folder)) return;
  attempt(`finish an earlier pull in ${folder}`, () => {
    for (const staging of readdirSync(folder).filter((name) => name.startsWith(PREFIX))) {
      const ready = join(folder, staging, READY);
      if (!existsSync(join(ready, MANIFEST))) continue;
      const names = [...readdirSync(ready).filter((name) => name !== MANIFEST), MANIFEST];
      for (const name of names) renameSync(join(ready, name), join(folder, name));
      removeFolder(join(folder, staging));
    }
    for (const leftover of abandonedFolders(join(resolve(folder), PREFIX))) removeFolder(leftover);
  });
}

export function stageUpdate(folder: string): Update {
  const isNew = !existsSync(folder);
  const staging = attempt(`write in ${folder}`, () => {
    mkdirSync(folder, { recursive: true });
    const made = mkdtempSync(join(folder, `${PREFIX}${process.pid}-`));
    for (const name of ["new", "old"]) mkdirSync(join(made, name));
    return made;
  });
  const [incoming, ready, outgoing] = [join(staging, "new"), join(staging, READY), join(staging, "old")];

  function commit({ replace, remove }: Parameters<Update["commit"]>[0]): void {
    const undo: [string, string][] = [];
    const move = (from: string, to: string) => {
      attempt(`move ${from} to ${to}`, () => {
        renameSync(from, to);
      });
      undo.unshift([to, from]);
    };
    const setAside = (name: string) => {
      if (entryAt(folder, name)) move(join(folder, name), join(outgoing, name));
    };
    try {
      remove.forEach(setAside);
      move(incoming, ready);
      for (const name of replace) {
        setAside(name);
        move(join(ready, name), join(folder, name));
      }
      move(join(ready, MANIFEST), join(folder, MANIFEST));
    } catch (error) {
      const cause = failure(`update ${folder}`, error);
      try {
        for (const [from, to] of undo) renameSync(from, to);
      } catch {
        throw new DataError(`${cause.message} That left ${folder} half updated. Pull again to finish.`);
      }
      throw cause;
    }
  }

  function cleanUp(): void {
    try {
      if (!existsSync(join(ready, MANIFEST))) removeFolder(staging);
      if (isNew && readdirSync(folder).length === 0) rmdirSync(folder);
    } catch {
      // This must not change the run's outcome. The next run tries again, and reports what stops it.
    }
  }

  return { incoming, commit, cleanUp };
}
