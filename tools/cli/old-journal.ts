import { orElse } from "../dataset/errors.js";
import { resolveRoot, type RootOptions } from "../dataset/layout.js";
import { halfDoneFiles } from "../dataset/old-journal.js";
import { listOf } from "../dataset/wording.js";
import { printWarning } from "./output.js";

/** That version wrote in another order, so running its job again may not finish it. */
export function warnOfOldJournal(options: RootOptions): void {
  const files = orElse(() => halfDoneFiles(resolveRoot(options)), []);
  if (files.length === 0) return;
  printWarning(
    `A job of an earlier Cardstock was cut short after it changed ${listOf(files)}. Nothing is taken back. To start that job afresh, undo those changes with git restore, and remove the new files that git status shows.`,
  );
}
