// Work on each set of a dataset, which threads share if there is enough of it.

import type { Dataset } from "../dataset/dataset.js";
import { threadsForSets } from "../dataset/set-content.js";
import { datasetAt } from "../games/open-dataset.js";
import { inThreads, type Task } from "../io/threads.js";

type Work<Plan, Item, Result> = (dataset: Dataset, item: Item, plan: Plan) => Promise<Result>;

export interface SetTask<Plan, Item, Result> extends Task<{ root: string; commit?: string; plan: Plan }, Item, Result> {
  work: Work<Plan, Item, Result>;
}

/** The module at `url` must export the task by that `name`. */
export function setTask<Plan, Item, Result>(url: string, name: string, work: Work<Plan, Item, Result>) {
  const start: SetTask<Plan, Item, Result>["start"] = async ({ plan, ...location }) => {
    const dataset = await datasetAt(location);
    return (item) => work(dataset, item, plan);
  };
  return { url, name, work, start };
}

export function forEachSet<Plan, Item extends { key: string }, Result>(
  task: SetTask<Plan, Item, Result>,
  dataset: Dataset,
  plan: Plan,
  items: readonly Item[],
): AsyncIterable<Result> {
  const shared = { root: dataset.root, commit: dataset.files.commit, plan };
  return inThreads(task, shared, items, threadsForSets(dataset, items), (item) => task.work(dataset, item, plan));
}
