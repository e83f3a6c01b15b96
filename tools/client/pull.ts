import { existsSync } from "node:fs";
import { stateOf } from "../bundle/check-files.js";
import { CHECKSUMS, checksumsFor, MANIFEST } from "../bundle/manifest.js";
import { writeOutput } from "../bundle/write-output.js";
import type { Manifest } from "../generated/dataset.js";
import { parseUrl, type RetryOptions } from "../io/download.js";
import { isFolder } from "../io/files.js";
import { inTurn, lock } from "../io/lock.js";
import { UsageError } from "../util/errors.js";
import { listOf } from "../util/wording.js";
import { entryAt, releaseFilesIn, SELECTION } from "./download-folder.js";
import { filesMatching } from "./patterns.js";
import { openRemote } from "./remote.js";
import { recover, stageUpdate } from "./update.js";

export interface PullOptions extends RetryOptions {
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
export function pull(options: PullOptions): Promise<PullReport> {
  const { dir } = options;
  return inTurn(dir, async () => {
    if (existsSync(dir) && !isFolder(dir)) throw new UsageError(`${dir} is not a folder.`);
    parseUrl(options.url);
    const unlock = lock({ job: "pull", subject: dir, folder: dir, recover: recover.bind(null, dir) });
    return updateFolder(options).finally(unlock);
  });
}

async function updateFolder({ url, dir, only = [], onProgress, ...options }: PullOptions): Promise<PullReport> {
  const remote = await openRemote(url, options);
  const { manifest, printed } = remote;
  const wanted = filesMatching(only, manifest);
  const needed = wanted.filter((file) => stateOf(dir, file) !== "intact");
  const fetched = needed.map(({ name }) => name);
  const bytes = needed.reduce((sum, { size }) => sum + size, 0);

  const held = new Set(releaseFilesIn(dir).filter((name) => entryAt(dir, name)?.isDirectory() === false));
  requireReplaceable(dir, [...fetched, CHECKSUMS, MANIFEST], held);
  const listed = new Set([MANIFEST, CHECKSUMS, ...manifest.files.map(({ name }) => name)]);
  const removed = [...held].filter((name) => !listed.has(name));
  const leftAlone = manifest.files.filter((file) => held.has(file.name) && !wanted.includes(file));
  const outdated = leftAlone.filter((file) => stateOf(dir, file) !== "intact").map(({ name }) => name);
  const selection = [...wanted, ...leftAlone].map(({ name }) => `${name}\n`).sort();
  const isPartial = selection.length < manifest.files.length;

  const update = stageUpdate(dir);
  const write = (name: string, content: string | Buffer) =>
    writeOutput({ name, content, records: null }, update.incoming);
  try {
    await remote.fetchInto(update.incoming, needed, (received) => onProgress?.(received, bytes));
    write(MANIFEST, printed);
    write(CHECKSUMS, checksumsFor(manifest, printed));
    if (isPartial) write(SELECTION, selection.join(""));
    update.commit({
      replace: [...fetched, CHECKSUMS, ...(isPartial ? [SELECTION] : [])],
      remove: isPartial ? removed : [...removed, SELECTION],
    });
  } finally {
    update.cleanUp();
  }
  return { manifest, fetched, bytes, unchanged: wanted.length - needed.length, removed, outdated };
}

/** A server must not be able to overwrite one of the user's own files by naming it. */
function requireReplaceable(dir: string, names: readonly string[], held: ReadonlySet<string>): void {
  const foreign = names.filter((name) => !held.has(name) && entryAt(dir, name));
  if (foreign.length === 0) return;
  const replaces = `The release would replace ${listOf(foreign, "and", 4)} in ${dir}`;
  throw new UsageError(`${replaces}, which no manifest there accounts for. Move that away, or choose another folder.`);
}
