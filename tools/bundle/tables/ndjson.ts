import { crc32 } from "node:zlib";
import { Deflate, deflateSync } from "fflate";
import { filePerGame } from "./file-per-game.js";

/** Deflated, with no name and no time, on Unix. */
const GZIP_HEADER = new Uint8Array([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3]);

/** The sets' blocks make one gzip stream. A stream for each set would be simpler, but browsers read only the first. */
export const ndjsonKind = filePerGame<{ lines: Uint8Array; blocks: Uint8Array[] }>({
  extension: "ndjson.gz",
  encode({ lines }) {
    const blocks: Uint8Array[] = [];
    // The bytes of node:zlib differ between builds of Node.
    const deflate = new Deflate((block) => blocks.push(block.slice()));
    deflate.push(lines);
    deflate.flush(true);
    return { lines, blocks };
  },
  open(write) {
    let [checksum, size] = [0, 0];
    write(GZIP_HEADER);
    return {
      add({ lines, blocks }) {
        [checksum, size] = [crc32(lines, checksum), size + lines.length];
        write(Buffer.concat(blocks));
      },
      finish() {
        const trailer = Buffer.alloc(8);
        trailer.writeUInt32LE(checksum);
        trailer.writeUInt32LE(size % 2 ** 32, 4);
        write(Buffer.concat([deflateSync(new Uint8Array()), trailer]));
      },
    };
  },
});
