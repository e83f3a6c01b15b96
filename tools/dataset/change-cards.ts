import { readdirSync, rmdirSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { isFolder, isLitter, TEMPORARY_PREFIX } from "../io/files.js";
import { BusyError, inTurn, lock } from "../io/lock.js";
import { applyChange, removeFolder, requireWritableFolders, writeFolder, type Change } from "../io/write.js";
import { groupBy, unique } from "../util/collections.js";
import { attempt, DataError, orElse } from "../util/errors.js";
import { listOf } from "../util/wording.js";
import { CARDS, resolveRoot, type RootOptions } from "./layout.js";

/**
 * Makes some changes in order, each to a whole file. Nothing is ever taken back, so the order must lose nothing at any
 * step, and let the job finish from there when it is run again. With `areNewSets`, the changes are all the files of
 * sets that have no folder yet, and each of those sets appears in one step.
 */
export type Save = (changes: readonly Change[], areNewSets?: boolean) => void;

export interface WriteOptions extends RootOptions {
  /** Report what would change, and write nothing. */
  dryRun?: boolean;
}

interface ChangeOptions extends WriteOptions {
  /** Look for temporary files even if nothing tells of a killed run. That lists every folder. */
  tidy?: boolean;
}

/** Runs a job as the only writer of `cards/`, from before it reads them. In a dry run, `save` does nothing. */
export async function changeCards<T>(
  job: string,
  options: ChangeOptions,
  run: (save: Save) => T | Promise<T>,
): Promise<T> {
  if (options.dryRun) return run(() => undefined);
  const root = resolveRoot(options);
  const folder = join(root, CARDS);
  const recover = (wasKilled: boolean) => {
    if (wasKilled || options.tidy) sweep(root, CARDS, wasKilled);
  };
  const take = () => lock({ job, subject: folder, folder, recover });

  return inTurn(folder, async () => {
    const isNew = !isFolder(folder);
    let unlock: (() => void) | undefined;
    let refusal: DataError | undefined;
    const changed: string[] = [];
    try {
      if (!isNew) unlock = take();
    } catch (error) {
      // Cards that are read-only are no obstacle to a job that finds nothing to change.
      if (error instanceof BusyError || !(error instanceof DataError)) throw error;
      refusal = error;
    }

    function save(changes: readonly Change[], areNewSets = false): void {
      if (changes.length === 0) return;
      if (refusal) throw refusal;
      // Only now, so that a job that fails makes no cards/.
      if (!unlock) {
        unlock = take();
        requireStillEmpty(folder);
      }
      requireWritableFolders(root, changes);
      try {
        for (const [set, files] of groupBy(areNewSets ? changes : [], ([path]) => path.split("/", 2).join("/"))) {
          writeFolder(root, set, files);
          changed.push(set);
        }
        for (const change of areNewSets ? [] : changes) {
          applyChange(root, change);
          changed.push(change[0]);
        }
      } catch (error) {
        // If this fails too, the next job does it.
        orElse(() => {
          sweep(root, CARDS, true);
        }, undefined);
        throw error instanceof DataError && changed.length > 0 ? halfDone(error, changed) : error;
      }
    }

    try {
      return await run(save);
    } finally {
      unlock?.();
    }
  });
}

function halfDone({ message }: DataError, changed: readonly string[]): DataError {
  const files = listOf(unique(changed), "and", 4);
  return new DataError(
    `${message} The job had already changed ${files}. Run it again to finish, or undo that with git restore and remove the new files.`,
  );
}

function requireStillEmpty(folder: string): void {
  if (attempt(`read ${folder}`, () => readdirSync(folder)).every(isLitter)) return;
  throw new DataError(`Another job has written to ${folder} since this one began. Run this again.`);
}

/** Unlike a lock, it is named by its process alone. */
const TEMPORARY_FOLDER = new RegExp(`^\\${TEMPORARY_PREFIX}\\d+$`);

/** Removes temporary files, and after a job that stopped halfway also the folders that it left empty. */
function sweep(root: string, path: string, hasStopped: boolean): void {
  attempt(`clear up in ${path}`, () => {
    const folder = join(root, path);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory() && !entry.name.startsWith(".")) sweep(root, `${path}/${entry.name}`, hasStopped);
      else if (entry.isFile() && entry.name.startsWith(TEMPORARY_PREFIX)) unlinkSync(join(folder, entry.name));
      else if (TEMPORARY_FOLDER.test(entry.name)) removeFolder(join(folder, entry.name));
    }
    if (hasStopped && path !== CARDS && readdirSync(folder).length === 0) rmdirSync(folder);
  });
}
