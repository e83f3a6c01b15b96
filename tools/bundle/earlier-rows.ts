// What the tables of an earlier release held.

import { isDeepStrictEqual } from "node:util";
import { analyse, type AnalysisOptions } from "../analysis/analyse.js";
import { checkTask, findingsIn } from "../analysis/run-rules.js";
import type { Dataset } from "../dataset/dataset.js";
import { hasManyCards, locationOf, type DatasetLocation } from "../dataset/location.js";
import { datasetAt } from "../games/open-dataset.js";
import { inThreads, threadsFor, type Task } from "../io/threads.js";
import { rowHashes, type RowHashes } from "./tables/updates.js";
import { dataOf, readAgain, type Checked, type SetOrder } from "./write-sets.js";

export interface EarlierSet {
  /** Of its rows. A set that has an error by today's rules has none. */
  digest: string | undefined;
  hashes: RowHashes;
}

export const earlierSetTask: Task<DatasetLocation, SetOrder, EarlierSet> = {
  url: import.meta.url,
  name: "earlierSetTask",
  async start(location) {
    const dataset = await datasetAt(location);
    return async (order) => {
      const { rows, digest } = (await readAgain(dataset, order)).rows();
      return { digest, hashes: rowHashes(rows) };
    };
  },
};

/** Only the sets that have changed since, or whose derived columns have, are read again. `sets` has those alone. */
export async function earlierRelease(base: Dataset, present: Checked, shared: AnalysisOptions["shared"]) {
  const analyses = await analyse(checkTask, base, { shared, withIndex: true, withoutCache: true });
  const data = dataOf(base, analyses);
  const broken = findingsIn(analyses).filter(({ problems }) => problems.some(({ rule }) => rule.severity === "error"));
  const sets = new Map(broken.map(({ key }): [string, EarlierSet] => [key, { digest: undefined, hashes: new Map() }]));
  const orders = data.orders.filter(
    (order) => !sets.has(order.key) && !present.orders.some((it) => isDeepStrictEqual(it, order)),
  );
  const threads = threadsFor(() =>
    hasManyCards(
      base,
      orders.map(({ key }) => key),
    ),
  );
  let done = 0;
  for await (const set of inThreads(earlierSetTask, locationOf(base), orders, threads))
    sets.set(orders[done++]?.key ?? "", set);
  return { data, sets };
}
