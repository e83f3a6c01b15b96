import { existsSync, realpathSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { CARDS } from "../dataset/layout.js";
import type { Problem } from "../games/rule.js";
import { UsageError } from "../util/errors.js";

/** Whether a file, given from the root, is one of the paths or in one. Without paths, every file is. */
export function pathFilter(paths: readonly string[], root: string): (file: string) => boolean {
  const prefixes = paths.map((path) => prefixOf(path, root));
  return (file) => prefixes.length === 0 || prefixes.some((prefix) => `${file}/`.startsWith(prefix));
}

/** A problem concerns its own file and the related ones. */
export function concerns(isWanted: (file: string) => boolean): (problem: Problem) => boolean {
  return ({ file, related = [] }) => isWanted(file) || related.some((place) => isWanted(place.file));
}

/** A path from the current folder, or else from the root, as the start of the paths that findings have. */
function prefixOf(path: string, root: string): string {
  const existing = [resolve(path), resolve(root, path)].filter((candidate) => existsSync(candidate));
  if (existing.length === 0) throw new UsageError(`${path} does not exist.`);
  for (const candidate of existing) {
    const steps = relative(realpathSync.native(root), realpathSync.native(candidate)).split(sep);
    if (steps[0] === "") return "";
    if (steps[0] === CARDS) return `${steps.join("/")}/`;
  }
  throw new UsageError(`${path} is not in ${resolve(root, CARDS)}.`);
}
