import { build } from "../bundle/build.js";
import { historySince, inputAt, PREVIOUS } from "../bundle/input.js";
import { chooseKinds } from "../bundle/kinds.js";
import { CHECKSUMS, MANIFEST } from "../bundle/manifest.js";
import { NOTES, releaseNotes, stampOf } from "../bundle/notes.js";
import { resolveRoot, type RootOptions } from "../dataset/layout.js";
import { uncommittedCards, uncommittedTools } from "../dataset/revision.js";
import { taggedVersions, tagOf, tagRef } from "../io/git/releases.js";
import { isOnRemote, remoteOf, uncommitted } from "../io/git/repository.js";
import { git } from "../io/git/run.js";
import { withTemporaryFolder } from "../io/write.js";
import { unique } from "../util/collections.js";
import { causeOf, DataError, UsageError } from "../util/errors.js";
import type { ProgressOptions } from "../util/progress.js";
import { listOf } from "../util/wording.js";
import { limitWarnings, requireWithinLimits } from "./limits.js";
import { stepFrom } from "./step.js";
import { chooseVersion, parseVersion, releasesAhead, type Step } from "./version.js";

export interface ReleaseOptions extends RootOptions, ProgressOptions {
  /** By default the smallest that the changes allow. */
  version?: string;
  /** Checks everything, but makes no tag. */
  dryRun?: boolean;
  /** Pushes the tag, and nothing else. */
  push?: boolean;
}

export interface ReleaseReport extends Step {
  version: string;
  tag: string;
  commit: string;
  /** The version of the last full release in the commit's history. */
  previous: string | null;
  /** The higher releases that are not in that history, as for a patch to an old version. */
  ahead: string[];
  notes: string;
  /** How many files the release has. */
  files: number;
  /** A sentence for each limit on a release's files that this one is near. */
  warnings: string[];
  tagged: boolean;
  pushed: boolean;
  /** Where the tag goes, if the repository has a remote. */
  remote: string | null;
  /** If the commit is on no branch of that remote, the command that puts it on one. */
  pushBranch: string | null;
}

/** Works out the version of the checked-out commit, and tags it. If it rejects, there is no new tag. */
export async function release(options: ReleaseOptions = {}): Promise<ReleaseReport> {
  const { dryRun = false, push = false } = options;
  const root = resolveRoot(options);
  const given = options.version === undefined ? undefined : parseVersion(options.version);
  const { dataset, revision } = await inputAt(root, "HEAD");
  const { commit } = revision;
  const remote = await remoteOf(root);
  if (push && remote === null) throw new UsageError("There is no remote to push to. Add one named origin.");
  await requireCleanTree(root);

  const history = await historySince(PREVIOUS, { dataset, revision: { ...revision, version: null } }, commit);
  const previous = history.base?.version ?? null;
  // Every artifact is built only to measure it.
  const input = { dataset, revision, history };
  const { files } = await withTemporaryFolder((folder) => build(input, chooseKinds(), folder, options.onStep));
  const others = [MANIFEST, CHECKSUMS, NOTES].length;
  requireWithinLimits(files, others);
  const size = { files: files.length + others, warnings: limitWarnings(files, others) };
  const stamp = stampOf(files);
  const step = await stepFrom(history, stamp);
  if (!step) throw nothingToRelease(previous, history.base?.commit === commit ? remote : null);

  const version = chooseVersion(previous, step, given);
  const tag = tagOf(version);
  const ahead = releasesAhead(await taggedVersions(root), previous, version);
  const notes = releaseNotes(version, history, stamp);
  if (!dryRun) {
    // By default git would drop the headings as comments.
    await git(root, ["tag", "--annotate", "--cleanup=verbatim", "--file=-", tag, commit], notes);
    if (push && remote !== null) await pushTag(root, remote, version);
  }
  const done = { tagged: !dryRun, pushed: push && !dryRun };
  const pushBranch =
    remote === null || (await isOnRemote(root, remote, commit)) ? null : await branchPush(root, remote, commit);
  return { version, tag, commit, previous, ...step, ahead, notes, ...size, ...done, remote, pushBranch };
}

async function branchPush(root: string, remote: string, commit: string): Promise<string> {
  return `git push ${remote} ${(await git(root, ["branch", "--show-current"])) || `${commit}:refs/heads/BRANCH`}`;
}

function nothingToRelease(previous: string | null, remote: string | null): DataError {
  if (previous === null) return new DataError("There is nothing to release: there are no cards.");
  const tag = tagOf(previous);
  const hint = remote === null ? "" : ` If that is not published yet, run: git push ${remote} ${tag}`;
  return new DataError(`There is nothing to release: the bundle would be the same as ${tag}.${hint}`);
}

/** An untracked file counts only where it would reach a bundle. */
async function requireCleanTree(root: string): Promise<void> {
  const paths = unique([
    ...(await uncommitted(root, "--untracked-files=no")),
    ...(await uncommittedCards(root)),
    ...(await uncommittedTools(root)),
  ]);
  if (paths.length === 0) return;
  const listed = listOf(paths, "and", 4);
  throw new DataError(`A release needs a clean tree. Commit or remove the changes to ${listed}.`);
}

/** A tag that stayed here alone would leave the next try with nothing to release. */
async function pushTag(root: string, remote: string, version: string): Promise<void> {
  try {
    await git(root, ["push", "--no-follow-tags", "--", remote, tagRef(version)]);
  } catch (error) {
    await git(root, ["tag", "--delete", tagOf(version)]);
    throw new DataError(`${tagOf(version)} could not be pushed, and so was not kept. ${causeOf(error)}`);
  }
}
