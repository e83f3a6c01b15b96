import { CARDS, isLitter } from "../../dataset/layout.js";
import { DataError, orElse, UsageError } from "../../util/errors.js";
import { runProgram } from "../program.js";

export function gitBytes(root: string, args: readonly string[], input?: string): Buffer {
  // Otherwise `git status` would take the index's lock from the user's own git.
  return runProgram("git", args, { cwd: root, input, env: { GIT_OPTIONAL_LOCKS: "0" } });
}

export function git(root: string, args: readonly string[], input?: string): string {
  return gitBytes(root, args, input).toString().trimEnd();
}

/** The lines that a command prints, or with `-z` its items. Only that flag keeps accented paths as they are. */
export function gitList(root: string, args: readonly string[]): string[] {
  const items = gitBytes(root, args).toString();
  return items.split(args.includes("-z") ? "\0" : "\n").filter((item) => item !== "");
}

export function requireRepository(root: string): void {
  try {
    git(root, ["rev-parse", "--git-dir"]);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const detail = error.message.includes("not a git repository") ? "" : ` ${error.message}`;
    throw new UsageError(`This needs a git repository, and git finds none that it can use at ${root}.${detail}`);
  }
}

export function isShallow(root: string): boolean {
  return git(root, ["rev-parse", "--is-shallow-repository"]) === "true";
}

export const UNSHALLOW = "This clone is shallow: run git fetch --unshallow --tags.";

/** The commit that a tag, a branch or any other ref names. */
export function commitOf(root: string, ref: string): string {
  const commit = orElse(() => git(root, ["rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`]), "");
  if (/^[0-9a-f]+$/.test(commit)) return commit;
  requireRepository(root);
  if (ref === "HEAD") throw new UsageError("The repository has no commit yet.");
  throw new UsageError(`Git knows no commit by the name "${ref}".${isShallow(root) ? ` ${UNSHALLOW}` : ""}`);
}

/** The remote that the present branch tracks, or else the usual one. */
export function remoteOf(root: string): string | null {
  const remotes = gitList(root, ["remote"]);
  const branch = git(root, ["branch", "--show-current"]);
  const tracked = orElse(() => git(root, ["config", `branch.${branch}.remote`]), "");
  return [tracked, "origin", ...(remotes.length === 1 ? remotes : [])].find((name) => remotes.includes(name)) ?? null;
}

/** Whether a branch of a remote has a commit, as far as the last fetch or push has told. */
export function isOnRemote(root: string, remote: string, commit: string): boolean {
  return git(root, ["for-each-ref", "--count=1", `--contains=${commit}`, `refs/remotes/${remote}/`]) !== "";
}

/** Where the present branch left a ref, so that what the ref has gained since does not count as a change. */
export function forkPoint(root: string, ref: string): string {
  const commit = commitOf(root, ref);
  // A shallow clone may not reach back that far.
  return orElse(() => git(root, ["merge-base", commit, "HEAD"]), commit);
}

/** The files under `cards/` that differ between two commits, or between a commit and the working tree. */
export function changedPaths(root: string, base: string, head?: string): string[] {
  const flags = ["-z", "--name-only", "--no-renames", "--relative"];
  const tracked = gitList(root, ["diff", ...flags, base, ...(head ? [head] : []), "--", CARDS]);
  // Ignored files count too: the tools read them like any other.
  const untracked = head ? [] : gitList(root, ["ls-files", "-z", "--others", "--", CARDS]);
  return [...tracked, ...untracked].filter((path) => !isLitterPath(path));
}

/** The files that are not as committed, by the flags and paths of `git status`. */
export function uncommitted(root: string, ...which: string[]): string[] {
  const lines = gitList(root, ["status", "-z", "--porcelain", "--no-renames", ...which]);
  return lines.map((line) => line.slice("XY ".length)).filter((path) => !isLitterPath(path));
}

const STAGES = { base: 1, ours: 2, theirs: 3 };

/** One whole version of a file in conflict, while git still has it as unmerged. */
export function unmergedText(root: string, path: string, version: keyof typeof STAGES): string | undefined {
  return orElse(() => git(root, ["cat-file", "blob", `:${STAGES[version]}:./${path}`]), undefined);
}

function isLitterPath(path: string): boolean {
  return path.split("/").some(isLitter);
}
