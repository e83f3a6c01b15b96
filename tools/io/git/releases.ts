import semver from "semver";
import { UsageError } from "../../util/errors.js";
import { isShallow, UNSHALLOW } from "./repository.js";
import { git, gitList } from "./run.js";

export function tagOf(version: string): string {
  return `v${version}`;
}

/** The version in a release's tag, such as `v1.2.0` or `v1.2.0-rc.1`. Any other tag has none. */
export function versionIn(tag: string): string | undefined {
  const version = tag.slice(1);
  return tag.startsWith("v") && semver.valid(version) === version ? version : undefined;
}

export function isPrerelease(version: string): boolean {
  return version.includes("-");
}

/** The tagged versions, highest first. A filter is one of `git for-each-ref`, such as `--merged=HEAD`. */
export async function taggedVersions(root: string, ...filters: string[]): Promise<string[]> {
  const tags = await gitList(root, ["for-each-ref", ...filters, "--format=%(refname:strip=2)", "refs/tags"]);
  return semver.rsort(tags.flatMap((tag) => versionIn(tag) ?? []));
}

/** The version of a commit. A release candidate's commit often becomes the release itself, so `ref` may say which. */
export async function versionOf(root: string, commit: string, ref = ""): Promise<string | null> {
  const versions = await taggedVersions(root, `--points-at=${commit}`);
  const named = versionIn(ref.replace(/^(refs\/)?tags\//, ""));
  return (
    versions.find((version) => version === named) ??
    versions.find((version) => !isPrerelease(version)) ??
    versions[0] ??
    null
  );
}

/** The ref of the highest full release in a commit's history that is below its own version. Consumers skip prereleases. */
export async function previousRelease(root: string, commit: string, own: string | null): Promise<string | undefined> {
  if (await isShallow(root)) throw new UsageError(`The previous release cannot be found. ${UNSHALLOW}`);
  const previous = (await taggedVersions(root, `--merged=${commit}`)).find(
    (version) => !isPrerelease(version) && (own === null || semver.lt(version, own)),
  );
  return previous && tagRef(previous);
}

export function tagRef(version: string): string {
  return `refs/tags/${tagOf(version)}`;
}

export async function tagMessage(root: string, version: string): Promise<string> {
  return git(root, ["for-each-ref", "--format=%(contents)", tagRef(version)]);
}
