import { join, resolve } from "node:path";
import semver from "semver";
import { CHECKSUMS, MANIFEST } from "../bundle/manifest.js";
import { NOTES, stampIn } from "../bundle/notes.js";
import { DataError, orElse } from "../dataset/errors.js";
import { isPrerelease, taggedVersions, tagOf, versionIn } from "../dataset/git/releases.js";
import { resolveRoot, type RootOptions } from "../dataset/layout.js";
import { runProgram } from "../dataset/program.js";
import type { Manifest } from "../dataset/types.generated.js";
import { readSmallFile } from "./download-folder.js";
import { requireWithinLimits } from "./limits.js";
import { verify } from "./verify.js";

export interface PublishOptions extends RootOptions {
  /** The folder of a release's bundle, with its notes. */
  dir: string;
}

export interface PublishReport {
  tag: string;
  /** False if the release was there already, with the same files. */
  created: boolean;
  assets: string[];
}

/** Makes a bundle a GitHub release through `gh`. It can be run again after any failure. */
export async function publish(options: PublishOptions): Promise<PublishReport> {
  const { dir } = options;
  const { version, files } = await publishableManifest(dir);
  const tag = tagOf(version);
  const assets = [...files.map(({ name }) => name), CHECKSUMS, MANIFEST];
  const cwd = resolveRoot(options);
  const gh = (...args: string[]) => runProgram("gh", ["release", ...args], { cwd }).toString();
  // This fails where there is no such release. Should it fail for another reason, `create` still replaces nothing.
  const isDraft = orElse(() => gh("view", tag, "--json", "isDraft", "--jq", ".isDraft").trim(), "");
  if (isDraft === "false") {
    const published = gh("download", tag, "--pattern", CHECKSUMS, "--output", "-");
    if (published === readSmallFile(dir, CHECKSUMS)?.toString()) return { tag, created: false, assets };
    throw new DataError(`${tag} is already published, with other files. Make a new release instead.`);
  }
  // An upload that was cut off leaves a draft, which lacks some of the files.
  if (isDraft === "true") gh("delete", tag, "--yes");

  const isSuperseded = taggedVersions(cwd).some((other) => !isPrerelease(other) && semver.gt(other, version));
  const standing = isPrerelease(version) ? ["--prerelease"] : isSuperseded ? ["--latest=false"] : [];
  const paths = assets.map((name) => resolve(dir, name));
  gh("create", tag, "--verify-tag", "--title", tag, "--notes-file", resolve(dir, NOTES), ...standing, ...paths);
  return { tag, created: true, assets };
}

async function publishableManifest(dir: string): Promise<Manifest & { version: string }> {
  const { manifest, problems } = await verify({ dir, only: ["*"] });
  const { version, dirty, files } = manifest;
  const [problem] = problems;
  if (problem) throw new DataError(`${join(dir, problem.file)}: ${problem.message}`);
  if (dirty || version === null || !versionIn(tagOf(version))) {
    throw new DataError(`${dir} is not the bundle of a release: it was not built from exactly a vX.Y.Z tag.`);
  }
  if (!stampIn(readSmallFile(dir, NOTES)?.toString() ?? "")) {
    throw new DataError(`${dir} is not a whole release with its notes. Bundle with --since, and without --only.`);
  }
  requireWithinLimits(files, [MANIFEST, CHECKSUMS].length);
  return { ...manifest, version };
}
