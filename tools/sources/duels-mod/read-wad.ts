import { inflateSync } from "node:zlib";
import { HAS_LENGTHS, STORED, type WadFile } from "../../games/duels/wad/layout.js";
import { LARGEST_FILE, sizeOf, type RandomAccessFile } from "../../io/read.js";
import { causeOf, DataError } from "../../util/errors.js";
import { valueAt } from "../../util/json/value.js";
import { count } from "../../util/wording.js";
import { damaged, readDirectory, type WadEntry } from "./wad-directory.js";

/** Unpacks one file at a time, since a mod's pictures can fill gigabytes. It throws at the first that is damaged. */
export function* readWad(source: RandomAccessFile): Generator<WadFile & { bytes: Buffer }> {
  const { flags, entries } = readDirectory(source);
  for (const entry of entries) {
    requireWithinLimit(source, entry, entry.size);
    const block = source.read(entry.position, entry.size);
    yield { path: entry.path, bytes: flags & HAS_LENGTHS ? unpack(source, entry, block) : block };
  }
}

function requireWithinLimit({ name }: RandomAccessFile, { path }: WadEntry, size: number): void {
  if (size <= LARGEST_FILE) return;
  throw new DataError(`${name} is refused: ${path.join("/")} is larger than the limit of ${sizeOf(LARGEST_FILE)}.`);
}

function unpack(source: RandomAccessFile, entry: WadEntry, block: Buffer): Buffer {
  const name = entry.path.join("/");
  if (block.length < 4) throw damaged(source, `the data of ${name} is too short to state its size`);
  const [declared, packed] = [block.readUInt32LE(), block.subarray(4)];
  if (declared === STORED) return packed;
  requireWithinLimit(source, entry, declared);

  const tooLong = `${name} unpacks past its declared size of ${count(declared, "byte")}`;
  let bytes: Buffer;
  try {
    // Unlike fflate, Node's zlib checks the stream's checksum and stops at a limit.
    bytes = inflateSync(packed, { maxOutputLength: declared + 1 });
  } catch (error) {
    const isTooLong = valueAt(error, "code") === "ERR_BUFFER_TOO_LARGE";
    throw damaged(source, isTooLong ? tooLong : `${name} cannot be unpacked (${causeOf(error)})`);
  }
  if (bytes.length === declared) return bytes;
  const tooShort = `${name} unpacks to ${count(bytes.length, "byte")}, not to its declared size of ${declared}`;
  throw damaged(source, bytes.length > declared ? tooLong : tooShort);
}
