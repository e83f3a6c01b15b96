import fc from "fast-check";
import iconv from "iconv-lite";
import { symlinkSync, truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CardstockError, DataError, importCards, UsageError } from "../index.js";
import { imported, number, pokemon } from "../testing/cards.js";
import { exportText, md5, pretty, workspace } from "../testing/workspace.js";

const first = imported("tst_1", pokemon({ flavor_text: "It’s a Pokémon, {sort of}," }));
const second = imported("tst_2", pokemon({ collector_number: number(2) }));
const text = exportText([first, second]);

const importFrom = (space, ...sources) => importCards({ root: space.root, sources: sources.map(space.path) });

/** Expects a one-line refusal that leaves every file as it was. */
async function expectRefusal(space, sources, kind, message) {
  const before = space.snapshot();
  const error = await importFrom(space, ...sources).catch((caught) => caught);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain("\n");
  expect(space.snapshot()).toEqual(before);
}

describe("a source as people save it", () => {
  test.each([
    ["a BOM and CRLF", `\uFEFF${text.replaceAll("\n", "\r\n")}\r\n`],
    ["two BOMs", `\uFEFF\uFEFF${text}`],
    ["UTF-16LE with a BOM", iconv.encode(text, "utf-16le", { addBOM: true })],
    ["UTF-16BE with a BOM", iconv.encode(text, "utf-16be", { addBOM: true })],
    ["Windows-1252", iconv.encode(text, "windows-1252")],
    ["minified and escaped", JSON.stringify([first, second]).replaceAll("é", "\\u00e9")],
    ["trailing commas", text.replace(/(["\]}\d])(\n\s*[\]}])/g, "$1,$2")],
    ["numbers with decimals", text.replaceAll('"hp": 60', '"hp": 60.0')],
    ["JSON Lines", `${JSON.stringify(first)}\r\n\r\n${JSON.stringify(second)}\r\n`],
  ])("reads the same with %s", async (name, content) => {
    const space = workspace();
    const { notes } = await space.import(content);
    expect(space.snapshot("cards/tst/en-US")).toEqual({ "001.json": pretty(first), "002.json": pretty(second) });
    expect(notes.join().includes("Windows-1252 was assumed")).toBe(name === "Windows-1252");
  });

  test.each([
    ["utf-16le", false],
    ["utf-16be", false],
    ["utf-32le", true],
    ["utf-32be", true],
  ])("in %s is refused with the cause", async (encoding, addBOM) => {
    await expect(workspace().import(iconv.encode(text, encoding, { addBOM }))).rejects.toThrow(/UTF-32, or in UTF-16/);
  });

  test("takes no encoding from a card's text", async () => {
    const card = { flavor_text: "<meta charset=koi8-r> Café.", ...imported("tst_1"), name: "Café" };
    const space = workspace();
    await space.import(iconv.encode(JSON.stringify([card]), "windows-1252"));
    expect(space.read("cards/tst/en-US/001.json")).toContain('"name": "Café"');
  });

  test("may be a folder, whose other files are named as left out", async () => {
    const space = workspace({
      "in/a.JSON": [first],
      "in/deep/card.json": second,
      "in/unreleased.json": [],
      "in/package.json": { name: "x" },
      "in/notes.txt": "Hello",
      "in/.DS_Store": "",
    });
    const { added, leftOut } = await importFrom(space, "in");
    expect(added).toHaveLength(2);
    expect(leftOut.sort()).toEqual(["in/notes.txt", "in/package.json", "in/unreleased.json"].map(space.path));
  });
});

describe("an index", () => {
  const entry = { path: "v1/tst.en-US.json", name: " <i>Test—Run  One", num: 2, hash: md5(text), abbr: "PR-T" };
  const withIndex = (changes = {}) => {
    const soon = { path: "v1/soon.en-US.json", name: "", num: 0, hash: md5("[]"), abbr: "" };
    const index = { "en-US": { soon, tst: { ...entry, ...changes } } };
    return workspace({ "in/index.json": index, "in/v1/tst.en-US.json": text, "in/v1/soon.en-US.json": "[]" });
  };

  test.each(["in/index.json", "in"])(
    "gives its sets names and codes, and each export is read once: %s",
    async (source) => {
      const space = withIndex();
      expect(await importFrom(space, source)).toMatchObject({ added: { length: 2 }, unchanged: 0 });
      expect(space.json("cards/tst/set.json")).toMatchObject({ names: { "en-US": "Test—Run One" }, code: "PR-T" });
      expect(space.has("cards/soon")).toBe(false);
    },
  );

  test.each([
    [{ hash: md5("other") }, /tst.en-US.json: its MD5 hash is \w+, but .*index.json says/],
    [{ num: 3 }, /holds 2 cards, but .*index.json counts 3/],
    [{ path: "v1/gone.json" }, /index.json:\d+:\d+: .*gone.json, which does not exist/],
    [{ path: "../outside.json" }, /leads out of the index's folder/],
    [{ hash: undefined }, /index is broken: "en-US.tst.hash" is missing/],
  ])("is refused with %j", async (changes, message) => {
    await expectRefusal(withIndex(changes), ["in"], DataError, message);
  });
});

describe("bad input", () => {
  test.each([
    ["empty", "", /bad.json:1:1: The file is empty/],
    ["truncated", text.slice(0, 900), /bad.json:\d+:\d+: The file ends before/],
    ["a web page", "<!doctype html>", /not JSON/],
    ["other JSON", { name: "cardstock" }, /not a card export/],
    ["a list of other things", [{ name: "Bolt", lang: "en" }], /not a card export/],
    ["partly cards", [second, 7], /bad.json:\d+:3: This item of the export is not a card/],
    ["a repeated key", text.replace('"hp": 60', '"hp": 70, "hp": 60'), /"hp" is given twice/],
    ["a number that would be rounded", text.replace('"hp": 60', '"hp": 12345678901234567891'), /stored exactly/],
    ["a broken JSON line", `${JSON.stringify(first)}\n{"name": \n`, /bad.json:2:/],
    ["without a language", [{ ...second, lang: undefined }], /has no language/],
    ["a set key that leaves cards/", [imported("tst_2", pokemon(), { key: "../.." })], /set key "..\/.."/],
    ["a Windows device as set key", [imported("nul_2")], /cannot be filed/],
    ["a cardID that leaves cards/", [imported("tst_2_/../../../x")], /cardID/],
    ["a language that leaves cards/", [{ ...second, lang: "../.." }], /language/],
  ])("that is %s stops the whole import", async (_name, content, message) => {
    const space = workspace({ "good.json": [first], "bad.json": content });
    await expectRefusal(space, ["good.json", "bad.json"], DataError, message);
  });

  test("that is missing, or lacks a set, is a wrong call", async () => {
    const space = workspace({ "good.json": [first], "typed.json": pokemon() });
    await expectRefusal(space, ["good.json", "gone.json"], UsageError, /gone.json does not exist/);
    await expectRefusal(space, ["good.json", "typed.json"], UsageError, /Give --set/);
    await expect(space.import(pokemon(), { set: "../up" })).rejects.toThrow(UsageError);
  });

  test("that holds no cards at all is refused", async () => {
    await expectRefusal(workspace({ "none.json": [] }), ["none.json"], DataError, /no cards in .*none.json/);
  });

  test("includes a set.json that cannot be read, even in the last set", async () => {
    const space = workspace({ "in.json": [first, imported("zzz_1")], "cards/zzz/set.json": "{" });
    await expectRefusal(space, ["in.json"], DataError, /^cards\/zzz\/set.json:1:2/);
  });

  test("includes a set's folder that is a link", async () => {
    const space = workspace({ "in.json": [first], "elsewhere/keep.txt": "", "cards/redirects.json": {} });
    symlinkSync(space.path("elsewhere"), space.path("cards/tst"), "junction");
    await expectRefusal(space, ["in.json"], DataError, /symbolic link/);
  });

  test("can never place a file outside cards/<set>/<lang>/", async () => {
    const space = workspace({ "a/b/root/cards/redirects.json": {} });
    const part = fc.string({ unit: fc.constantFrom("..", "/", "\\", "_", "1", "a", "C:", "\0", " "), maxLength: 4 });
    const either = (good) => fc.oneof(fc.constant(good), part);
    const hostile = fc.oneof(
      fc.tuple(either("tst"), either("1")).map(([key, rest]) => imported(`tst_${rest}`, pokemon(), { key })),
      fc.tuple(either("en-US"), part).map(([lang, numerator]) => pokemon({ lang, collector_number: { numerator } })),
      part.map((name) => pokemon({ name, collector_number: undefined, foil: { type: name } })),
    );
    await fc.assert(
      fc.asyncProperty(hostile, async (card) => {
        await space.import(card, { root: space.path("a/b/root"), set: "tst" }).catch((error) => {
          expect(error).toBeInstanceOf(CardstockError);
        });
      }),
      { seed: 7, numRuns: 200 },
    );
    const expected =
      /^(source|a\/b\/root\/cards\/(redirects|[\w-]+\/(set|upstream|snapshot[\w.-]+|[\w-]+\/[\w-]+)))\.jsonl?$/;
    expect(space.list().filter((name) => !expected.test(name))).toEqual([]);
    expect(space.list().length).toBeGreaterThan(10);
  });
});

test("a source over the limit is refused without being read", async () => {
  const space = workspace({ "huge.json": "" });
  truncateSync(space.path("huge.json"), 256 * 2 ** 20 + 1);
  await expect(importFrom(space, "huge.json")).rejects.toThrow(/huge.json is larger than the limit of 256 MiB/);
});
