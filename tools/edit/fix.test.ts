import fc from "fast-check";
import iconv from "iconv-lite";
import { readFileSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fix, UsageError, validate } from "../index.js";
import { attack, credit, imported, number, pokemon } from "../testing/cards.js";
import { dataset, pretty } from "../testing/workspace.js";

const FILE = "cards/tst/en-US/001.json";
const damage = { amount: 20, suffix: "×" };
const card = imported(
  "tst_1",
  pokemon({
    artists: credit("The Cardstock project"),
    flavor_text: "It’s a Pokémon that naps.",
    text: [attack({ text: "Flip 2 coins.\n\nCount each {G} card.", damage })],
  }),
);
const clean = pretty(card);
const bytesOf = (space) => readFileSync(space.path(FILE));

describe("a file as people save it", () => {
  test.each([
    [`\uFEFF${clean}`, /byte order mark/],
    [iconv.encode(clean.replaceAll("\n", "\r\n"), "utf-16"), /UTF-16/],
    [iconv.encode(clean, "windows-1252"), /assumed to be Windows-1252/],
    [clean.replace('"year": 2026', '"year": 2026,'), /comma after the last item/],
    [`${clean.trimEnd()},\n`, /comma after the last item/],
    [pretty([card]), /inside a list/],
    [`${JSON.stringify(card)}\n`, /minified/],
  ])("is repaired, and the report says from what: case %#", async (content, cause) => {
    const space = dataset({ "tst/en-US/001": content });
    expect((await space.findings())[0]).toMatchObject({ message: expect.stringMatching(cause), fixable: true });
    const { fixed, summary } = await fix({ root: space.root });
    expect(fixed[0].changes[0].message).toMatch(cause);
    expect(summary).toEqual({ files: 1, errors: 0, warnings: 0 });
    expect(space.read(FILE)).toBe(clean);
  });

  test.each([
    [clean.replace('"hp": 60,', '"hp": 60, // check'), /comments/],
    [clean.replace('"hp": 60,', '"hp": "60", "hp": "70",'), /given twice/],
    [`<<<<<<< HEAD\n${clean}`, /merge conflict/],
    [`${JSON.stringify(card)}\n`.repeat(2), /JSON Lines, with 2 cards/],
    [pretty([card, card]), /list of 2 cards/],
    [pretty({ ...card, name: "x".repeat(2 ** 20) }), /larger than the limit of 1 MiB/],
  ])("is left alone when its content is in doubt: case %#", async (content, cause) => {
    const space = dataset({ "tst/en-US/001": content });
    expect((await space.findings()).filter(({ fixable }) => fixable)).toEqual([]);
    const message = expect.stringMatching(cause);
    expect(await fix({ root: space.root })).toMatchObject({ fixed: [], skipped: [{ file: FILE, message }] });
    expect(space.read(FILE)).toBe(content);
  });

  test("may be bookkeeping", async () => {
    const space = dataset({ "tst/en-US/001": card });
    space.write({ "cards/tst/set.json": '\uFEFF{ "format": "pokemon", }' });
    await fix({ root: space.root });
    expect(space.read("cards/tst/set.json")).toBe(pretty({ format: "pokemon" }));
  });
});

test("a dry run reports the same changes, and writes nothing", async () => {
  const space = dataset({ "tst/en-US/001": { ...card, hp: "60", retreat: 9 } });
  const before = space.snapshot();
  const report = await fix({ root: space.root, dryRun: true });
  expect(report).toMatchObject({
    fixed: [{ file: FILE, changes: [{ rule: "schema", fields: [{ field: "hp", before: "60", after: 60 }] }] }],
    summary: { errors: 0, warnings: 1 },
  });
  expect(space.snapshot()).toEqual(before);
  expect(await fix({ root: space.root })).toEqual(report);
});

test("only the given paths change, and a clean file is not written", async () => {
  const untidy = (numeric) => JSON.stringify(pokemon({ collector_number: number(numeric), name: `Moss ${numeric}` }));
  const space = dataset({ "tst/en-US/001": card, "tst/en-US/002": untidy(2), "tst/en-US/003": untidy(3) });
  const { ino } = statSync(space.path(FILE));
  const { fixed } = await fix({ root: space.root, paths: [FILE, "cards/tst/en-US/003.json"] });
  expect(fixed.map(({ file }) => file)).toEqual(["cards/tst/en-US/003.json"]);
  expect(space.read("cards/tst/en-US/002.json")).toBe(untidy(2));
  expect(statSync(space.path(FILE)).ino).toBe(ino);
  await expect(fix({ root: space.root, paths: ["cards/tts"] })).rejects.toThrow(UsageError);
});

test.each([
  { types: ["GRAS"] },
  { hp: "sixty" },
  { hp: "60.5" },
  { name: 7 },
  { hitpoints: "" },
  { tags: ["SHINY", "SHINY"] },
  { ext: { ...card.ext, note: " as  found\u200B" } },
])("%j has no single right answer, and stays", async (changes) => {
  const space = dataset({ "tst/en-US/001": { ...card, ...changes } });
  await fix({ root: space.root });
  expect(space.json(FILE)).toEqual({ ...card, ...changes });
});

describe("properties", () => {
  const SLIPS = [
    (text) => text.replace('"POKEMON"', '"Pokemon"'),
    (text) => text.replace('"SOLID_CIRCLE"', '"Solid Circle"'),
    (text) => text.replace('"en-US"', '"en-us"'),
    (text) => text.replaceAll('"GRASS"', '" grass"'),
    (text) => text.replace('"H"', '"h"'),
    (text) => text.replaceAll('"×"', '"x"'),
    (text) => text.replace(/"(hp|retreat|amount|year)": (\d+)/g, '"$1": "$2"'),
    (text) => text.replace('"numeric": 1', '"numeric": 11'),
    (text) => text.replace('"denominator": "050",', ""),
    (text) => text.replace('"name"', '"subtitle": "", "tags": [], "foil": null, "name"'),
    (text) => text.replace("Mossmite", " Moss\u200Bmite\u00A0"),
    (text) => text.replace("\\n\\n", " \\r\\n\\n\\n"),
    (text) => text.replaceAll("Cardstock project", "Cardstock  project"),
    (text) => text.normalize("NFD"),
    (text) => text.replaceAll("’", "\\u2019"),
    (text) => text.replaceAll("\n", "\r\n"),
    (text) => text.replace(/}\s*$/, ",}"),
  ];

  test("any mix of mechanical slips is undone exactly", async () => {
    const space = dataset({ "tst/en-US/001": card });
    const saved = fc.constantFrom("utf8", "utf-16");
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(SLIPS), saved, async (slips, encoding) => {
        space.write({
          [FILE]: iconv.encode(
            slips.reduce((text, slip) => slip(text), clean),
            encoding,
          ),
        });
        await fix({ root: space.root });
        expect(space.read(FILE)).toBe(clean);
      }),
      { seed: 3, numRuns: 150 },
    );
  });

  /** What a reader of the card sees, worked out without any of the tools. */
  function meaningOf(value, isFixedWord = false) {
    if (typeof value === "number") return String(value);
    if (typeof value === "string") {
      const visible = value.replace(/[\p{Cf}\uFE0F]/gu, "").normalize("NFC");
      const words = visible.split(/\s+/).filter(Boolean).join(" ");
      return (
        (isFixedWord
          ? words
              .toUpperCase()
              .replace(/^X$/, "×")
              .replace(/^0+(?=\d+$)/, "")
          : words) || undefined
      );
    }
    if (typeof value !== "object" || value === null) return value ?? undefined;
    const isProse = (key) => /^(name|subtitle|text|flavor_text|stage_text)$/.test(key);
    const parts = Object.entries(value).map(([key, part]) => [key, meaningOf(part, !isProse(key))]);
    const filled = parts.filter(([, part]) => part !== undefined);
    return filled.length > 0 ? Object.fromEntries(filled) : undefined;
  }

  test("whatever a card holds, fix keeps its meaning, leaves nothing to fix and says what is left", async () => {
    const space = dataset({ "tst/en-US/001": card });
    const pieces = [
      "a",
      "B",
      "x",
      "7",
      "0",
      "é",
      "e\u0301",
      "Ã",
      "{G}",
      ".",
      " ",
      "\t",
      "\n",
      "\u00A0",
      "\u200B",
      "\u00AD",
      "grass",
    ];
    const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 });
    const value = fc.oneof(
      { weight: 4, arbitrary: text },
      fc.array(text, { maxLength: 2 }),
      fc.jsonValue({ maxDepth: 1 }),
    );
    const keys = ["name", "subtitle", "flavor_text", "hp", "types", "tags", "regulation_mark", "size", "__proto__"];
    const edits = fc.array(fc.tuple(fc.constantFrom(...keys), value), { maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(edits, text, text, async (entries, rules, suffix) => {
        const entry = attack({ text: rules, damage: { amount: 20, suffix } });
        space.write({ [FILE]: Object.fromEntries([...Object.entries(card), ["text", [entry]], ...entries]) });
        const before = space.json(FILE);
        const { summary } = await fix({ root: space.root });
        expect(meaningOf(space.json(FILE))).toEqual(meaningOf(before));

        const [bytes, report] = [bytesOf(space), await validate({ root: space.root })];
        expect(report.findings.filter(({ fixable }) => fixable)).toEqual([]);
        expect(report.summary).toEqual(summary);
        expect((await fix({ root: space.root })).fixed).toEqual([]);
        expect(bytesOf(space)).toEqual(bytes);
      }),
      { seed: 3, numRuns: 100 },
    );
  });
});
