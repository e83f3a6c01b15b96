import { basename, dirname } from "node:path";
import { readStoredFile } from "../dataset/stored-file.js";
import { diskTree } from "../io/file-tree.js";
import { remoteOf } from "../io/git/repository.js";
import { askGit } from "../io/git/run.js";
import { answerWith, UsageError } from "../util/errors.js";
import { parseJson } from "../util/json/parse.js";
import { textAt } from "../util/json/value.js";
import { quote } from "../util/wording.js";
import type { Repository } from "./data.js";

export interface RepositoryOptions {
  /** `OWNER/NAME` or an address. By default that of the GitHub Actions run, or else of the git remote. */
  repository?: string;
  /** The branch on which files are edited. By default the repository's default branch. */
  branch?: string;
}

const GITHUB = "https://github.com";
const OWNER_AND_NAME = /^\/?([\w-][\w.-]*\/[\w.-]+?)(?:\.git)?\/*$/;

/** Where the cards are edited, or null if nothing says. */
export async function findRepository(
  root: string,
  { repository, branch }: RepositoryOptions,
): Promise<Repository | null> {
  const ask = (...args: string[]) => askGit(root, ...args);
  const remote = await remoteOf(root).catch(answerWith(null));
  const url =
    repository === undefined
      ? (fromActions() ?? fromRemote(remote && (await ask("remote", "get-url", "--", remote))))
      : fromFlag(repository);
  if (url === undefined) return null;
  // A release is built from a tag, and GitHub lets people edit only on a branch.
  const remoteHead =
    remote && (await ask("symbolic-ref", "--short", `refs/remotes/${remote}/HEAD`)).slice(remote.length + 1);
  const usualRefs = ["refs/heads/main", "refs/heads/master"];
  const usual = await ask("for-each-ref", "--count=1", "--format=%(refname:short)", ...usualRefs);
  const known = [branch, defaultBranchInActions(), remoteHead, usual, await ask("branch", "--show-current")];
  return { url, branch: known.find(Boolean) ?? "main", prefix: await ask("rev-parse", "--show-prefix") };
}

function fromFlag(text: string): string {
  const url = webAddress(text) ?? webAddress(/^github\.com\//i.test(text) ? `https://${text}` : `${GITHUB}/${text}`);
  if (url !== undefined) return url;
  throw new UsageError(`${quote(text)} is not a repository. Write OWNER/NAME or ${GITHUB}/OWNER/NAME.`);
}

function fromActions(): string | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
  return name ? webAddress(`${server || GITHUB}/${name}`) : undefined;
}

function defaultBranchInActions(): string | undefined {
  const path = process.env.GITHUB_EVENT_PATH;
  const event = path && readStoredFile(diskTree(dirname(path)), basename(path), parseJson).value;
  return textAt(event, "repository", "default_branch");
}

/** Other hosts have other addresses for editing, so a remote counts only if it is on GitHub. */
function fromRemote(remote: string | null): string | undefined {
  const url = remote ? webAddress(remote) : undefined;
  return url?.startsWith(`${GITHUB}/`) ? url : undefined;
}

/** From any form that git takes. A remote's user name or token is left out, since the site is public. */
function webAddress(text: string): string | undefined {
  const url = URL.parse(text.replace(/^([^/@]+@[^/:]+|[\w-]+\.[\w.-]+):(?!\/\/)\/?/, "ssh://$1/"));
  const path = url && OWNER_AND_NAME.exec(url.pathname)?.[1];
  if (!path || !url.hostname) return undefined;
  // People give the host an alias such as github.com-work to choose an SSH key.
  if (/^((www|ssh)\.)?github\.com(-[\w-]+)?$/i.test(url.hostname)) return `${GITHUB}/${path}`;
  return `${/^https?:$/.test(url.protocol) ? url.origin : `https://${url.hostname}`}/${path}`;
}
