import { createHash } from "node:crypto";
import { compareText } from "../dataset/collections.js";
import type { Artifact } from "../dataset/format.js";
import type { Revision } from "../dataset/git.js";
import { printJson } from "../dataset/json/value.js";
import { toolsVersion } from "../dataset/tools-version.js";
import type { Manifest, ManifestFile } from "../dataset/types.generated.js";

export const MANIFEST = "manifest.json";
export const CHECKSUMS = "SHA256SUMS";

const RELEASE_TAG = /^v\d+\.\d+\.\d+(-[0-9A-Za-z.-]+)?$/;

export function describeFile({ name, content, records }: Artifact): ManifestFile {
  const sha256 = createHash("sha256").update(content).digest("hex");
  return { name, size: Buffer.byteLength(content), sha256, records };
}

export function manifestOf(files: readonly ManifestFile[], { commit, dirty, tags }: Revision): Manifest {
  const releases = dirty ? [] : tags.filter((tag) => RELEASE_TAG.test(tag));
  // A release candidate's commit often becomes the release itself.
  const tag = releases.find((name) => !name.includes("-")) ?? releases[0];
  return {
    formatVersion: 1,
    version: tag?.slice(1) ?? null,
    commit,
    dirty,
    toolsVersion: toolsVersion(),
    files: files.toSorted(byName),
  };
}

/** The manifest's file, and checksums of it and all that it lists, in the form that `sha256sum -c` reads. */
export function manifestFiles(manifest: Manifest): Artifact[] {
  const own = { name: MANIFEST, content: printJson(manifest), records: null };
  const lines = [...manifest.files, describeFile(own)].sort(byName).map(({ sha256, name }) => `${sha256}  ${name}\n`);
  return [own, { name: CHECKSUMS, content: lines.join(""), records: null }];
}

function byName(a: ManifestFile, b: ManifestFile): number {
  return compareText(a.name, b.name);
}
