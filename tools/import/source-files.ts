import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseUrl, showUrl } from "../io/download.js";
import { isFolder, isLitter } from "../io/files.js";
import type { SourceFile } from "../sources/source.js";
import { compareText } from "../util/collections.js";
import { attempt, UsageError } from "../util/errors.js";
import { fetchSource, type FetchOptions } from "./remote.js";

/** The files that the user named, those in the folders that they named, and the downloads of their addresses. */
export async function listSourceFiles(sources: readonly string[], options: FetchOptions): Promise<SourceFile[]> {
  if (sources.length === 0) throw new UsageError("Name a file, a folder or a URL to import.");
  const named = sources.map((source) => (/^[a-z]{2,}:\/\//i.test(source) ? urlOf(source) : filesAt(source)));
  let files: SourceFile[] = [];
  for (const it of named) {
    files = files.concat(
      it instanceof URL ? { path: showUrl(it), isNamed: true, download: await fetchSource(it, options) } : it,
    );
  }
  return files;
}

function urlOf(source: string): URL {
  const url = parseUrl(source);
  requireUnpacked(showUrl(url));
  if (url.pathname.endsWith("/")) url.pathname += "index.json";
  return url;
}

function filesAt(path: string): SourceFile[] {
  const found = attempt(`read ${path}`, () => statSync(path, { throwIfNoEntry: false }));
  if (!found) throw new UsageError(`${path} does not exist.`);
  if (found.isDirectory()) return filesIn(path);
  requireUnpacked(path);
  return [{ path, isNamed: true }];
}

function requireUnpacked(path: string): void {
  if (/\.(zip|rar|7z|tar|t?gz)$/i.test(path)) throw new UsageError(`${path} is packed. Unpack it, and import that.`);
}

function filesIn(folder: string): SourceFile[] {
  const entries = attempt(`read ${folder}`, () => readdirSync(folder, { withFileTypes: true }));
  return entries
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules" && !isLitter(name))
    .sort((a, b) => compareText(a.name, b.name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesIn(path);
      // A link to a folder could lead in a circle.
      return isFolder(path) ? [] : { path, isNamed: false };
    });
}
