import type { Command } from "commander";
import { resolveRoot, type RootOptions } from "../dataset/layout.js";
import { findUnfinishedMove } from "../dataset/unfinished-move.js";
import { readWorkingTree } from "../games/open-dataset.js";
import { printWarning } from "./output/print.js";

/** For the commands that would reach only the files of a card that are on one side of it. `import` and `fix` stop. */
export function warnOfUnfinishedMove(command: Command): void {
  const move = findUnfinishedMove(readWorkingTree(resolveRoot(command.opts<RootOptions>())));
  if (move) printWarning(move.message);
}
