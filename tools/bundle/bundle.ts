import { join, resolve } from "node:path";
import { printJson } from "../dataset/json/value.js";
import type { Manifest } from "../dataset/types.generated.js";
import type { ValidationReport } from "../validate/validate.js";
import { build, chooseKinds } from "./build.js";
import { CHECKSUMS, checksumsFor, MANIFEST, manifestOf } from "./manifest.js";
import { NOTES, releaseNotes, stampOf } from "./notes.js";
import { openSource, type SourceOptions } from "./source.js";
import { stageBundle } from "./staging.js";
import { writeOutput } from "./write-output.js";

export interface BundleOptions extends SourceOptions {
  /** The folder to write, by default `dist/` under the root. It must be new, empty or an earlier bundle. */
  out?: string;
  /** The kinds of artifact to write, by default all: `json`, `ndjson`, `csv`, `parquet`, `sqlite`, `wad`, `schema`. */
  only?: readonly string[];
}

/** Its findings are all warnings. */
export interface BundleReport extends ValidationReport {
  /** The absolute path of the folder that was written. */
  out: string;
  manifest: Manifest;
}

/** Validates the dataset and writes its artifacts. If it rejects, the output folder is as it was. */
export async function bundle(options: BundleOptions = {}): Promise<BundleReport> {
  const kinds = chooseKinds(options.only);
  const source = openSource(options);
  const { dataset, revision, history } = source;
  const out = options.out ?? join(dataset.root, "dist");
  const staging = stageBundle(out, dataset.root);
  const write = (name: string, content: string) => writeOutput({ name, content, records: null }, staging.folder);
  try {
    const { report, files } = await build(source, kinds, staging.folder);
    if (history) {
      const stamp = options.only ? undefined : stampOf(files);
      files.push(await write(NOTES, releaseNotes(revision.version, history, stamp)));
    }
    const manifest = manifestOf(files, revision);
    const printed = printJson(manifest);
    await write(MANIFEST, printed);
    await write(CHECKSUMS, checksumsFor(manifest, printed));
    staging.commit();
    return { ...report, out: resolve(out), manifest };
  } finally {
    staging.cleanUp();
  }
}
