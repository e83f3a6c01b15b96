import { lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { attempt, failure } from "../dataset/errors.js";
import { TEMPORARY_PREFIX } from "../dataset/layout.js";
import { abandonedFolders, removeFolder } from "../dataset/write.js";

/**
 * New files for a folder, which stays as it is until `commit`. Unlike a bundle's output, a consumer's folder is not
 * swapped whole: it may hold other things, or be the current folder or a mounted volume.
 */
export interface Update {
  /** Where the new files wait. */
  incoming: string;
  /** Gives each name its new file, or none if none waits. `last` goes in once all else has. A failure undoes it all. */
  commit(names: readonly string[], last: string): void;
  cleanUp(): void;
}

export function stageUpdate(folder: string): Update {
  const prefix = join(resolve(folder), `${TEMPORARY_PREFIX}pull-`);
  const staging = `${prefix}${process.pid}`;
  const [incoming, outgoing] = [join(staging, "new"), join(staging, "old")];
  const isNew = attempt(`write in ${folder}`, () => {
    const created = mkdirSync(folder, { recursive: true });
    for (const leftover of [staging, ...abandonedFolders(prefix)]) removeFolder(leftover);
    for (const path of [incoming, outgoing]) mkdirSync(path, { recursive: true });
    return created !== undefined;
  });

  return {
    incoming,
    commit(names, last) {
      const moved: [string, string][] = [];
      const move = (name: string, from: string, to: string) => {
        if (!lstatSync(join(from, name), { throwIfNoEntry: false })) return;
        renameSync(join(from, name), join(to, name));
        moved.unshift([join(to, name), join(from, name)]);
      };
      let current = last;
      try {
        for (current of names) {
          move(current, folder, outgoing);
          move(current, incoming, folder);
        }
        move((current = last), incoming, folder);
      } catch (error) {
        for (const [present, original] of moved) renameSync(present, original);
        throw failure(`replace ${join(folder, current)}`, error);
      }
    },
    cleanUp() {
      try {
        removeFolder(staging);
        if (isNew && readdirSync(folder).length === 0) rmdirSync(folder);
      } catch {
        // This must not change the run's outcome. The next run tries again, and reports what stops it.
      }
    },
  };
}
