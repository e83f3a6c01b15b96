import iconv from "iconv-lite";
import {
  HAS_PAIRS,
  INDEX_RANGE,
  MAGIC,
  NAME_ENCODING,
  OLDEST_VERSION,
  RECORD_SIZE,
  VERSION,
} from "../../games/duels/wad/layout.js";
import { LARGEST_FILE, type RandomAccessFile } from "../../io/read.js";
import { DataError } from "../../util/errors.js";
import { count, quote } from "../../util/wording.js";

/** A file of an archive, and where its block is. */
export interface WadEntry {
  path: string[];
  position: number;
  size: number;
}

/** All that stands before the blocks. */
interface Sections {
  flags: number;
  pool: Buffer;
  offsets: Buffer;
  tree: Buffer;
  files: number;
  /** Where the blocks may start. */
  end: number;
}

const LONGEST_NAME = 255;
const DEEPEST = 64;

export function damaged(source: RandomAccessFile, cause: string): DataError {
  return new DataError(`${source.name} is damaged: ${cause}.`);
}

/** Lists an archive's files. Every count and offset is checked against the file's size before it is used. */
export function readDirectory(source: RandomAccessFile): { flags: number; entries: WadEntry[] } {
  const sections = readSections(source);
  const entries = readTree(source, sections);
  let free = sections.end;
  // Shared blocks would let a small archive unpack to any size.
  for (const { path, position, size } of entries.toSorted((a, b) => a.position - b.position || a.size - b.size)) {
    const block = `the data of ${path.join("/")}`;
    if (position < free) throw damaged(source, `${block}, at byte ${position}, overlaps what stands before it`);
    free = position + size;
    if (free > source.size) throw cutShort(source, block, free);
  }
  return { flags: sections.flags, entries };
}

function cutShort({ name, size }: RandomAccessFile, part: string, end: number): DataError {
  return new DataError(
    `${name} is truncated or damaged: ${part} ends at byte ${end}, but the file has ${count(size, "byte")}.`,
  );
}

function readSections(source: RandomAccessFile): Sections {
  let end = 0;
  function take(length: number, part: string): Buffer {
    end += length;
    if (end > source.size) throw cutShort(source, part, end);
    if (length > LARGEST_FILE) throw damaged(source, `${part} claims ${count(length, "byte")}`);
    return source.read(end - length, length);
  }
  const takeNumber = (part: string) => take(4, part).readUInt32LE();

  if (take(2, "the signature").readUInt16LE() !== MAGIC) {
    throw new DataError(`${source.name} is not a Duels WAD: it does not start with the bytes 34 12.`);
  }
  const version = take(2, "the version").readUInt16LE();
  if (version < OLDEST_VERSION || version > VERSION) {
    throw new DataError(
      `${source.name} is a WAD of version 0x${version.toString(16)}. Only 0x200 to 0x202 can be read.`,
    );
  }
  const flags = takeNumber("the header");
  if (version === VERSION) take(takeNumber("the header"), "the header's XML");
  const pool = take(takeNumber("the header"), "the list of names");
  if (flags & HAS_PAIRS) take(8 * takeNumber("the header"), "the list of pairs");
  const [files, folders, blocks] = [takeNumber("the counts"), takeNumber("the counts"), takeNumber("the counts")];
  const offsets = take(4 * blocks, "the list of offsets");
  const tree = take(RECORD_SIZE * (files + folders), "the list of files");
  return { flags, pool, offsets, tree, files, end };
}

function readTree(source: RandomAccessFile, { pool, offsets, tree, files }: Sections): WadEntry[] {
  const entries: WadEntry[] = [];
  let next = 0;

  /** The two numbers are a folder's counts of files and folders, or a file's size and index. */
  function readRecord(parent: string[], siblings: Set<string>): [path: string[], number, number] {
    const place = parent.length > 0 ? `in ${parent.join("/")}` : "at its top level";
    if (next === tree.length) throw damaged(source, `there are more entries ${place} than the archive lists`);
    const record = tree.subarray(next, (next += RECORD_SIZE));
    const bytes = pool.subarray(record.readUInt32LE(0)).subarray(0, LONGEST_NAME + 1);
    if (!bytes.includes(0)) throw damaged(source, `an entry ${place} has no name in the list of names`);
    const name = iconv.decode(bytes.subarray(0, bytes.indexOf(0)), NAME_ENCODING);
    if (/^[. ]*$|[/\\:\p{Cc}]/u.test(name)) {
      throw new DataError(
        `${source.name} is refused: the name ${quote(name)} ${place} is unsafe, as it could lead out of its folder.`,
      );
    }
    if (siblings.has(name)) throw damaged(source, `there are two entries named ${quote(name)} ${place}`);
    siblings.add(name);
    return [[...parent, name], record.readUInt32LE(4), record.readUInt32LE(8)];
  }

  function readFolder(parent: string[], siblings: Set<string>): void {
    if (parent.length >= DEEPEST) throw damaged(source, `its folders are nested more than ${DEEPEST} deep`);
    const [folder, fileCount, folderCount] = readRecord(parent, siblings);
    const names = new Set<string>();
    for (let done = 0; done < folderCount; done++) readFolder(folder, names);
    for (let done = 0; done < fileCount; done++) {
      const [path, size, word] = readRecord(folder, names);
      const offset = 4 * (word % INDEX_RANGE);
      if (offset >= offsets.length) throw damaged(source, `${path.join("/")} has no place in the list of offsets`);
      entries.push({ path, size, position: offsets.readUInt32LE(offset) });
    }
  }

  for (const roots = new Set<string>(); next < tree.length;) readFolder([], roots);
  if (entries.length === files) return entries;
  throw damaged(source, `it declares ${count(files, "file")}, but its folders hold ${entries.length}`);
}
