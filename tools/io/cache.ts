// What earlier runs worked out. It only ever saves time: whatever cannot be read or written here is worked out again.

import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { TEMPORARY_PREFIX } from "./files.js";
import type { Packed } from "./packed.js";
import { toolsDigest } from "./tools-digest.js";
import { writeFile } from "./write.js";

export const CACHE_FOLDER = `${TEMPORARY_PREFIX}cache`;

/** Plain data, so that other threads can read it too. */
export interface Cache {
  root: string;
  /** The digest of the tools. What other tools wrote is stale. */
  tools: string;
}

/** An entry has one file, which a newer entry of its name replaces, so the cache does not grow with use. */
export interface Entry {
  name: string;
  /** Stands for all that the value was worked out from. */
  key: string;
}

const CHECKSUM_SIZE = 32;

export function cacheAt(root: string): Cache | undefined {
  return process.env.CARDSTOCK_NO_CACHE ? undefined : { root, tools: toolsDigest() };
}

export function readEntry<Value>(cache: Cache | undefined, { name, key }: Entry): Packed<Value> | undefined {
  if (!cache) return undefined;
  try {
    const content = readFileSync(join(cache.root, CACHE_FOLDER, name));
    const bytes = content.subarray(CHECKSUM_SIZE);
    return checksumOf(cache, key, bytes).equals(content.subarray(0, CHECKSUM_SIZE)) ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** Only for the main thread, since a process has one name for its temporary files. */
export function writeEntry(cache: Cache | undefined, { name, key }: Entry, bytes: Uint8Array): void {
  if (!cache) return;
  try {
    // The cards may be in a repository whose own .gitignore knows nothing of this folder.
    const ignoring = `${CACHE_FOLDER}/.gitignore`;
    if (!statSync(join(cache.root, ignoring), { throwIfNoEntry: false })?.size) writeFile(cache.root, ignoring, "*\n");
    writeFile(cache.root, `${CACHE_FOLDER}/${name}`, Buffer.concat([checksumOf(cache, key, bytes), bytes]));
  } catch {
    // The next run works it out again.
  }
}

/** One comparison with it tells an entry that is damaged, one for other content, and one of other tools. */
function checksumOf({ tools }: Cache, key: string, bytes: Uint8Array): Buffer {
  return createHash("sha256").update(`${tools}\0${key}\0`).update(bytes).digest();
}
