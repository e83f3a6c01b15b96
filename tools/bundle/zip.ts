// A zip whose entries are compressed where each set is read, and only joined at the end.

import { crc32 } from "node:zlib";
import { deflateSync, Zip, type ZipInputFile } from "fflate";
import type { Artifact } from "../games/artifact.js";
import { compareText } from "../util/collections.js";

/** Plain data, since it passes between threads. */
export interface ZipEntry {
  name: string;
  size: number;
  crc: number;
  deflated: Uint8Array<ArrayBuffer>;
}

const DEFLATE = 8;

export function zipEntryOf({ name, content }: Artifact): ZipEntry {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  // The bytes of node:zlib differ between builds of Node.
  return { name, size: bytes.length, crc: crc32(bytes), deflated: deflateSync(bytes) };
}

export function zipOf(name: string, entries: readonly ZipEntry[]): Artifact {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  // A zip holds local times, so this is the same date in every time zone.
  const mtime = new Date(1980, 0, 1, 12);
  for (const { name: filename, size, crc, deflated } of entries.toSorted((a, b) => compareText(a.name, b.name))) {
    const file: ZipInputFile = { filename, size, crc, mtime, compression: DEFLATE };
    zip.add(file);
    file.ondata?.(null, deflated, true);
  }
  zip.end();
  return { name, content: Buffer.concat(chunks), records: entries.length };
}
