import type { Dataset } from "../dataset/dataset.js";
import { unpack } from "../io/packed.js";
import { analyse, type AnalysisOptions, type SetAnalysis } from "./analyse.js";
import { checkDataset, type RulesResult, type SetFindings } from "./check.js";

/** Checks the sets that have one of some keys, or else all. */
export async function runRules(dataset: Dataset, options: AnalysisOptions = {}): Promise<RulesResult> {
  const sets = await analyse(dataset, { ...options, withFindings: true });
  return checkDataset(dataset, findingsIn(sets), options.keys !== undefined);
}

export function findingsIn(sets: readonly SetAnalysis[]): SetFindings[] {
  return sets.flatMap(({ findings }) => (findings ? unpack(findings) : []));
}

/** For a comparison. A set that is the same in both datasets is checked once. */
export function sharingRuns(options: AnalysisOptions) {
  const sharing: AnalysisOptions = { ...options, shared: new Map() };
  return (dataset: Dataset) => runRules(dataset, sharing);
}
