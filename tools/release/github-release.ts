import { listFromGitHub } from "../io/gh.js";
import { ProgramError, runProgram } from "../io/program.js";
import { textAt, valueAt } from "../util/json/value.js";

export interface GitHubRelease {
  isDraft: boolean;
  apiUrl: string;
  uploadUrl: string;
}

export interface Asset {
  name: string;
  url: string;
  /** Undefined for an upload that failed. */
  size: number | undefined;
}

const AS_BYTES = ["--header", "Content-Type: application/octet-stream"];

/** The calls to `gh` for one tag's release. Those that are made for each file use `gh api`, to see `Retry-After`. */
export function gitHubRelease(cwd: string, tag: string) {
  const gh = (...args: string[]) => runProgram("gh", args, { cwd });
  const release = (command: string, ...flags: string[]) => gh("release", command, tag, ...flags);
  const request = (method: string, url: string, ...flags: string[]) =>
    gh("api", url, "--include", "--method", method, ...flags);

  return {
    view(): GitHubRelease | undefined {
      try {
        const found: unknown = JSON.parse(release("view", "--json", "isDraft,apiUrl,uploadUrl"));
        // The address ends in a template, as in assets{?name,label}.
        const uploadUrl = textAt(found, "uploadUrl")?.replace(/\{.*/, "") ?? "";
        return { isDraft: valueAt(found, "isDraft") === true, apiUrl: textAt(found, "apiUrl") ?? "", uploadUrl };
      } catch (error) {
        if (error instanceof ProgramError && error.message.includes("release not found")) return undefined;
        throw error;
      }
    },
    /** The release's own list may leave out the uploads that failed, whose names are taken all the same. */
    assets({ apiUrl }: GitHubRelease): Asset[] {
      return listFromGitHub(`${apiUrl}/assets?per_page=100`, { cwd }).map((asset) => ({
        name: textAt(asset, "name") ?? "",
        url: textAt(asset, "url") ?? "",
        size: textAt(asset, "state") === "uploaded" ? Number(valueAt(asset, "size")) : undefined,
      }));
    },
    download: (name: string) => release("download", "--pattern", name, "--output", "-"),
    createDraft: (notes: string, flags: readonly string[]) =>
      release("create", "--draft", "--verify-tag", "--title", tag, "--notes-file", notes, ...flags),
    deleteDraft: () => release("delete", "--yes"),
    upload: ({ uploadUrl }: GitHubRelease, name: string, path: string) =>
      request("POST", `${uploadUrl}?name=${encodeURIComponent(name)}`, ...AS_BYTES, "--input", path),
    deleteAsset: ({ url }: Asset) => request("DELETE", url),
    publish: (flags: readonly string[]) => release("edit", "--draft=false", ...flags),
  };
}
