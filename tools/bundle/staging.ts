import { chmodSync, existsSync, mkdirSync, renameSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { attempt } from "../dataset/errors.js";
import { TEMPORARY_PREFIX } from "../dataset/layout.js";
import { abandonedFolders, removeFolder } from "../dataset/write.js";
import { replaceableFolder, type Product } from "./output-folder.js";

/** A bundle or a site in the making. It is built beside the output folder, which stays as it is until `commit`. */
export interface Staging {
  folder: string;
  commit(): void;
  /** Removes what is left over: the new folder, or after `commit` the old one. */
  cleanUp(): void;
}

export function stage(out: string, root: string, product: Product): Staging {
  const target = replaceableFolder(out, root, product);
  const prefix = join(dirname(target), `${TEMPORARY_PREFIX}${basename(target)}`);
  const [staged, previous] = [`${prefix}-new-${process.pid}`, `${prefix}-old`];

  attempt(`write beside ${out}`, () => {
    // A run that was killed between the two renames of `commit` left the last output here.
    if (existsSync(previous) && !existsSync(target)) renameSync(previous, target);
    mkdirSync(dirname(target), { recursive: true });
    for (const folder of [previous, staged, ...abandonedFolders(`${prefix}-new-`)]) removeFolder(folder);
    mkdirSync(staged);
    if (existsSync(target)) chmodSync(staged, statSync(target).mode);
  });

  return {
    folder: staged,
    commit() {
      // Something may have been saved there since the run began.
      replaceableFolder(out, root, product);
      attempt(`replace ${out}`, () => {
        if (existsSync(target)) renameSync(target, previous);
        try {
          renameSync(staged, target);
        } catch (error) {
          if (existsSync(previous)) renameSync(previous, target);
          throw error;
        }
      });
    },
    cleanUp() {
      try {
        removeFolder(staged);
        if (existsSync(target)) removeFolder(previous);
      } catch {
        // This must not change the run's outcome. The next run tries again, and reports what stops it.
      }
    },
  };
}
