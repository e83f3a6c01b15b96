// Unlike fflate, yauzl checks the paths in a zip, and gives each entry's checksum.

import { constants, crc32, inflateRawSync } from "node:zlib";
import { fromBufferPromise, type Entry } from "yauzl";
import { causeOf, DataError } from "../util/errors.js";
import { quote } from "../util/wording.js";
import { LARGEST_FILE, sizeOf } from "./read.js";

/** For all that a zip holds. Of that, no more than `LARGEST_FILE` is ever unpacked. */
const LARGEST_CONTENT = 4 * LARGEST_FILE;

/** A zip in memory. Nothing of it is written to disk. */
export interface Zip {
  name: string;
  /** The paths of its files. */
  entries: string[];
  unpack(entries: readonly string[]): Promise<Map<string, Buffer>>;
}

/** Judges the zip by its directory alone, so that a refusal is quick. */
export async function openZip(name: string, bytes: Buffer): Promise<Zip> {
  function refuse(error: unknown): never {
    if (error instanceof DataError) throw error;
    const outside = /^(?:absolute|invalid relative) path: (.*)/s.exec(causeOf(error))?.[1];
    if (outside !== undefined) throw new DataError(`${name} names a path outside itself: ${quote(outside)}.`);
    const cause = causeOf(error).replace(/\..*/s, "").toLowerCase();
    throw new DataError(`${name} is cut short, damaged or no zip (${cause}). Download it again.`);
  }
  function requireWithin(entries: readonly Entry[], limit: number, what: string): void {
    if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) <= limit) return;
    throw new DataError(`${name} unpacks to more than the limit of ${sizeOf(limit)} for ${what}.`);
  }

  const zip = await fromBufferPromise(bytes).catch(refuse);
  const files: Entry[] = [];
  try {
    for await (const entry of zip.eachEntry()) if (!entry.fileName.endsWith("/")) files.push(entry);
  } catch (error) {
    refuse(error);
  }
  requireWithin(files, LARGEST_CONTENT, "a zip");

  async function read(entry: Entry): Promise<Buffer> {
    if (!entry.canDecodeFileData()) throw new Error("an entry is encrypted, or packed by an unknown method");
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const data = bytes.subarray(fileDataStart, fileDataStart + entry.compressedSize);
    const content = entry.compressionMethod === 0 ? data : inflate(data, entry.uncompressedSize);
    if (crc32(content) === entry.crc32) return content;
    throw new DataError(`${name} is damaged: ${quote(entry.fileName)} fails its checksum. Download it again.`);
  }

  return {
    name,
    entries: files.map(({ fileName }) => fileName),
    async unpack(entries) {
      const names = new Set(entries);
      const wanted = files.filter(({ fileName }) => names.has(fileName));
      requireWithin(wanted, LARGEST_FILE, "the card data in a zip");
      const unpacked = new Map<string, Buffer>();
      for (const entry of wanted) unpacked.set(entry.fileName, await read(entry).catch(refuse));
      return unpacked;
    },
  };
}

/** Stops at the stated size. For small files, yauzl's streams take several times as long. */
function inflate(data: Buffer, size: number): Buffer {
  try {
    const content = inflateRawSync(data, { maxOutputLength: size + 1, chunkSize: size + constants.Z_MIN_CHUNK });
    if (content.length === size) return content;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new Error("too many bytes or too few in an entry");
}
