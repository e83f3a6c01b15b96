import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import semver from "semver";
import { damagedChecksums, damagedFiles, readManifest, readSmallFile } from "../bundle/check-files.js";
import { CHECKSUMS, MANIFEST } from "../bundle/manifest.js";
import { NOTES, stampIn } from "../bundle/notes.js";
import { resolveRoot, type RootOptions } from "../dataset/layout.js";
import type { Manifest } from "../generated/dataset.js";
import { isPrerelease, taggedVersions, tagOf, versionIn } from "../io/git/releases.js";
import { unique } from "../util/collections.js";
import { DataError } from "../util/errors.js";
import type { ProgressOptions } from "../util/progress.js";
import { gitHubRelease, type Asset, type GitHubRelease } from "./github-release.js";
import { requireWithinLimits } from "./limits.js";
import { startPacer, type OnWait } from "./rate-limit.js";

export interface PublishOptions extends RootOptions, ProgressOptions {
  /** The folder of a release's bundle, with its notes. */
  dir: string;
  /** Called before each wait for GitHub, with the reason and the seconds. */
  onWait?: OnWait;
}

export interface PublishReport {
  tag: string;
  /** False if the release was there already, with the same files. */
  created: boolean;
  assets: string[];
}

/** Makes a bundle a GitHub release through `gh`. After any failure it can be run again, and keeps what was uploaded. */
export async function publish(options: PublishOptions): Promise<PublishReport> {
  const { dir, onStep } = options;
  const { version, files } = publishableManifest(dir);
  const tag = tagOf(version);
  const assets = [...files.map(({ name }) => name), CHECKSUMS, MANIFEST];
  const cwd = resolveRoot(options);
  const [remote, pacer] = [gitHubRelease(cwd, tag), startPacer(options.onWait)];
  const isSuperseded = (await taggedVersions(cwd)).some((other) => !isPrerelease(other) && semver.gt(other, version));
  const kind = isPrerelease(version) ? ["--prerelease"] : [];
  const hasOurChecksums = () => remote.download(CHECKSUMS) === readSmallFile(dir, CHECKSUMS)?.toString();
  const isWhole = ({ name, size }: Asset) => assets.includes(name) && size === statSync(resolve(dir, name)).size;
  let ownDraft: GitHubRelease | undefined;

  /** The checksums are uploaded first, so they tell whether an earlier run's draft is of this very bundle. */
  async function draftFrom(found: GitHubRelease | undefined): Promise<GitHubRelease> {
    const hasChecksums = found && remote.assets(found).some((asset) => asset.name === CHECKSUMS && isWhole(asset));
    if (found && hasChecksums && hasOurChecksums()) return found;
    if (found) await pacer.send(remote.deleteDraft);
    await pacer.send(() => remote.createDraft(resolve(dir, NOTES), kind));
    const made = remote.view();
    if (made) return made;
    throw new DataError(`GitHub does not show the draft of ${tag} yet. Run this again.`);
  }

  async function uploadMissing(draft: GitHubRelease): Promise<void> {
    const held = remote.assets(draft);
    for (const asset of held.filter((it) => !isWhole(it))) await pacer.send(() => remote.deleteAsset(asset));
    const done = new Set(held.filter(isWhole).map(({ name }) => name));
    for (const name of unique([CHECKSUMS, ...assets]).filter((it) => !done.has(it))) {
      await pacer.send(() => remote.upload(draft, name, resolve(dir, name)));
      pacer.noteProgress();
      onStep?.(done.add(name).size, assets.length, "files uploaded");
    }
  }

  await pacer.retry(async () => {
    const found = remote.view();
    if (found?.isDraft === false) {
      if (hasOurChecksums()) return;
      throw new DataError(`${tag} is already published, with other files. Make a new release instead.`);
    }
    ownDraft ??= await draftFrom(found);
    await uploadMissing(ownDraft);
    await pacer.send(() => remote.publish(isSuperseded && kind.length === 0 ? ["--latest=false"] : kind));
  });
  return { tag, created: ownDraft !== undefined, assets };
}

function publishableManifest(dir: string): Manifest & { version: string } {
  const { manifest, printed } = readManifest(dir);
  const { version, dirty, files } = manifest;
  const [problem] = [...damagedFiles(dir, files), ...damagedChecksums(dir, manifest, printed)];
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
