import semver from "semver";
import type { Bump } from "../diff/report.js";
import { isPrerelease, tagOf, versionIn } from "../io/git/releases.js";
import { DataError, UsageError } from "../util/errors.js";
import { quote } from "../util/wording.js";

const FIRST = "1.0.0";

/** How far a release must be from the one before it, and why. */
export interface Step {
  bump: Exclude<Bump, "none">;
  reason: string;
}

/** A version as someone types it, with or without the `v`. */
export function parseVersion(text: string): string {
  const version = versionIn(text.startsWith("v") ? text : tagOf(text));
  if (!version) throw new UsageError(`${quote(text)} is not a version, such as 1.2.0 or 1.2.0-rc.1.`);
  return version;
}

/** The given version if it is large enough, or else the smallest that is. The first release may have any. */
export function chooseVersion(previous: string | null, { bump, reason }: Step, given?: string): string {
  if (previous === null) return given ?? FIRST;
  const least = new semver.SemVer(previous).inc(bump).version;
  // A prerelease counts as the version that it leads up to.
  if (given !== undefined && semver.lt(given.replace(/-.*/, ""), least)) {
    throw new DataError(`${given} is too small. After ${previous} the least is ${least}, because ${reason}.`);
  }
  return given ?? least;
}

/** The releases that the commit's history lacks. A version cannot follow one of those: it was not compared with it. */
export function releasesAhead(tagged: readonly string[], previous: string | null, version: string): string[] {
  const ahead = tagged.filter((other) => !isPrerelease(other) && (previous === null || semver.gt(other, previous)));
  const skipped = ahead.find((other) => semver.lte(other, version));
  if (skipped)
    throw new DataError(`${tagOf(skipped)} is released, but is not in this commit's history. Merge it first.`);
  if (tagged.includes(version)) throw new DataError(`The tag ${tagOf(version)} exists already. Give another version.`);
  return ahead;
}
