import { listFromGitHub } from "../io/gh.js";
import { runProgram } from "../io/program.js";
import { readAtMost } from "../io/read.js";
import { attempt, DataError, UsageError } from "../util/errors.js";
import { textAt, valueAt } from "../util/json/value.js";
import { firstActiveLine } from "./inert.js";
import { HEADING, LONGEST_REVIEW, NOTHING_TO_REVIEW } from "./write-review.js";

export interface CommentOptions {
  /** A review in Markdown. It may come from a fork's tools, so it is not trusted. */
  file: string;
  /** The commit that was reviewed, and the repository and branch that it is the head of. */
  commit: string;
  repository: string;
  branch: string;
}

export interface CommentReport {
  /** It is empty if the branch has moved on, since a newer review is then on its way. */
  pullRequests: { number: number; comment: "created" | "updated" | "unchanged" | "none" }[];
}

/** `gh` fills in the braces. */
const REPOSITORY = "repos/{owner}/{repo}/";
const MARK = "<!-- cardstock review -->\n";
/** Whom GitHub names as the author of what a workflow's token writes. Anyone else could have copied the mark. */
const AUTHOR = "github-actions[bot]";

/** Puts a review on the open pull request of a commit through `gh`, in one comment that is kept up to date. */
export async function comment({ file, commit, repository, branch }: CommentOptions): Promise<CommentReport> {
  if (!/^[0-9a-f]{40,64}$/.test(commit)) throw new UsageError(`${commit} is not the full id of a commit.`);
  const review = readReview(file);
  // The event of a fork's run names no pull request, and the fork's own word for it cannot be taken.
  const pulls = listFromGitHub(`${REPOSITORY}pulls?state=open&per_page=100`).filter(
    (pull) =>
      textAt(pull, "head", "sha") === commit &&
      textAt(pull, "head", "ref") === branch &&
      textAt(pull, "head", "repo", "full_name") === repository,
  );
  const numbers = pulls.map((pull) => Number(valueAt(pull, "number")));
  return Promise.resolve({ pullRequests: numbers.map((number) => ({ number, comment: post(number, review) })) });
}

function readReview(file: string): string {
  const text = attempt(`read ${file}`, () => readAtMost(file, LONGEST_REVIEW))?.toString();
  if (text === undefined) throw new DataError(`${file} is too long for a comment.`);
  if (!text.startsWith(HEADING)) throw new DataError(`${file} is not the output of cardstock review.`);
  const line = firstActiveLine(text);
  if (line === undefined) return text;
  throw new DataError(
    `${file}:${line}: This line could mention someone, link or hold HTML, so the review was not posted.`,
  );
}

function post(number: number, review: string): CommentReport["pullRequests"][number]["comment"] {
  const body = MARK + review;
  const earlier = listFromGitHub(`${REPOSITORY}issues/${number}/comments?per_page=100`).find(
    (it) => textAt(it, "user", "login") === AUTHOR && textAt(it, "body")?.startsWith(MARK),
  );
  if (earlier === undefined && review === NOTHING_TO_REVIEW) return "none";
  if (textAt(earlier, "body")?.trimEnd() === body.trimEnd()) return "unchanged";
  const path =
    earlier === undefined ? `issues/${number}/comments` : `issues/comments/${Number(valueAt(earlier, "id"))}`;
  const flags = ["--method", earlier === undefined ? "POST" : "PATCH", "--input", "-"];
  runProgram("gh", ["api", REPOSITORY + path, ...flags], { input: JSON.stringify({ body }) });
  return earlier === undefined ? "created" : "updated";
}
