import { diskTree, pathsIn } from "../io/file-tree.js";
import { commitTree } from "../io/git/commit-tree.js";
import { MANY_CARDS } from "../io/threads.js";
import type { NonEmpty } from "../util/collections.js";
import type { Dataset } from "./dataset.js";
import { CARDS, REDIRECTS_FILE } from "./layout.js";
import { readDataset } from "./read-dataset.js";
import type { StoredGame } from "./stored-game.js";

/** Where a dataset is, as plain data, so that another thread can open it too. */
export interface DatasetLocation {
  root: string;
  /** None for the working tree. */
  commit?: string;
}

export function locationOf({ root, files }: Dataset): DatasetLocation {
  return { root, commit: files.commit };
}

export async function datasetAt(
  { root, commit }: DatasetLocation,
  games: Readonly<NonEmpty<StoredGame>>,
): Promise<Dataset> {
  const isKept = (path: string) => path === REDIRECTS_FILE || path.endsWith("/set.json");
  const files = commit === undefined ? diskTree(root) : await commitTree(root, commit, CARDS, isKept);
  return readDataset(root, files, games);
}

export function hasManyCards({ files, keys: all }: Dataset, keys = all): boolean {
  let cards = 0;
  return keys.length > 1 && keys.some((key) => (cards += pathsIn(files, `${CARDS}/${key}`).length) > MANY_CARDS);
}
