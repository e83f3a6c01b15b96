import fc from "fast-check";
import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { writeWad } from "../../games/duels/wad/write.js";
import { DataError } from "../../index.js";
import { readWad } from "./read-wad.js";

function read(bytes) {
  const piece = (position, length) => {
    expect(position + length).toBeLessThanOrEqual(bytes.length);
    return bytes.subarray(position, position + length);
  };
  const files = readWad({ name: "pond.wad", size: bytes.length, read: piece });
  return Object.fromEntries(
    Array.from(files, ({ path, bytes: content }) => [path.join("/"), content.toString("latin1")]),
  );
}

const words = (...values) => Buffer.from(new Uint32Array(values).buffer);
const packed = (text, declared = text.length) => Buffer.concat([words(declared), deflateSync(text)]);

/** Lays out a folder with one file by hand, so that the reader is not tested against the writer alone. */
function handMade({
  version = 0x202,
  flags = 0x242,
  name = "A.XML",
  block = packed("toad"),
  counts = [1, 1],
  index = 0,
  shift = 0,
} = {}) {
  const pool = Buffer.from(`M\0${name}\0`, "latin1");
  const head = Buffer.concat([
    words(0x1234 + version * 2 ** 16, flags),
    version === 0x202 ? Buffer.concat([words(4), Buffer.from("<H/>")]) : words(),
    words(pool.length),
    pool,
    flags & 0x200 ? words(1, 7, 7) : words(),
    words(...counts, 1),
  ]);
  return Buffer.concat([head, words(head.length + 36 + shift, 0, 1, 0, 0, 2, block.length, 2 ** 24 + index, 0), block]);
}

test.each([
  ["a compressed block", {}],
  ["a stored block", { block: Buffer.concat([words(0xffffffff), Buffer.from("toad")]) }],
  ["an older version without flags", { version: 0x200, flags: 0, block: Buffer.from("toad") }],
])("reads %s", (_name, layout) => {
  expect(read(handMade(layout))).toEqual({ "M/A.XML": "toad" });
});

test.each([
  [Buffer.from("IWAD...."), /pond.wad is not a Duels WAD/],
  [handMade({ version: 0x101 }), /version 0x101/],
  [handMade().subarray(0, 30), /truncated/],
  [handMade({ block: packed("a".repeat(10_000_000), 100) }), /M\/A.XML unpacks past its declared size of 100 bytes/],
  [handMade({ block: packed("toad", 3) }), /unpacks past/],
  [handMade({ block: packed("toad", 5) }), /unpacks to 4 bytes/],
  [handMade({ block: packed("toad", 2 ** 31) }), /larger than the limit/],
  [handMade({ block: packed("toad").fill(0, 13) }), /cannot be unpacked/],
  [handMade({ block: Buffer.from("x") }), /too short/],
  [handMade({ counts: [0, 2] }), /declares 0 files, but its folders hold 1/],
  [handMade({ counts: [0, 1] }), /more entries in M than/],
  [handMade({ counts: [2 ** 32 - 1, 1] }), /list of files ends at byte/],
  [handMade({ index: 1 }), /no place in the list of offsets/],
  [handMade({ shift: -8 }), /overlaps/],
  ...["..", "../A.XML", "..\\A.XML", "/A.XML", "C:A.XML", ""].map((name) => [handMade({ name }), /is unsafe/]),
])("refuses case %#", (bytes, message) => {
  expect(() => read(bytes)).toThrow(DataError);
  expect(() => read(bytes)).toThrow(message);
});

describe("any archive", () => {
  const folder = fc.constantFrom("A", "B", "É’");
  const path = fc.tuple(fc.array(folder, { minLength: 1, maxLength: 3 }), fc.stringMatching(/^[A-Z_]{1,9}\.XML$/));
  const contents = fc.dictionary(
    path.map((steps) => steps.flat().join("/")),
    fc.string({ maxLength: 80 }),
    { minKeys: 1, maxKeys: 6, noNullPrototype: true },
  );
  const write = (files) =>
    writeWad(
      Buffer.from("<H/>"),
      Object.entries(files).map(([name, text]) => ({ path: name.split("/"), bytes: Buffer.from(text) })),
    );
  const holds = (property, numRuns) => fc.assert(property, { seed: 4, numRuns });

  test("reads back as it was written", () => {
    holds(
      fc.property(contents, (files) => void expect(read(write(files))).toEqual(files)),
      200,
    );
  });

  test("is refused when it is cut short", () => {
    holds(
      fc.property(contents, fc.nat(), (files, at) => {
        const bytes = write(files);
        expect(() => read(bytes.subarray(0, at % bytes.length))).toThrow(DataError);
      }),
      300,
    );
  });

  test("is refused when it is damaged, or else gives only its own contents under safe names", () => {
    const word = fc.oneof(fc.nat(64), fc.nat(2 ** 32 - 1), fc.constantFrom(0x2e2e, 0x2f2e2e, 2 ** 24));
    const damage = fc.array(fc.tuple(fc.nat(), word, fc.constantFrom(1, 4)), { minLength: 1, maxLength: 3 });
    holds(
      fc.property(contents, damage, (files, edits) => {
        const bytes = write(files);
        // The flags stay, since without them any block is a valid file.
        for (const [at, value, size] of edits) words(value).copy(bytes, 8 + (at % (bytes.length - 8)), 0, size);
        let found;
        try {
          found = read(bytes);
        } catch (error) {
          expect(error).toBeInstanceOf(DataError);
          expect(error.message).toMatch(/^pond.wad .*\.$/);
          return;
        }
        expect(Object.values(files)).toEqual(expect.arrayContaining(Object.values(found)));
        for (const name of Object.keys(found)) expect(name).not.toMatch(/(^|\/)\.{0,2}(\/|$)|[\\:]/);
      }),
      2000,
    );
  });
});
