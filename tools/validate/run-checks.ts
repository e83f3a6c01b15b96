import type { Dataset } from "../dataset/dataset.js";
import { datasetAt, hasManyCards, originOf, type Origin } from "../dataset/origin.js";
import { formats } from "../games/index.js";
import { inThreads, threadsFor, type Task } from "../io/threads.js";
import type { ProgressOptions } from "../util/progress.js";
import { startChecks } from "./checks.js";
import type { Entry } from "./collector.js";
import { checkSet, type Verdict } from "./run-rules.js";

export const checking: Task<{ origin: Origin; isPartial: boolean }, string, Verdict> = {
  file: "validate/run-checks.ts",
  name: "checking",
  start({ origin, isPartial }) {
    const dataset = datasetAt(origin, formats);
    return (key) => checkSet(dataset.readSet(key), dataset, isPartial);
  },
};

/** Checks the sets that have one of some keys, or else all. `files` counts their card files. */
export async function runChecks(
  dataset: Dataset,
  only?: readonly string[],
  { onStep }: ProgressOptions = {},
): Promise<{ entries: Entry[]; files: number }> {
  const isPartial = only !== undefined;
  const keys = dataset.keys.filter((key) => only?.includes(key) ?? true);
  const checks = startChecks(dataset, { isPartial });
  const threads = threadsFor(() => hasManyCards(dataset, keys));
  let [sets, files] = [0, 0];
  for await (const verdict of inThreads(checking, { origin: originOf(dataset), isPartial }, keys, threads)) {
    checks.add(verdict);
    files += verdict.files;
    onStep?.(++sets, keys.length, "sets checked");
  }
  return { entries: checks.finish(), files };
}
