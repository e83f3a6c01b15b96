import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { NonEmpty } from "../collections.js";
import type { Dataset } from "../dataset.js";
import { orElse } from "../errors.js";
import type { Format } from "../format.js";
import { CARDS } from "../layout.js";
import { readDataset } from "../read-dataset.js";
import { commitTree } from "./commit-tree.js";
import { versionOf } from "./releases.js";
import { changedPaths, commitOf, git, gitList } from "./repository.js";

/** Where some cards come from, as a manifest says it. */
export interface Revision {
  /** Null unless the cards are exactly those of a release's tag. */
  version: string | null;
  /** Null if the cards are not in git. */
  commit: string | null;
  dirty: boolean;
}

/** The dataset as a commit has it. */
export interface Snapshot extends Revision {
  commit: string;
  dataset: Dataset;
}

/** `tag` chooses among the commit's tags, if `ref` is not one itself. */
export function readSnapshot(root: string, ref: string, formats: Readonly<NonEmpty<Format>>, tag = ref): Snapshot {
  const commit = commitOf(root, ref);
  const dataset = readDataset(root, commitTree(root, commit), formats);
  return { version: versionOf(root, commit, tag), commit, dirty: false, dataset };
}

/** Git is optional here, so a machine or folder without it is no error. */
export function workingRevision(root: string, tag?: string): Revision {
  const isTracked = orElse(() => git(root, ["ls-tree", "HEAD", "--", CARDS]), "") !== "";
  if (!isTracked) return { version: null, commit: null, dirty: false };
  const commit = commitOf(root, "HEAD");
  const dirty = uncommittedInputs(root).length > 0;
  return { version: dirty ? null : versionOf(root, commit, tag), commit, dirty };
}

/** The files that a bundle is made from, and that are not as committed: cards, and tools that run from this root. */
export function uncommittedInputs(root: string): string[] {
  const isHome = realpathSync.native(root) === realpathSync.native(fileURLToPath(new URL("../../..", import.meta.url)));
  const tools = isHome ? uncommitted(root, "normal", ["tools", "schema", "package.json", "package-lock.json"]) : [];
  return [...changedPaths(root, "HEAD"), ...tools];
}

export function uncommitted(root: string, untracked: "no" | "normal", paths: readonly string[] = []): string[] {
  const flags = ["-z", "--porcelain", "--no-renames", `--untracked-files=${untracked}`];
  return gitList(root, ["status", ...flags, "--", ...paths]).map((line) => line.slice("XY ".length));
}
