// What earlier runs worked out. It only ever saves time: whatever cannot be read or written here is worked out again.

import { hash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { TEMPORARY_PREFIX } from "./files.js";
import { pack, unpack, type Packed } from "./packed.js";
import { toolsDigest } from "./tools-digest.js";
import { writeFile } from "./write.js";

export const CACHE_FOLDER = `${TEMPORARY_PREFIX}cache`;

/** Plain data, so that other threads can read it too. */
export interface Cache {
  root: string;
  /** The digest of the tools. What other tools wrote is stale. */
  tools: string;
}

export type EntryName<Value> = string & { readonly holds?: Value };

const CHECKSUM_SIZE = 8;

export function cacheAt(root: string): Cache | undefined {
  return process.env.CARDSTOCK_NO_CACHE ? undefined : { root, tools: toolsDigest() };
}

/** When an entry was written, or 0 if there is none. */
export function timeOfEntry(cache: Cache | undefined, name: string): number {
  const path = cache && join(cache.root, CACHE_FOLDER, name);
  return path && existsSync(path) ? (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) : 0;
}

export function readEntry<Value>(cache: Cache | undefined, name: EntryName<Value>): Value | undefined {
  if (!cache) return undefined;
  try {
    const content = readFileSync(join(cache.root, CACHE_FOLDER, name));
    const bytes: Packed<Value> = content.subarray(CHECKSUM_SIZE);
    return checksumOf(cache, name, bytes).equals(content.subarray(0, CHECKSUM_SIZE)) ? unpack(bytes) : undefined;
  } catch {
    return undefined;
  }
}

/** It replaces the entry of that name, so the cache does not grow with use. Only for the main thread, since a process has one name for its temporary files. */
export function writeEntry<Value>(cache: Cache | undefined, name: EntryName<Value>, value: Value): void {
  if (!cache) return;
  const bytes = pack(value);
  try {
    // The cards may be in a repository whose own .gitignore knows nothing of this folder.
    const ignoring = `${CACHE_FOLDER}/.gitignore`;
    if (!statSync(join(cache.root, ignoring), { throwIfNoEntry: false })?.size) writeFile(cache.root, ignoring, "*\n");
    writeFile(cache.root, `${CACHE_FOLDER}/${name}`, Buffer.concat([checksumOf(cache, name, bytes), bytes]));
  } catch {
    // The next run works it out again.
  }
}

/** One comparison with it tells an entry that is damaged, one of another name, and one of other tools. */
function checksumOf({ tools }: Cache, name: string, bytes: Uint8Array): Buffer {
  return hash("sha256", `${tools} ${name} ${crc32(bytes)}`, "buffer").subarray(0, CHECKSUM_SIZE);
}
