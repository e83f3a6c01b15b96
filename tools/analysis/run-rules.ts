// A run of the rules that checks only the sets which the cache does not know.

import { otherFilesOf, type Dataset } from "../dataset/dataset.js";
import { resultsBySet, setTask, type SetResultOptions } from "./set-results.js";
import { unpack } from "../io/packed.js";
import { checkDataset, checkSet, type RulesResult, type SetCheckResult } from "./check.js";
import { isInConflict } from "./merge-conflicts.js";

export const checkSetTask = setTask({
  url: import.meta.url,
  name: "checkSetTask",
  step: "sets checked",
  resultOf: checkSet,
  // Whether a merge conflict can be resolved depends on what git holds.
  dependsOnMore: (set) => [set.infoFile, ...otherFilesOf(set)].some((file) => file && isInConflict(file)),
});

/** Checks the sets that have one of some keys, or else all. */
export async function runRules(dataset: Dataset, options: SetResultOptions<SetCheckResult> = {}): Promise<RulesResult> {
  const keys = dataset.keys.filter((key) => options.keys?.includes(key) ?? true);
  const sets = await resultsBySet(checkSetTask, dataset, { ...options, keys });
  return checkDataset(dataset, sets.map(unpack), options.keys !== undefined);
}

/** For a comparison. A set that is the same in both datasets is checked once. */
export function sharingRuns(options: Omit<SetResultOptions<SetCheckResult>, "shared">) {
  const sharing: SetResultOptions<SetCheckResult> = { ...options, shared: new Map() };
  return (dataset: Dataset) => runRules(dataset, sharing);
}
