import { hasManyCards, originOf } from "../dataset/location.js";
import { readRedirects } from "../dataset/redirects.js";
import type { ManifestFile, SetInfo } from "../dataset/types.generated.js";
import { inThreads, threadsFor } from "../io/threads.js";
import { addTo, sortedRecord } from "../util/collections.js";
import { DataError } from "../util/errors.js";
import type { ProgressOptions } from "../util/progress.js";
import { count } from "../util/wording.js";
import { startChecks } from "../validate/checks.js";
import { reportOf, type ValidationReport } from "../validate/validate.js";
import { buildSetTask, type SetBuild, type BuildPlan } from "./build-set.js";
import { changesFile } from "./changes.js";
import { collectCatalogue } from "./derive.js";
import { finishKindTask } from "./finish.js";
import type { BundleInput } from "./input.js";
import type { BundleData } from "./kind.js";
import { kindNamed } from "./kinds.js";
import type { PackedRows } from "./tables/rows.js";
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

export interface BuildOptions extends ProgressOptions {
  /** For a caller that has its own use for each set, and so reads them itself. */
  built?: (plan: BuildPlan) => AsyncIterable<SetBuild>;
}

/** Checks the cards and writes their artifacts into an empty folder, in one reading of the dataset. */
export async function build(
  input: BundleInput,
  kinds: readonly string[],
  folder: string,
  options: BuildOptions = {},
): Promise<Build> {
  const { dataset, history } = input;
  const threads = threadsFor(() => hasManyCards(dataset));
  const wanted = kinds.map((name) => kindNamed(name).needs);
  // A first release has no changes: nobody holds cards to bring up to date.
  const needs = history?.base || wanted.includes("rows") ? "rows" : wanted.find((need) => need !== undefined);
  const plan: BuildPlan = { kinds, needs, folder };
  const builds =
    options.built?.(plan) ?? inThreads(buildSetTask, { ...plan, origin: originOf(dataset) }, dataset.keys, threads);
  const { report, files, data, notes } = await gather(input, builds, options);

  const ordered = kinds.toSorted((a, b) => (kindNamed(b).effort ?? 0) - (kindNamed(a).effort ?? 0));
  const tables = wanted.filter((need) => need === "rows");
  let done = 0;
  for await (const more of inThreads(
    finishKindTask,
    { data, notes, folder },
    ordered,
    tables.length > 1 ? threads : 1,
  )) {
    files.push(...more);
    options.onStep?.(++done, kinds.length, "kinds of artifact written");
  }
  if (history?.base) files.push(await writeOutput(changesFile(input, history.base, history.comparison, data), folder));
  return { report, files };
}

async function gather({ dataset }: BundleInput, builds: AsyncIterable<SetBuild>, { onStep }: ProgressOptions) {
  const [checks, catalogue] = [startChecks(dataset), collectCatalogue()];
  const files: ManifestFile[] = [];
  const infos: SetInfo[] = [];
  const rows: PackedRows[] = [];
  const notes = new Map<string, unknown[]>();
  let cardFiles = 0;
  for await (const built of builds) {
    checks.add(built.checked);
    catalogue.add(built);
    cardFiles += built.checked.files;
    files.push(...built.files);
    infos.push(built.checked.info);
    if (built.rows) rows.push(built.rows);
    for (const [kind, taken] of built.notes) addTo(notes, kind, taken);
    onStep?.(infos.length, dataset.keys.length, "sets checked");
  }
  const report = reportOf(checks.finish(), cardFiles);
  if (report.summary.errors > 0) throw new InvalidDatasetError(report);

  const redirects = sortedRecord(readRedirects(dataset));
  const data: BundleData = { sets: catalogue.sets, infos, redirects, reprints: catalogue.reprints(), rows };
  return { report, files, data, notes };
}
