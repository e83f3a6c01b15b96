import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readLines } from "../bundle/check-files.js";
import { MANIFEST } from "../bundle/manifest.js";
import { cleanUpLater } from "../io/clean-up.js";
import { TEMPORARY_PREFIX } from "../io/files.js";
import { removeFolder } from "../io/write.js";
import { attempt, DataError, failure } from "../util/errors.js";
import { entryAt } from "./download-folder.js";

const PREFIX = `${TEMPORARY_PREFIX}pull-`;
/** The folder of new files takes this name once they are all there. From then on, any later run can move them in. */
const READY = "ready";
/** Lists the files that the release no longer has, until they are gone. */
const TO_REMOVE = "to-remove";

/** Completes the work of a run that was killed while it moved files in, and clears away what others left. */
export function recover(folder: string): void {
  attempt(`finish an earlier pull in ${folder}`, () => {
    for (const name of readdirSync(folder).filter((it) => it.startsWith(PREFIX))) {
      const staging = join(folder, name);
      if (existsSync(join(staging, READY, MANIFEST))) finish(folder, staging);
      removeFolder(staging);
    }
  });
}

function finish(folder: string, staging: string): void {
  const gone = readLines(staging, TO_REMOVE);
  if (gone) {
    for (const name of readdirSync(folder).filter((it) => gone.includes(it))) unlinkSync(join(folder, name));
    unlinkSync(join(staging, TO_REMOVE));
  }
  const ready = join(staging, READY);
  const names = [...readdirSync(ready).filter((name) => name !== MANIFEST), MANIFEST];
  for (const name of names) renameSync(join(ready, name), join(folder, name));
}

/**
 * New files for a folder, which wait in `incoming` until `commit`. Unlike a bundle's output, a consumer's folder is not
 * swapped whole: it may hold other things, or be the current folder or a mounted volume.
 */
export function stageUpdate(folder: string) {
  const staging = attempt(`write in ${folder}`, () => mkdtempSync(join(folder, PREFIX)));
  const [incoming, ready, outgoing] = [join(staging, "new"), join(staging, READY), join(staging, "old")];
  const cleanUp = cleanUpLater(() => {
    if (!existsSync(join(ready, MANIFEST))) removeFolder(staging);
  });
  try {
    for (const made of [incoming, outgoing]) mkdirSync(made);
  } catch (error) {
    cleanUp();
    throw failure(`write in ${folder}`, error);
  }

  /** Moves the named files in, then the manifest. A failure undoes it all. */
  function commit({ replace, remove }: Record<"replace" | "remove", readonly string[]>): void {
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
      writeFileSync(join(staging, TO_REMOVE), remove.join("\n"));
      move(incoming, ready);
      remove.forEach(setAside);
      // Where letter case is ignored, a new file may now take one of those names.
      move(join(staging, TO_REMOVE), join(staging, "removed"));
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

  return { incoming, commit, cleanUp };
}
