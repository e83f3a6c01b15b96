import type { CardSet, Dataset } from "../dataset/dataset.js";
import { type DatasetLocation } from "../dataset/location.js";
import { summarize } from "../dataset/set-summary.js";
import type { ManifestFile, SetSummary } from "../generated/dataset.js";
import { notesOn, type SetNotes } from "../analysis/derived.js";
import { datasetAt } from "../games/open-dataset.js";
import type { Task } from "../io/threads.js";
import { checkSet, type SetCheckResult } from "../analysis/check.js";
import type { Kind } from "./kind.js";
import { kindNamed } from "./kinds.js";
import { packRows, type PackedRows } from "./tables/rows.js";
import { writeOutput } from "./write-output.js";

export interface BuildPlan {
  kinds: readonly string[];
  needs: Kind["needs"];
  folder: string;
}

/** All that a bundle keeps of a set. */
export interface SetBuild {
  checked: SetCheckResult;
  /** None for a folder with neither cards nor `set.json`. */
  summary?: SetSummary;
  /** What the derived facts are worked out from. */
  basis?: SetNotes;
  rows?: PackedRows;
  /** The set's own files, which have been written. */
  files: ManifestFile[];
  /** By the kind that took them. */
  notes: Map<string, unknown>;
}

export const buildSetTask: Task<BuildPlan & { location: DatasetLocation }, string, SetBuild> = {
  url: import.meta.url,
  name: "buildSetTask",
  async start(plan) {
    const dataset = await datasetAt(plan.location);
    return async (key) => buildSet(await dataset.loadSetCards(key), dataset, plan);
  },
};

/** Checks a set, and writes its own artifacts unless it has an error. */
export async function buildSet(set: CardSet, dataset: Dataset, plan: BuildPlan): Promise<SetBuild> {
  const built: SetBuild = { checked: await checkSet(set, dataset), files: [], notes: new Map() };
  if (set.cards.length === 0 && !set.infoFile) return built;
  built.summary = summarize(set);
  if (plan.needs) built.basis = notesOn(set);
  if (built.checked.problems.some(({ rule }) => rule.severity === "error")) return built;

  if (plan.needs === "rows") built.rows = packRows(set);
  for (const name of plan.kinds) {
    const { outputs = [], notes } = kindNamed(name).ofSet?.(set, built.summary, dataset) ?? {};
    for (const output of outputs) built.files.push(await writeOutput(output, plan.folder));
    if (notes !== undefined) built.notes.set(name, notes);
  }
  return built;
}
