import { CARDS } from "./layout.js";

export interface Revision {
  /** The checked-out commit, or null if the cards are not in git. */
  commit: string | null;
  /** Whether `cards/` has changes that are not committed. */
  dirty: boolean;
  /** The tags on that commit. */
  tags: string[];
}

/** Says which commit the cards come from. Git is optional, so a machine or folder without it is no error. */
export async function readRevision(root: string): Promise<Revision> {
  const { simpleGit } = await import("simple-git");
  const git = simpleGit(root);
  const tracked = await git.raw(["ls-tree", "HEAD", "--", CARDS]).catch(() => "");
  if (tracked === "") return { commit: null, dirty: false, tags: [] };
  const [commit, changes, tags] = await Promise.all([
    git.revparse(["HEAD"]),
    git.raw(["status", "--porcelain", "-z", "--untracked-files=normal", "--", CARDS]),
    git.raw([
      "for-each-ref",
      "--points-at=HEAD",
      "--sort=-version:refname",
      "--format=%(refname:strip=2)",
      "refs/tags",
    ]),
  ]);
  return { commit, dirty: changes !== "", tags: tags.split("\n").filter((tag) => tag !== "") };
}
