import type { Dataset } from "../dataset/dataset.js";
import { CARDS, resolveRoot, type RootOptions } from "../dataset/layout.js";
import { uncommittedTools, workingRevision, type CommittedDataset, type Revision } from "../dataset/revision.js";
import type { Comparison } from "../diff/comparison.js";
import { compareWith } from "../diff/diff.js";
import { readCommitted } from "../diff/read-committed.js";
import { openDataset } from "../games/open-dataset.js";
import { previousRelease, versionIn } from "../io/git/releases.js";
import { commitOf } from "../io/git/repository.js";
import { DataError, UsageError } from "../util/errors.js";

export interface InputOptions extends RootOptions {
  /** A tag, a branch or a commit to read from git, instead of the working tree. */
  ref?: string;
  /** A release's tag that the cards must be exactly those of. It gives the version where a commit has several tags. */
  tag?: string;
  /** Adds the changes and notes since a ref, or since `"previous"`: the last full release before these cards. */
  since?: string;
}

/** What a bundle is made from. */
export interface BundleInput {
  dataset: Dataset;
  revision: Revision;
  /** Present with `since`. There is no `base` before the first release. */
  history?: History;
}

export interface History {
  base: CommittedDataset | undefined;
  comparison: Comparison;
}

export const PREVIOUS = "previous";

export async function openInput(options: InputOptions): Promise<BundleInput> {
  const { ref, tag, since } = options;
  const root = resolveRoot(options);
  const stored = ref === undefined ? undefined : await inputAt(root, ref, tag);
  const input = stored ?? { dataset: openDataset(options), revision: await workingRevision(root, tag) };
  if (tag !== undefined) requireTag(tag, input.revision);
  return since === undefined ? input : { ...input, history: await historySince(since, input, stored?.revision.commit) };
}

export async function inputAt(
  root: string,
  ref: string,
  tag?: string,
): Promise<BundleInput & { revision: { commit: string } }> {
  const { dataset, ...revision } = await readCommitted(root, ref, tag);
  if (dataset.files.list(CARDS).length === 0) throw new UsageError(`There is no cards/ folder at ${ref}.`);
  return { dataset, revision: { ...revision, dirty: (await uncommittedTools(root)).length > 0 } };
}

/** `commit` is the one that the source is read from, unless it is the working tree. */
export async function historySince(
  since: string,
  { dataset, revision }: BundleInput,
  commit: string | undefined,
): Promise<History> {
  const { root } = dataset;
  const ref =
    since === PREVIOUS
      ? await previousRelease(root, commit ?? (await commitOf(root, "HEAD")), revision.version)
      : since;
  const base = ref === undefined ? undefined : await readCommitted(root, ref);
  return { base, comparison: await compareWith(base, dataset, commit) };
}

function requireTag(tag: string, { version, dirty }: Revision): void {
  const wanted = versionIn(tag);
  if (!wanted) throw new UsageError(`${tag} is not the tag of a release, such as v1.2.0 or v1.2.0-rc.1.`);
  if (version === wanted && !dirty) return;
  const cause = dirty ? "there are changes that are not committed" : "the commit does not have that tag";
  throw new DataError(`This would not be the bundle of ${tag}: ${cause}.`);
}
