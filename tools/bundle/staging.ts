import { chmodSync, existsSync, mkdirSync, readdirSync, renameSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { cleanUpLater } from "../io/clean-up.js";
import { lock } from "../io/lock.js";
import { removeFolder } from "../io/write.js";
import { attempt, failure } from "../util/errors.js";
import { besidePrefix, previousOf, replaceableFolder, type OutputType } from "./output-folder.js";

/** A bundle or a site in the making. It is built beside the output folder, which stays as it is until `commit`. */
export interface Staging {
  folder: string;
  commit(): void;
  /** Removes the new folder, or after `commit` the old one, and lets other writers in. A failed `commit` is undone. */
  cleanUp(): void;
}

export function stage(out: string, root: string, type: OutputType): Staging {
  const target = replaceableFolder(out, root, type);
  const [folder, prefix, previous] = [dirname(target), besidePrefix(target), previousOf(target)];
  const staged = join(folder, `${prefix}new-${process.pid}`);

  function clear(): void {
    // A run that was killed between the two renames of `commit` left the last output here.
    if (existsSync(previous) && !existsSync(target)) renameSync(previous, target);
    const isStaged = (name: string) => name.startsWith(prefix) && /^new-\d+$/.test(name.slice(prefix.length));
    for (const name of readdirSync(folder).filter(isStaged)) removeFolder(join(folder, name));
    // It loses its name first, so that what has that name is always whole.
    if (existsSync(previous)) renameSync(previous, staged);
    removeFolder(staged);
  }

  const unlock = lock({ job: type.noun, subject: out, folder, prefix, recover: clear });
  const clearOnce = cleanUpLater(clear);
  function cleanUp(): void {
    clearOnce();
    unlock();
  }

  try {
    mkdirSync(staged);
    if (existsSync(target)) chmodSync(staged, statSync(target).mode);
  } catch (error) {
    cleanUp();
    throw failure(`write beside ${out}`, error);
  }

  return {
    folder: staged,
    commit() {
      // Something may have been saved there since the run began.
      replaceableFolder(out, root, type);
      attempt(`replace ${out}`, () => {
        if (existsSync(target)) renameSync(target, previous);
        renameSync(staged, target);
      });
    },
    cleanUp,
  };
}
