import { resolveRoot, type RootOptions } from "../dataset/layout.js";
import { halfDoneFiles } from "../dataset/old-journal.js";
import { orElse } from "../util/errors.js";
import { listOf } from "../util/wording.js";
import { load } from "./load.js";
import { printWarning } from "./output/print.js";

/** These would reach only the files of a card that are on one side of an unfinished move. `import` and `fix` stop. */
const CARD_WRITERS = ["edit", "new", "accept", "settle", "dedupe"];

/** Tells of what a killed job left, before a command builds on it. */
export function warnOfHalfDoneJobs(command: string, options: RootOptions): void {
  const root = orElse(() => resolveRoot(options), undefined);
  if (root === undefined) return;
  // That version wrote in another order, so running its job again may not finish it.
  const files = halfDoneFiles(root);
  if (files.length > 0) {
    printWarning(
      `A job of an earlier Cardstock was cut short after it changed ${listOf(files)}. Nothing is taken back. To start that job afresh, undo those changes with git restore, and remove the new files that git status shows.`,
    );
  }
  if (!CARD_WRITERS.includes(command)) return;
  const { findUnfinishedMove } = load("../dataset/unfinished-move.js");
  const { readWorkingTree } = load("../dataset/working-tree.js");
  const { games } = load("../games/index.js");
  const move = findUnfinishedMove(readWorkingTree(root, games));
  if (move) printWarning(move.message);
}
