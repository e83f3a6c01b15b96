import picomatch from "picomatch";
import { CHECKSUMS, MANIFEST } from "../bundle/manifest.js";
import type { Manifest, ManifestFile } from "../generated/dataset.js";
import { UsageError } from "../util/errors.js";
import { listOf, quote } from "../util/wording.js";

/** The files that some globs ask for, which without any are all. One that matches nothing is most likely mistyped. */
export function filesMatching(patterns: readonly string[], { files }: Manifest): ManifestFile[] {
  if (patterns.length === 0) return files;
  // No name has a comma, so one outside braces can only part two globs.
  const globs = patterns.flatMap((pattern) => pattern.match(/(?:\{[^}]*\}|[^,\s])+/g) ?? [","]);
  const names = [MANIFEST, CHECKSUMS, ...files.map(({ name }) => name)];
  const idle = globs.filter((glob) => !names.some((name) => picomatch.isMatch(name, glob)));
  if (idle.length > 0) throw new UsageError(`No file of the release matches ${listOf(idle.map(quote), "or")}.`);
  const matches = picomatch(globs);
  return files.filter(({ name }) => matches(name));
}
