import { existsSync, lstatSync } from "node:fs";
import { join } from "node:path";
import { CHECKSUMS, checksumsFor, MANIFEST } from "../bundle/manifest.js";
import { writeOutput } from "../bundle/write-output.js";
import { decodeText } from "../dataset/decode.js";
import type { DownloadOptions } from "../dataset/download.js";
import { orElse, UsageError } from "../dataset/errors.js";
import { parseJson } from "../dataset/json/parse.js";
import { valueAt } from "../dataset/json/value.js";
import { isFolder } from "../dataset/layout.js";
import type { Manifest } from "../dataset/types.generated.js";
import { listOf } from "../dataset/wording.js";
import {
  heldNames,
  matcherOf,
  parseManifest,
  readSmallFile,
  requireMatches,
  SELECTION,
  stateOf,
} from "./download-folder.js";
import { openRemote } from "./remote.js";
import { stageUpdate } from "./update.js";

export interface PullOptions extends Omit<DownloadOptions, "signal"> {
  /** The address of a release's files, or of its `manifest.json`. */
  url: string;
  /** The folder to bring up to date. Whatever else it holds stays. */
  dir: string;
  /** Patterns for the names to fetch, such as `*.en-US.json`. By default all. */
  only?: readonly string[];
  /** Called with the bytes that have arrived, and those that are to be fetched in all. */
  onProgress?: (received: number, total: number) => void;
}

export interface PullReport {
  manifest: Manifest;
  fetched: string[];
  /** The size of those files. */
  bytes: number;
  /** How many of the wanted files were there already. */
  unchanged: number;
  /** The files of the earlier release that this one no longer has. */
  removed: string[];
  /** The files that `only` left out, and that are in the folder as an earlier release had them. */
  outdated: string[];
}

/** Fetches the files of a release that the folder does not have yet. If it rejects, the folder is as it was. */
export async function pull({ url, dir, only = [], onProgress, ...options }: PullOptions): Promise<PullReport> {
  if (existsSync(dir) && !isFolder(dir)) throw new UsageError(`${dir} is not a folder.`);
  const held = earlierFiles(dir);
  const remote = await openRemote(url, options);
  const { manifest, printed } = remote;
  requireMatches(only, manifest);

  const isWanted = matcherOf(only);
  const wanted = manifest.files.filter(({ name }) => isWanted(name));
  const needed = wanted.filter((file) => stateOf(dir, file) !== "intact");
  const fetched = needed.map(({ name }) => name);
  requireReplaceable(dir, [...fetched, CHECKSUMS], held);
  const listed = new Set([CHECKSUMS, ...manifest.files.map(({ name }) => name)]);
  const present = (held ?? []).filter((name) => entryAt(dir, name)?.isFile());
  const removed = present.filter((name) => !listed.has(name));
  const leftAlone = manifest.files.filter(({ name }) => !isWanted(name) && present.includes(name));
  const outdated = leftAlone.filter((file) => stateOf(dir, file) !== "intact").map(({ name }) => name);
  const selection = [...wanted, ...leftAlone].map(({ name }) => `${name}\n`);
  const bytes = needed.reduce((sum, { size }) => sum + size, 0);

  const update = stageUpdate(dir);
  const write = (name: string, content: string | Buffer) =>
    writeOutput({ name, content, records: null }, update.incoming);
  try {
    await remote.fetchInto(update.incoming, needed, (received) => onProgress?.(received, bytes));
    await write(MANIFEST, printed);
    await write(CHECKSUMS, checksumsFor(manifest, printed));
    if (selection.length < manifest.files.length) await write(SELECTION, selection.sort().join(""));
    update.commit([...removed, ...fetched, CHECKSUMS, SELECTION], MANIFEST);
  } finally {
    update.cleanUp();
  }
  return { manifest, fetched, bytes, unchanged: wanted.length - needed.length, removed, outdated };
}

/** The files in the folder that are a release's. If its manifest is damaged, nobody knows. */
function earlierFiles(dir: string): string[] | undefined {
  const printed = readSmallFile(dir, MANIFEST);
  if (!printed) return [];
  const { value } = parseJson(decodeText(printed).text);
  if (value !== undefined && valueAt(value, "formatVersion") === undefined) throw inTheWay(dir, [MANIFEST]);
  return orElse(() => [CHECKSUMS, ...heldNames(dir, parseManifest(MANIFEST, printed))], undefined);
}

/** A server must not be able to overwrite one of the user's own files by naming it. */
function requireReplaceable(dir: string, names: readonly string[], held: readonly string[] | undefined): void {
  const foreign = names.filter((name) => {
    const entry = entryAt(dir, name);
    return entry && (entry.isDirectory() || held?.includes(name) === false);
  });
  if (foreign.length > 0) throw inTheWay(dir, foreign);
}

function inTheWay(dir: string, names: readonly string[]): UsageError {
  const holds = `${dir} holds ${listOf(names, "and", 4)}, which the release would replace`;
  return new UsageError(`${holds} and no pull brought there. Move that away, or choose another folder.`);
}

function entryAt(dir: string, name: string) {
  return lstatSync(join(dir, name), { throwIfNoEntry: false });
}
