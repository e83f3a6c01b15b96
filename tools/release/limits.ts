import type { ManifestFile } from "../dataset/types.generated.js";
import { DataError } from "../util/errors.js";
import { count } from "../util/wording.js";

const MOST_ASSETS = 1000;
const ASSET_LIMIT = 2 ** 31;

/** Refuses what a GitHub release cannot hold. `others` counts the small files that are not among `files`. */
export function requireWithinLimits(files: readonly Pick<ManifestFile, "name" | "size">[], others: number): void {
  const total = files.length + others;
  if (total > MOST_ASSETS) {
    throw new DataError(`The bundle has ${count(total, "file")}, and GitHub takes ${count(MOST_ASSETS, "asset")}.`);
  }
  const large = files.find(({ size }) => size >= ASSET_LIMIT);
  if (large) {
    throw new DataError(`${large.name} has ${count(large.size, "byte")}, and GitHub takes only assets under 2 GiB.`);
  }
}
