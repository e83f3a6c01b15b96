// A WAD is a header, a pool of names, a list of offsets, a tree of 16-byte records, and then the files' blocks.
// All integers are unsigned and little-endian. docs/duels.md describes it in full.

export const MAGIC = 0x1234;
export const OLDEST_VERSION = 0x0200;
/** The first version with the header's XML, and the one that we write. */
export const VERSION = 0x0202;

/** Each block starts with its unpacked length. */
export const HAS_LENGTHS = 0x002;
/** A list of pairs, of unknown meaning, follows the pool. */
export const HAS_PAIRS = 0x200;
/** The two above, and one more that every real archive has. */
export const FLAGS = 0x242;

/** Stands for the length of a block that is not compressed. */
export const STORED = 0xffffffff;
export const RECORD_SIZE = 16;
/** A file's record has its offset's index in the low 24 bits of a word, and 1 above them. */
export const INDEX_RANGE = 2 ** 24;
export const NAME_ENCODING = "windows-1252";

export interface WadFile {
  /** The folders that it is in, and then its name. */
  path: readonly string[];
  bytes: Uint8Array;
}
