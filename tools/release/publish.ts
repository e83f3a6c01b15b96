import { join, resolve } from "node:path";
import semver from "semver";
import { CHECKSUMS, MANIFEST } from "../bundle/manifest.js";
import { NOTES } from "../bundle/notes.js";
import { DataError, orElse } from "../dataset/errors.js";
import { isPrerelease, tagOf, versionIn } from "../dataset/git/releases.js";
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
  // It fails where there is no such release. If it failed for another reason, so will what follows.
  const view = (field: string, ...which: string[]) =>
    orElse(() => gh("view", ...which, "--json", field, "--jq", `.${field}`).trim(), "");

  const isDraft = view("isDraft", tag);
  if (isDraft === "false") {
    const published = gh("download", tag, "--pattern", CHECKSUMS, "--output", "-");
    if (published === readSmallFile(dir, CHECKSUMS)?.toString()) return { tag, created: false, assets };
    throw new DataError(`${tag} is already published, with other files. Make a new release instead.`);
  }
  // An upload that was cut off leaves a draft, which lacks some of the files.
  if (isDraft === "true") gh("delete", tag, "--yes");

  const latest = versionIn(view("tagName"));
  const standing = isPrerelease(version)
    ? ["--prerelease"]
    : latest && semver.gt(latest, version)
      ? ["--latest=false"]
      : [];
  const paths = assets.map((name) => resolve(dir, name));
  gh("create", tag, "--verify-tag", "--title", tag, "--notes-file", resolve(dir, NOTES), ...standing, ...paths);
  return { tag, created: true, assets };
}

async function publishableManifest(dir: string): Promise<Manifest & { version: string }> {
  const { manifest, problems } = await verify({ dir, only: ["*"] });
  const { version, files } = manifest;
  const [problem] = problems;
  if (problem) throw new DataError(`${join(dir, problem.file)}: ${problem.message}`);
  if (version === null || !versionIn(tagOf(version))) {
    throw new DataError(`${dir} is not the bundle of a release: its cards are not exactly those of a vX.Y.Z tag.`);
  }
  if (!files.some(({ name }) => name === NOTES)) throw new DataError(`${dir} has no ${NOTES}. Bundle with --since.`);
  requireWithinLimits(files, [MANIFEST, CHECKSUMS].length);
  return { ...manifest, version };
}
