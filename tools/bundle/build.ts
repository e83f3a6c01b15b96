import type { Dataset } from "../dataset/dataset.js";
import { hasManyCards, locationOf } from "../dataset/location.js";
import { knownRedirects } from "../dataset/redirects.js";
import type { ManifestFile } from "../generated/dataset.js";
import { deriveFacts } from "../analysis/derived.js";
import type { Comparison } from "../diff/comparison.js";
import { inThreads, threadsFor } from "../io/threads.js";
import { sortedRecord } from "../util/collections.js";
import { DataError } from "../util/errors.js";
import { collectSteps, type OnStep } from "../util/progress.js";
import { count } from "../util/wording.js";
import { checkDataset } from "../analysis/check.js";
import { reportOf, type ValidationReport } from "../analysis/validate.js";
import { buildSetTask, type BuildPlan, type SetBuild } from "./build-set.js";
import { changesFile } from "./changes.js";
import { finishKinds } from "./finish.js";
import type { BundleInput } from "./input.js";
import type { BundleData } from "./kind.js";
import { kindNamed } from "./kinds.js";
import { writeOutput } from "./write-output.js";

/** The dataset has errors, so nothing was bundled. */
export class InvalidDatasetError extends DataError {
  override name = "InvalidDatasetError";
  readonly report: ValidationReport;

  constructor(report: ValidationReport) {
    super(`Nothing was bundled, because the cards have ${count(report.summary.errors, "error")}.`);
    this.report = report;
  }
}

export interface Build {
  /** Its findings are all warnings. */
  report: ValidationReport;
  files: ManifestFile[];
}

/** Checks the cards and writes their artifacts into an empty folder, in one reading of the dataset. */
export async function build(
  input: BundleInput,
  kinds: readonly string[],
  folder: string,
  onStep?: OnStep,
): Promise<Build> {
  const { dataset, history } = input;
  const threads = threadsFor(() => hasManyCards(dataset));
  // A first release has no changes: nobody holds cards to bring up to date.
  const plan = planFor(kinds, folder, history?.base !== undefined);
  const building = inThreads(buildSetTask, { ...plan, location: locationOf(dataset) }, dataset.keys, threads);
  const sets = await collectSteps(building, dataset.keys.length, "sets checked", onStep);
  const { report, data } = await gather(dataset, sets);
  if (report.summary.errors > 0) throw new InvalidDatasetError(report);

  const files = await finishKinds(plan, sets, data, threads, onStep);
  if (history?.base) {
    const { base, comparison } = history;
    const since = { ...base, data: await earlierData(base.dataset, comparison, sets, folder) };
    files.push(await writeOutput(changesFile(dataset, comparison, since, { ...input.revision, data }), folder));
  }
  return { report, files };
}

/** What the tables of an earlier release were made from. Only the sets that have changed since are read again. */
async function earlierData(base: Dataset, comparison: Comparison, present: readonly SetBuild[], folder: string) {
  const keys = base.keys.filter((key) => comparison.sets.has(key));
  const plan = { ...planFor([], folder, true), location: locationOf(base) };
  const threads = threadsFor(() => hasManyCards(base, keys));
  const reread = await collectSteps(inThreads(buildSetTask, plan, keys, threads), keys.length, "earlier sets read");
  const builds = new Map([...present, ...reread].map((set) => [set.checked.key, set]));
  return dataOf(
    base,
    base.keys.flatMap((key) => builds.get(key) ?? []),
  );
}

export function planFor(kinds: readonly string[], folder: string, needsRows = false): BuildPlan {
  const wanted = kinds.flatMap((name) => kindNamed(name).needs ?? []);
  return { kinds, folder, needs: needsRows || wanted.includes("rows") ? "rows" : wanted[0] };
}

/** Finishes the checks, and works out what depends on more than one set. */
export async function gather(dataset: Dataset, sets: readonly SetBuild[]) {
  const { problems, files } = await checkDataset(
    dataset,
    sets.map(({ checked }) => checked),
  );
  // The notes are large, and the tables are still to be written.
  for (const { checked } of sets) checked.notes.clear();
  return { report: reportOf(problems, files), data: dataOf(dataset, sets) };
}

function dataOf(dataset: Dataset, sets: readonly SetBuild[]): BundleData {
  return {
    sets: new Map(sets.flatMap(({ checked, summary }) => (summary ? [[checked.key, summary] as const] : []))),
    infos: sets.map(({ checked }) => checked.info),
    redirects: sortedRecord(knownRedirects(dataset)),
    derived: deriveFacts(
      sets.flatMap(({ basis }) => basis ?? []),
      dataset,
    ),
    rows: sets.flatMap(({ rows }) => rows ?? []),
  };
}
