import { join } from "node:path";
import { diskTree } from "../io/file-tree.js";
import { isFolder } from "../io/files.js";
import type { NonEmpty } from "../util/collections.js";
import { UsageError } from "../util/errors.js";
import type { Dataset } from "../dataset/dataset.js";
import { CARDS, resolveRoot, type RootOptions } from "../dataset/layout.js";
import { readDataset } from "../dataset/read-dataset.js";
import type { StoredGame } from "../dataset/stored-game.js";

/** Opens the dataset for a job that has nothing to do without one. */
export function openDataset(options: RootOptions, games: Readonly<NonEmpty<StoredGame>>): Dataset {
  const root = resolveRoot(options);
  if (!isFolder(join(root, CARDS))) {
    throw new UsageError(`There is no cards/ folder in ${root}. Import some cards first, or give --root.`);
  }
  return readWorkingTree(root, games);
}

/** Reads `cards/` from disk. */
export function readWorkingTree(root: string, games: Readonly<NonEmpty<StoredGame>>): Dataset {
  return readDataset(root, diskTree(root), games);
}
