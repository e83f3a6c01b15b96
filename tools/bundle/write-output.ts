import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { digestOf, digestOfFile } from "../dataset/digest.js";
import { failure } from "../dataset/errors.js";
import type { ManifestFile } from "../dataset/types.generated.js";
import type { Output } from "./kind.js";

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
