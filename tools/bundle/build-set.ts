import type { CardSet, Dataset } from "../dataset/dataset.js";
import { datasetAt, type Origin } from "../dataset/origin.js";
import { summarize } from "../dataset/set-summary.js";
import type { ManifestFile, SetSummary } from "../dataset/types.generated.js";
import { playsIn, type Plays } from "../dedupe/reprints.js";
import { formats } from "../games/index.js";
import type { Task } from "../io/threads.js";
import { checkSet, type Verdict } from "../validate/run-rules.js";
import type { Kind } from "./kind.js";
import { kindNamed } from "./kinds.js";
import { packRows, type PackedRows } from "./tables/rows.js";
import { writeOutput } from "./write-output.js";

export interface HarvestPlan {
  kinds: readonly string[];
  needs: Kind["needs"];
  folder: string;
}

/** All that a bundle keeps of a set. */
export interface Harvest {
  verdict: Verdict;
  /** None for a folder with neither cards nor `set.json`. */
  summary?: SetSummary;
  plays?: Plays;
  rows?: PackedRows;
  /** The set's own files, which have been written. */
  files: ManifestFile[];
  /** By the kind that took them. */
  notes: Map<string, unknown>;
}

export const harvesting: Task<HarvestPlan & { origin: Origin }, string, Harvest> = {
  file: "bundle/build-set.ts",
  name: "harvesting",
  start(plan) {
    const dataset = datasetAt(plan.origin, formats);
    return (key) => harvestSet(dataset.readSet(key), dataset, plan);
  },
};

/** Checks a set, and writes its own artifacts unless it has an error. */
export async function harvestSet(set: CardSet, dataset: Dataset, plan: HarvestPlan): Promise<Harvest> {
  const harvest: Harvest = { verdict: checkSet(set, dataset), files: [], notes: new Map() };
  if (set.cards.length === 0 && !set.infoFile) return harvest;
  harvest.summary = summarize(set);
  if (plan.needs) harvest.plays = playsIn(set);
  if (harvest.verdict.entries.some(({ rule }) => rule.severity === "error")) return harvest;

  if (plan.needs === "rows") harvest.rows = packRows(set);
  for (const name of plan.kinds) {
    const { outputs = [], notes } = kindNamed(name).ofSet?.(set, harvest.summary) ?? {};
    for (const output of outputs) harvest.files.push(await writeOutput(output, plan.folder));
    if (notes !== undefined) harvest.notes.set(name, notes);
  }
  return harvest;
}
