import { pathsIn } from "../io/file-tree.js";
import { MANY_CARDS } from "../io/threads.js";
import type { Dataset } from "./dataset.js";
import { CARDS } from "./layout.js";

/** Where a dataset is, as plain data, so that another thread can open it too. */
export interface DatasetLocation {
  root: string;
  /** None for the working tree. */
  commit?: string;
}

export function locationOf({ root, files }: Dataset): DatasetLocation {
  return { root, commit: files.commit };
}

export function hasManyCards({ files, keys: all }: Dataset, keys = all): boolean {
  let cards = 0;
  return keys.length > 1 && keys.some((key) => (cards += pathsIn(files, `${CARDS}/${key}`).length) > MANY_CARDS);
}
