import type { CardSet } from "../dataset/dataset.js";
import { DataError, UsageError } from "../dataset/errors.js";
import type { ChangesEnd, ManifestFile } from "../dataset/types.generated.js";
import { count, listOf, quote } from "../dataset/wording.js";
import { diffReportOf } from "../diff/report.js";
import { startChecks } from "../validate/checks.js";
import { reportOf, type ValidationReport } from "../validate/validate.js";
import { archiveKinds } from "./archive-kind.js";
import { changesKind } from "./changes-kind.js";
import { startGathering } from "./gatherer.js";
import { jsonKind } from "./json-kind.js";
import type { Kind, Output } from "./kind.js";
import { schemaKind } from "./schema-kind.js";
import type { Source } from "./source.js";
import { tableKinds } from "./tables/kinds.js";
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

/**
 * Checks the cards and writes their artifacts into an empty folder, in one reading of the dataset. `onSet` sees every
 * set before the kinds do, whatever its mistakes.
 */
export async function build(
  source: Source,
  kinds: readonly Kind[],
  folder: string,
  onSet?: (set: CardSet) => void,
): Promise<Build> {
  const { dataset } = source;
  const files: ManifestFile[] = [];
  const write = async (outputs: Output[] = []) => {
    for (const output of outputs) files.push(await writeOutput(output, folder));
  };

  const checks = startChecks(dataset);
  const gatherer = startGathering(dataset);
  const makers = [...kinds, ...historyKinds(source)].map((kind) => kind(gatherer));
  let cardFiles = 0;
  for await (const set of dataset.sets()) {
    checks.add(set);
    onSet?.(set);
    cardFiles += set.cards.length;
    // After an error, the remaining sets are read only for their findings.
    if (checks.hasErrors()) continue;
    gatherer.add(set);
    for (const maker of makers) await write(maker.add?.(set));
  }
  const report = reportOf(checks.finish(), cardFiles);
  if (report.summary.errors > 0) throw new InvalidDatasetError(report);

  for (const maker of makers) await write(await maker.finish?.());
  return { report, files };
}

export function chooseKinds(only?: readonly string[]): Kind[] {
  const kinds: Record<string, Kind> = { json: jsonKind, ...tableKinds, ...archiveKinds(), schema: schemaKind };
  const names = Object.keys(kinds);
  const unknown = only?.length === 0 ? "" : only?.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new UsageError(`${quote(unknown)} is not a kind of artifact. The kinds are ${listOf(names)}.`);
  }
  return Object.entries(kinds).flatMap(([name, kind]) => (!only || only.includes(name) ? kind : []));
}

/** A first release has no changes: nobody holds cards to bring up to date. */
function historyKinds({ revision, history }: Source): Kind[] {
  if (!history?.base) return [];
  const endOf = ({ version, commit }: ChangesEnd) => ({ version, commit });
  return [changesKind({ since: endOf(history.base), until: endOf(revision), ...diffReportOf(history.comparison) })];
}
