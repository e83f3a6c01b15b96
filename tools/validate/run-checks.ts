import type { Dataset } from "../dataset/dataset.js";
import { datasetAt, hasManyCards, originOf, type Origin } from "../dataset/location.js";
import { games } from "../games/index.js";
import { inThreads, threadsFor, type Task } from "../io/threads.js";
import type { ProgressOptions } from "../util/progress.js";
import { startChecks } from "./checks.js";
import type { RuleProblem } from "./collector.js";
import { checkSet, type SetCheckResult } from "./run-rules.js";

export const checkSetTask: Task<{ origin: Origin; isPartial: boolean }, string, SetCheckResult> = {
  file: "validate/run-checks.ts",
  name: "checkSetTask",
  start({ origin, isPartial }) {
    const dataset = datasetAt(origin, games);
    return (key) => checkSet(dataset.readSet(key), dataset, isPartial);
  },
};

/** Checks the sets that have one of some keys, or else all. `files` counts their card files. */
export async function runChecks(
  dataset: Dataset,
  only?: readonly string[],
  { onStep }: ProgressOptions = {},
): Promise<{ entries: RuleProblem[]; files: number }> {
  const isPartial = only !== undefined;
  const keys = dataset.keys.filter((key) => only?.includes(key) ?? true);
  const checks = startChecks(dataset, { isPartial });
  const threads = threadsFor(() => hasManyCards(dataset, keys));
  let [sets, files] = [0, 0];
  for await (const checked of inThreads(checkSetTask, { origin: originOf(dataset), isPartial }, keys, threads)) {
    checks.add(checked);
    files += checked.files;
    onStep?.(++sets, keys.length, "sets checked");
  }
  return { entries: checks.finish(), files };
}
