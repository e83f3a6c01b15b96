import type { ManifestFile } from "../generated/dataset.js";
import { DataError } from "../util/errors.js";
import { count } from "../util/wording.js";

type Sized = Pick<ManifestFile, "name" | "size">;

/** GitHub takes 500 uploads in an hour, and a release should be published at one go, with room for retries. */
const FILE_BUDGET = 400;
const MOST_ASSETS = 1000;
const ASSET_LIMIT = 2 ** 31;
/** The share of a limit from which there is a warning. */
const NEAR = 0.9;

/** Refuses what a GitHub release cannot hold. `others` counts the small files that are not among `files`. */
export function requireWithinLimits(files: readonly Sized[], others: number): void {
  const total = files.length + others;
  if (total > MOST_ASSETS) {
    throw new DataError(`The bundle has ${count(total, "file")}, and GitHub takes ${count(MOST_ASSETS, "asset")}.`);
  }
  const large = files.find(({ size }) => size >= ASSET_LIMIT);
  if (large) throw new DataError(sizeWarning(large));
}

/** Says which limits a release is near. */
export function limitWarnings(files: readonly Sized[], others: number): string[] {
  const large = files.filter(({ size }) => size >= ASSET_LIMIT * NEAR);
  return [...countWarnings(files.length + others), ...large.map(sizeWarning)];
}

function sizeWarning({ name, size }: Sized): string {
  return `${name} has ${count(size, "byte")}, and GitHub takes only assets under 2 GiB.`;
}

function countWarnings(total: number): string[] {
  const has = `The release has ${count(total, "file")}`;
  if (total >= MOST_ASSETS * NEAR) {
    return [`${has}, and GitHub takes no more than ${count(MOST_ASSETS, "asset")}. Publishing it takes over an hour.`];
  }
  if (total < FILE_BUDGET * NEAR) return [];
  return [
    `${has}, which is ${total > FILE_BUDGET ? "over" : "near"} the budget of ${FILE_BUDGET}. GitHub allows 500 uploads in an hour, so publishing many more has to wait for the next hour.`,
  ];
}
