import { otherFilesOf, type Dataset } from "../dataset/dataset.js";
import { unpack } from "../io/packed.js";
import { analyse, analysisTask, type AnalysisOptions } from "./analyse.js";
import { checkDataset, checkSet, type RulesResult, type SetFindings } from "./check.js";
import type { SetAnalysis } from "./kept.js";
import { isInConflict } from "./merge-conflicts.js";

export const checkTask = analysisTask(import.meta.url, "checkTask", async (set, dataset) => ({
  findings: await checkSet(set, dataset),
  // Whether a merge conflict can be resolved depends on what git holds.
  mayKeep: ![set.infoFile, ...otherFilesOf(set)].some((file) => file && isInConflict(file)),
}));

/** Checks the sets that have one of some keys, or else all. */
export async function runRules(dataset: Dataset, options: AnalysisOptions = {}): Promise<RulesResult> {
  return checkDataset(dataset, findingsIn(await analyse(checkTask, dataset, options)), options.keys !== undefined);
}

export function findingsIn(sets: readonly SetAnalysis[]): SetFindings[] {
  return sets.flatMap(({ findings }) => (findings ? unpack(findings) : []));
}
