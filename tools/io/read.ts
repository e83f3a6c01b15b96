import { closeSync, fstatSync, openSync, readSync, type Stats } from "node:fs";
import { attempt, DataError } from "../util/errors.js";

const MIB = 2 ** 20;
export const LARGEST_CARD = MIB;
/** For a source to import, and for bookkeeping. */
export const LARGEST_FILE = 256 * MIB;

export function sizeOf(bytes: number): string {
  return `${bytes / MIB} MiB`;
}

/** A file's bytes, unless it has more than `limit`. */
export function readAtMost(path: string, limit: number, onOpen?: (stats: Stats) => void): Buffer | undefined {
  const descriptor = openSync(path, "r");
  try {
    const stats = fstatSync(descriptor);
    onOpen?.(stats);
    if (stats.size > limit) return undefined;
    // A pipe has no size, so it is read until it ends or passes the limit.
    const expected = stats.isFile() && stats.size > 0 ? stats.size : limit + 1;
    const bytes = Buffer.allocUnsafe(expected);
    let length = 0;
    while (length < expected) {
      const read = readSync(descriptor, bytes, length, expected - length, null);
      if (read === 0) break;
      length += read;
    }
    return length > limit ? undefined : bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** The bytes of a file to import. */
export function readSource(path: string): Buffer {
  const bytes = attempt(`read ${path}`, () => readAtMost(path, LARGEST_FILE));
  if (bytes) return bytes;
  throw new DataError(`${path} is larger than the limit of ${sizeOf(LARGEST_FILE)} for a source. Split it by set.`);
}

/** A file that is read piece by piece, because it may be too large to hold. */
export interface RandomAccessFile {
  name: string;
  size: number;
  /** The piece must lie within `size`. */
  read(position: number, length: number): Buffer;
}

export function randomAccessTo(name: string, bytes: Buffer): RandomAccessFile {
  return { name, size: bytes.length, read: (position, length) => bytes.subarray(position, position + length) };
}

export function withRandomAccess<T>(path: string, use: (source: RandomAccessFile) => T): T {
  const descriptor = attempt(`read ${path}`, () => openSync(path, "r"));
  function read(position: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    const done = attempt(`read ${path}`, () => readSync(descriptor, bytes, 0, length, position));
    if (done < length) throw new DataError(`Cannot read ${path}: it changed while it was being read.`);
    return bytes;
  }
  try {
    return use({ name: path, size: fstatSync(descriptor).size, read });
  } finally {
    closeSync(descriptor);
  }
}
