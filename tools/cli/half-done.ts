import { resolveRoot, type RootOptions } from "../dataset/layout.js";
import { halfDoneFiles } from "../dataset/old-journal.js";
import { orElse } from "../util/errors.js";
import { listOf } from "../util/wording.js";
import { printWarning } from "./output/print.js";

/** Tells of what a killed job of the first release left, before a command builds on it. */
export function warnOfHalfDoneJobs(options: RootOptions): void {
  const root = orElse(() => resolveRoot(options), undefined);
  if (root === undefined) return;
  // That version wrote in another order, so running its job again may not finish it.
  const files = halfDoneFiles(root);
  if (files.length > 0) {
    printWarning(
      `A job of an earlier Cardstock was cut short after it changed ${listOf(files)}. Nothing is taken back. To start that job afresh, undo those changes with git restore, and remove the new files that git status shows.`,
    );
  }
}
