import type { Game } from "../games/game.js";
import { diskTree, pathsIn } from "../io/file-tree.js";
import { commitTree } from "../io/git/commit-tree.js";
import { MANY_CARDS } from "../io/threads.js";
import type { NonEmpty } from "../util/collections.js";
import type { Dataset } from "./dataset.js";
import { CARDS } from "./layout.js";
import { readDataset } from "./read-dataset.js";

/** Where a dataset is, as plain data, so that another thread can open it too. */
export interface Origin {
  root: string;
  /** None for the working tree. */
  commit?: string;
}

export function originOf({ root, files }: Dataset): Origin {
  return { root, commit: files.commit };
}

export function datasetAt({ root, commit }: Origin, games: Readonly<NonEmpty<Game>>): Dataset {
  return readDataset(root, commit === undefined ? diskTree(root) : commitTree(root, commit), games);
}

export function hasManyCards({ files, keys: all }: Dataset, keys = all): boolean {
  let cards = 0;
  return keys.length > 1 && keys.some((key) => (cards += pathsIn(files, `${CARDS}/${key}`).length) > MANY_CARDS);
}
