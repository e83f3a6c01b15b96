import type { ManifestFile } from "../generated/dataset.js";
import { markdownOf } from "../diff/markdown.js";
import { totalsOf } from "../diff/summary.js";
import { digestOf } from "../io/digest.js";
import { tagOf } from "../io/git/releases.js";
import { CHANGES } from "./changes.js";
import type { History } from "./input.js";
import { checksumsOf, FORMAT_VERSION } from "./manifest.js";

export const NOTES = "RELEASE_NOTES.md";

/** GitHub's limit for a release's notes is in characters, so as many bytes are safe. */
const LONGEST_NOTES = 125_000;

/** What a release's files were. It ends the notes, and so the tag's message, where the next release looks it up. */
export interface Stamp {
  formatVersion: number;
  digest: string;
}

/** It covers the files that depend on the cards and the tools alone, and not on the version or the history. */
export function stampOf(files: readonly ManifestFile[]): Stamp {
  const content = files.filter(({ name }) => name !== CHANGES && name !== NOTES);
  return { formatVersion: FORMAT_VERSION, digest: digestOf(checksumsOf(content)).sha256 };
}

export function stampIn(notes: string): Stamp | undefined {
  const [, formatVersion, digest] = /^Bundle format (\d+), content digest `([0-9a-f]{64})`\.$/m.exec(notes) ?? [];
  return digest ? { formatVersion: Number(formatVersion), digest } : undefined;
}

/** A bundle of only some kinds has no stamp. */
export function releaseNotes(version: string | null, { base, comparison }: History, stamp?: Stamp): string {
  const title = version === null ? "Unreleased" : tagOf(version);
  const since = base && (base.version === null ? `commit ${base.commit}` : tagOf(base.version));
  const lead = since
    ? `${totalsOf(comparison)} since ${since}. \`${CHANGES}\` has every change in full.`
    : `The first release: ${totalsOf(comparison)}.`;
  const head = `# ${title}\n\n${lead}\n\n`;
  const foot = stamp ? `Bundle format ${stamp.formatVersion}, content digest \`${stamp.digest}\`.\n` : "";
  return `${head}${markdownOf(comparison, LONGEST_NOTES - Buffer.byteLength(head + foot))}${foot}`.trimEnd() + "\n";
}
