import { isList } from "../util/json/value.js";
import { runProgram, type ProgramOptions } from "./program.js";

/** The items of every page of a list in GitHub's API. */
export function listFromGitHub(endpoint: string, options?: ProgramOptions): unknown[] {
  const pages: unknown = JSON.parse(runProgram("gh", ["api", endpoint, "--paginate", "--slurp"], options));
  return isList(pages) ? pages.flat() : [];
}
