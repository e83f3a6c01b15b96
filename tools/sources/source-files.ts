import { readdirSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { Dataset } from "../dataset/dataset.js";
import { SOURCES_FILE } from "../dataset/layout.js";
import { contentOf } from "../dataset/stored-file.js";
import { parseUrl, showUrl } from "../io/download.js";
import { isFolder, isLitter } from "../io/files.js";
import { openZip } from "../io/zip.js";
import { bytesOfSource, hasExtension } from "./file-bytes.js";
import type { SourceFile } from "./source.js";
import { compareText, unique } from "../util/collections.js";
import { attempt, UsageError } from "../util/errors.js";
import { fetchSource, type FetchOptions } from "./remote.js";

/** What `cards/sources.json` lists. Its paths start from the folder that holds `cards/`. */
export function listedSources({ root, sourceList }: Dataset): string[] {
  const listed = sourceList ? contentOf(sourceList) : [];
  if (listed.length === 0)
    throw new UsageError(`Name a file, a folder or a URL to import, or list some in ${SOURCES_FILE}.`);
  return listed.map((source) => (isUrl(source) ? source : relative(".", resolve(root, source)) || "."));
}

/** The files that the user named and those in the folders that they named, all as one, and then each address. */
export function locateSources(sources: readonly string[]): (URL | SourceFile[])[] {
  return [sources.filter((it) => !isUrl(it)).flatMap(filesAt), ...unique(sources.filter(isUrl)).map(urlOf)];
}

/** Downloads an address, and opens the zips. */
export async function sourceFilesOf(location: URL | SourceFile[], options: FetchOptions): Promise<SourceFile[]> {
  const files =
    location instanceof URL
      ? [{ path: showUrl(location), isNamed: true, download: await fetchSource(location, options) }]
      : location;
  const opened = [];
  for (const file of files) opened.push(isZip(file) ? await filesInZip(file) : file);
  return opened.flat();
}

/** Only the community sources are read from a zip. `taken` are the files that a source has recognised. */
export function requireKnownZips(files: readonly SourceFile[], taken: readonly SourceFile[]): void {
  const known = new Set(taken.map(({ packed }) => packed?.zip));
  const unknown = files.find(({ packed }) => packed && !known.has(packed.zip))?.packed?.zip;
  if (unknown) throw isPacked(unknown.name);
}

function isUrl(source: string): boolean {
  return /^[a-z]{2,}:\/\//i.test(source);
}

/** The address of a zip need not end in ".zip". */
function isZip({ path, isNamed, download }: SourceFile): boolean {
  return isNamed && (hasExtension(path, ".zip") || download?.bytes.toString("latin1", 0, 4) === "PK\x03\x04");
}

async function filesInZip(file: SourceFile): Promise<SourceFile[]> {
  const { path } = file;
  const zip = await openZip(path, bytesOfSource(file));
  return zip.entries
    .filter((entry) => !entry.split("/").some((name) => isSkipped(name) && name !== "."))
    .sort(compareText)
    .map((entry) => ({ path: `${path}/${entry}`, isNamed: false, packed: { zip, entry } }));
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
  if (/\.(rar|7z|tar|t?gz)$/i.test(path)) throw isPacked(path);
}

function isPacked(path: string): UsageError {
  return new UsageError(`${path} is packed. Unpack it, and import that.`);
}

function isSkipped(name: string): boolean {
  return name.startsWith(".") || name === "node_modules" || isLitter(name);
}

function filesIn(folder: string): SourceFile[] {
  const entries = attempt(`read ${folder}`, () => readdirSync(folder, { withFileTypes: true }));
  return entries
    .filter(({ name }) => !isSkipped(name))
    .sort((a, b) => compareText(a.name, b.name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesIn(path);
      // A link to a folder could lead in a circle.
      return isFolder(path) ? [] : { path, isNamed: false };
    });
}
