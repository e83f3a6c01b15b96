import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import picomatch from "picomatch";
import { CHECKSUMS, FORMAT_VERSION, MANIFEST } from "../bundle/manifest.js";
import { decodeText } from "../dataset/decode.js";
import { digestOfFile, type Digest } from "../dataset/digest.js";
import { attempt, DataError, UsageError } from "../dataset/errors.js";
import { oneLine } from "../dataset/finding.js";
import { parseJson } from "../dataset/json/parse.js";
import { valueAt, withValueAt, type JsonObject } from "../dataset/json/value.js";
import { isStorableName } from "../dataset/layout.js";
import { readAtMost, sizeOf } from "../dataset/read.js";
import { contentOf, schemaParser, storedFileOf } from "../dataset/stored-file.js";
import type { Manifest } from "../dataset/types.generated.js";
import { listOf, quote } from "../dataset/wording.js";

export const LARGEST_MANIFEST = 16 * 2 ** 20;
/** In a folder that holds only some of a release's files, it names those, one to a line. */
export const SELECTION = ".pulled-files";

/** Later tools may add keys to a manifest without changing its format. */
function allowingNewKeys(schema: JsonObject): JsonObject {
  const paths = [["additionalProperties"], ["$defs", "ManifestFile", "additionalProperties"], ["$id"]];
  return paths.reduce((open, path) => withValueAt(open, path, undefined), schema);
}

const parse = schemaParser<Manifest>("manifest.schema.json", allowingNewKeys);

/** A manifest that came from anywhere. Each name in it is that of its own file, directly in the bundle's folder. */
export function parseManifest(origin: string, bytes: Buffer): Manifest {
  const { text } = decodeText(bytes);
  const format = valueAt(parseJson(text).value, "formatVersion");
  if (typeof format !== "number") throw notAManifest(origin, text);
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

function notAManifest(origin: string, text: string): DataError {
  const [flaw] = text.trimStart().startsWith("{") ? parseJson(text).flaws : [];
  return new DataError(flaw ? oneLine(origin, flaw) : `${origin} is not the manifest of a Cardstock bundle.`);
}

/** The content of one of a bundle's small files, if it is there. */
export function readSmallFile(folder: string, name: string): Buffer | undefined {
  const path = join(folder, name);
  if (!existsSync(path)) return undefined;
  const bytes = attempt(`read ${path}`, () => readAtMost(path, LARGEST_MANIFEST));
  if (!bytes) throw new DataError(`${path} is larger than the limit of ${sizeOf(LARGEST_MANIFEST)}.`);
  return bytes;
}

export function readLines(folder: string, name: string): string[] | undefined {
  const bytes = readSmallFile(folder, name);
  return bytes && (decodeText(bytes).text.match(/[^\r\n]+/g) ?? []);
}

/** The files of its manifest that a folder is meant to hold. */
export function heldNames(folder: string, { files }: Manifest): string[] {
  const selection = readLines(folder, SELECTION);
  return files.map(({ name }) => name).filter((name) => selection?.includes(name) ?? true);
}

/** How a file in a folder stands to what a manifest says of it. */
export function stateOf(folder: string, file: Digest & { name: string }): "intact" | "missing" | "size" | "hash" {
  const path = join(folder, file.name);
  const found = attempt(`read ${path}`, () => statSync(path, { throwIfNoEntry: false }));
  if (!found?.isFile()) return "missing";
  if (found.size !== file.size) return "size";
  return digestOfFile(path).sha256 === file.sha256 ? "intact" : "hash";
}

/** A test for the names that some patterns ask for, which without patterns are all. */
export function matcherOf(patterns: readonly string[]): (name: string) => boolean {
  // No name has a comma, so one can only part two patterns.
  const globs = patterns.map((pattern) => (pattern.includes(",") ? `{${pattern.replace(/\s/g, "")}}` : pattern));
  const matchers = globs.filter((glob) => glob !== "").map((glob) => picomatch(glob));
  return (name) => patterns.length === 0 || matchers.some((matches) => matches(name));
}

/** A pattern that matches nothing is most likely mistyped. */
export function requireMatches(patterns: readonly string[], { files }: Manifest): void {
  const names = [MANIFEST, CHECKSUMS, ...files.map(({ name }) => name)];
  const idle = patterns.filter((pattern) => !names.some(matcherOf([pattern])));
  if (idle.length > 0) throw new UsageError(`No file of the release matches ${listOf(idle.map(quote), "or")}.`);
}
