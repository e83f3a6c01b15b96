import { isStorableName } from "../dataset/layout.js";
import { contentOf, schemaParser, storedFileOf } from "../dataset/stored-file.js";
import type { Manifest } from "../generated/dataset.js";
import { decode } from "../io/decode.js";
import { allowingNewKeys } from "../io/schemas.js";
import { DataError } from "../util/errors.js";
import { parseJson } from "../util/json/parse.js";
import { valueAt } from "../util/json/value.js";
import { oneLine } from "../util/problem.js";
import { quote } from "../util/wording.js";
import { CHECKSUMS, FORMAT_VERSION, MANIFEST } from "./manifest.js";

export const LARGEST_MANIFEST = 16 * 2 ** 20;

const parse = schemaParser<Manifest>("manifest.schema.json", allowingNewKeys);

/** A manifest that came from anywhere. Each name in it is that of its own file, directly in the bundle's folder. */
export function parseManifest(origin: string, bytes: Buffer): Manifest {
  const { text } = decode(bytes);
  const { value, problems } = parseJson(text);
  const format = valueAt(value, "formatVersion");
  if (typeof format !== "number") {
    const [problem] = text.trimStart().startsWith("{") ? problems : [];
    throw new DataError(problem ? oneLine(origin, problem) : `${origin} is not the manifest of a Cardstock bundle.`);
  }
  if (format > FORMAT_VERSION) throw new DataError(`${origin} is in bundle format ${format}. Update Cardstock.`);

  const file = storedFileOf(origin, text, parse);
  const manifest = contentOf(file);
  // Windows and macOS ignore letter case, and Windows a final dot.
  const fold = (name: string) => name.toLowerCase().replace(/\.+$/, "");
  const taken = new Set([MANIFEST, CHECKSUMS].map(fold));
  for (const [index, { name }] of manifest.files.entries()) {
    if (!isStorableName(name) || taken.has(fold(name))) {
      const message = `${quote(name)} cannot be the name of a file of its own in a bundle.`;
      throw new DataError(oneLine(origin, { ...file.at(["files", index, "name"]), message }));
    }
    taken.add(fold(name));
  }
  return manifest;
}
