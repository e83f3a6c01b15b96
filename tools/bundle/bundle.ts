import { join, resolve } from "node:path";
import { DataError, UsageError } from "../dataset/errors.js";
import type { Artifact } from "../dataset/format.js";
import { readRevision } from "../dataset/git.js";
import type { RootOptions } from "../dataset/layout.js";
import type { Manifest, ManifestFile } from "../dataset/types.generated.js";
import { count, listOf, quote } from "../dataset/wording.js";
import { openDataset } from "../dataset/working-tree.js";
import { formats } from "../formats/index.js";
import { startChecks } from "../validate/checks.js";
import { reportOf, type ValidationReport } from "../validate/validate.js";
import { archiveKinds } from "./archive-kind.js";
import { jsonKind } from "./json-kind.js";
import type { Kind } from "./kind.js";
import { describeFile, manifestFiles, manifestOf } from "./manifest.js";
import { schemaKind } from "./schema-kind.js";
import { stageBundle } from "./staging.js";

export interface BundleOptions extends RootOptions {
  /** The folder to write, by default `dist/` under the root. It must be new, empty or an earlier bundle. */
  out?: string;
  /** The kinds of artifact to write, by default all: `json`, `schema` and `wad`. */
  only?: readonly string[];
}

/** Its findings are all warnings. */
export interface BundleReport extends ValidationReport {
  /** The absolute path of the folder that was written. */
  out: string;
  manifest: Manifest;
}

/** The dataset has errors, so nothing was bundled. */
export class InvalidDatasetError extends DataError {
  override name = "InvalidDatasetError";
  readonly report: ValidationReport;

  constructor(report: ValidationReport) {
    super(`Nothing was bundled, because the cards have ${count(report.summary.errors, "error")}.`);
    this.report = report;
  }
}

/** Validates the dataset and writes its artifacts. If it rejects, the output folder is as it was. */
export async function bundle(options: BundleOptions = {}): Promise<BundleReport> {
  const kinds = chooseKinds(options.only);
  const dataset = openDataset(options, formats);
  const out = options.out ?? join(dataset.root, "dist");
  const staging = stageBundle(out, dataset.root);
  const files: ManifestFile[] = [];
  const write = (artifacts: Artifact[]) => {
    for (const artifact of artifacts) {
      staging.write(artifact);
      files.push(describeFile(artifact));
    }
  };

  try {
    const checks = startChecks(dataset);
    const makers = kinds.map((kind) => kind(dataset));
    let cardFiles = 0;
    for await (const set of dataset.sets()) {
      checks.add(set);
      cardFiles += set.cards.length;
      // After an error, the remaining sets are read only for their findings.
      if (!checks.hasErrors()) for (const maker of makers) write(maker.add(set));
    }
    const report = reportOf(checks.finish(), cardFiles);
    if (report.summary.errors > 0) throw new InvalidDatasetError(report);

    for (const maker of makers) write(await maker.finish());
    const manifest = manifestOf(files, await readRevision(dataset.root));
    for (const artifact of manifestFiles(manifest)) staging.write(artifact);
    staging.commit();
    return { ...report, out: resolve(out), manifest };
  } finally {
    staging.cleanUp();
  }
}

function chooseKinds(only: readonly string[] | undefined): Kind[] {
  const kinds: Record<string, Kind> = { json: jsonKind, schema: schemaKind, ...archiveKinds() };
  const names = Object.keys(kinds);
  const unknown = only?.length === 0 ? "" : only?.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new UsageError(`${quote(unknown)} is not a kind of artifact. The kinds are ${listOf(names)}.`);
  }
  return Object.entries(kinds).flatMap(([name, kind]) => (!only || only.includes(name) ? kind : []));
}
