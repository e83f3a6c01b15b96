import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Revision } from "../dataset/revision.js";
import type { Manifest, ManifestFile } from "../generated/dataset.js";
import { digestOf, digestOfFile } from "../io/digest.js";
import { failure } from "../util/errors.js";
import { printJson } from "../util/json/value.js";
import type { Output } from "./kind.js";
import { CHECKSUMS, checksumsFor, MANIFEST, manifestOf } from "./manifest.js";

/** Writes one file of a bundle, and describes it for the manifest. */
export async function writeOutput(output: Output, folder: string): Promise<ManifestFile> {
  const { name, records } = output;
  const path = join(folder, name);
  try {
    if ("content" in output) writeFileSync(path, output.content);
    else await output.writeTo(path);
  } catch (error) {
    throw failure(`write ${name}`, error);
  }
  return { name, ...("content" in output ? digestOf(output.content) : digestOfFile(path)), records };
}

/** Completes a bundle with its manifest and checksums. */
export async function writeManifest(
  files: readonly ManifestFile[],
  revision: Revision,
  folder: string,
): Promise<Manifest> {
  const manifest = manifestOf(files, revision);
  const printed = printJson(manifest);
  await writeOutput({ name: MANIFEST, content: printed, records: null }, folder);
  await writeOutput({ name: CHECKSUMS, content: checksumsFor(manifest, printed), records: null }, folder);
  return manifest;
}
