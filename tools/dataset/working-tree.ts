import { join } from "node:path";
import type { Game } from "../games/game.js";
import { diskTree } from "../io/file-tree.js";
import type { NonEmpty } from "../util/collections.js";
import { UsageError } from "../util/errors.js";
import type { Dataset } from "./dataset.js";
import { CARDS, isFolder, resolveRoot, type RootOptions } from "./layout.js";
import { readDataset } from "./read-dataset.js";

/** Opens the dataset for a job that has nothing to do without one. */
export function openDataset(options: RootOptions, games: Readonly<NonEmpty<Game>>): Dataset {
  const root = resolveRoot(options);
  if (!isFolder(join(root, CARDS))) {
    throw new UsageError(`There is no cards/ folder in ${root}. Import some cards first, or give --root.`);
  }
  return readWorkingTree(root, games);
}

/** Reads `cards/` from disk. */
export function readWorkingTree(root: string, games: Readonly<NonEmpty<Game>>): Dataset {
  return readDataset(root, diskTree(root), games);
}
