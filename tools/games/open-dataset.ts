// Opens `cards/` with every game, on disk or at a commit.

import { join } from "node:path";
import type { Dataset } from "../dataset/dataset.js";
import { CARDS, resolveRoot, TOP_FILES, type RootOptions } from "../dataset/layout.js";
import { readDataset } from "../dataset/read-dataset.js";
import { diskTree } from "../io/file-tree.js";
import { isFolder } from "../io/files.js";
import { commitTree } from "../io/git/commit-tree.js";
import { UsageError } from "../util/errors.js";
import { games } from "./index.js";

/** For a job that has nothing to do without a dataset. */
export function openDataset(options: RootOptions): Dataset {
  const root = resolveRoot(options);
  if (isFolder(join(root, CARDS))) return readWorkingTree(root);
  throw new UsageError(`There is no cards/ folder in ${root}. Import some cards first, or give --root.`);
}

export function readWorkingTree(root: string): Dataset {
  return readDataset(root, diskTree(root), games);
}

export async function datasetAt({ root, commit }: { root: string; commit?: string }): Promise<Dataset> {
  if (commit === undefined) return readWorkingTree(root);
  const isKept = (path: string) => TOP_FILES.includes(path) || path.endsWith("/set.json");
  return readDataset(root, await commitTree(root, commit, CARDS, isKept), games);
}
