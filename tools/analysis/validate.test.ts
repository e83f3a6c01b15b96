import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { gameRules } from "../games/rules.js";
import { UsageError, validate } from "../index.js";
import { imported, number, pokemon } from "../testing/cards.js";
import { dataset, findingsFor, pretty, textAtFinding, workspace } from "../testing/workspace.js";

const clean = pretty(pokemon());

describe("syntax", () => {
  test.each([
    ["a missing comma", clean.replace('"hp": 60,', '"hp": 60'), "0", /comma is missing/],
    ["a leading zero", clean.replace('"hp": 60', '"hp": 060'), "060", /cannot start with a zero/],
    ["a missing colon", clean.replace('"hp":', '"hp"'), '" 60', /colon is missing/],
    ["a missing value", clean.replace('"hp": 60', '"hp": '), ",", /does not belong here/],
    ["a trailing comma", clean.replace('"year": 2026', '"year": 2026,'), ",", /comma after the last item/],
    ["a comment", clean.replace('"hp": 60,', '"hp": 60, // check'), "// check", /comments/],
    ["curly quotes", clean.replace('"Mossmite"', "“Mossmite”"), "“Moss", /curly quote/],
    ["single quotes", clean.replace('"Mossmite"', "'Mossmite'"), "'Moss", /single quote/],
    ["no quotes", clean.replace('"Mossmite"', "Mossmite"), "Moss", /not in quotes/],
    ["a quote in text", clean.replace("Mossmite", 'The "Big" One'), '"Big', /ends it too soon/],
    ["a line break in text", clean.replace("Mossmite", "Moss\nmite"), '"Moss', /no closing quote/],
    ["a backslash", clean.replace("Mossmite", "Moss\\mite"), '"Moss', /backslash/],
    ["a no-break space", clean.replace('"hp": 60', '"hp":\u00a060'), "\u00a060", /no-break space/],
    ["a merge conflict", clean.replace('  "hp"', '<<<<<<< HEAD\n  "hp"'), "<<<<<<<", /merge conflict/],
    ["a second card", clean + clean, "{", /more text after/],
    ["a lost brace", clean.replace("2026\n  }", "2026\n"), "", /ends before its brackets close/],
    ["a lost line", clean.replace("2026\n  },", "2026"), "6", /closing bracket seems to be missing/],
    ["an empty file", "", "", /empty/],
    ["endless nesting", "[".repeat(100_000), "[[", /nested over 64 deep/],
  ])("names %s", async (_name, text, place, message) => {
    const findings = await findingsFor(text);
    expect(findings).toMatchObject([{ rule: "syntax", severity: "error", message: expect.stringMatching(message) }]);
    expect(textAtFinding(text, findings[0]).slice(0, place.length)).toBe(place);
  });

  test("a repeated key is found at any depth, and the card is still checked", async () => {
    const text = pretty(pokemon({ size: "BIG" })).replace('"amount": 20', '"amount": 20,\n"amoun\\u0074": 30');
    const findings = await findingsFor(text);
    expect(findings.map(({ rule }) => rule)).toEqual(["schema", "duplicate-key"]);
    expect(findings[1].message).toBe(`"amount" is given twice: here and on line ${findings[1].line - 1}.`);
  });

  test("layout and line ends are no errors, and do not move a finding", async () => {
    const text = pretty(pokemon({ hp: "60" }));
    const [layout, ...others] = await findingsFor(text.replaceAll("\n", "\r\n"));
    expect(layout).toMatchObject({ rule: "layout", severity: "warning" });
    expect(others).toEqual(await findingsFor(text));
  });

  test.each([
    [`\uFEFF${clean}`, /byte order mark/],
    [iconv.encode(clean, "utf-16"), /UTF-16/],
    [iconv.encode(clean, "windows-1252"), /Windows-1252/],
    [Buffer.concat([Buffer.from('{"name": "é'), Buffer.from([0xe9]), Buffer.from('"}')]), /mix of encodings/],
  ])("names another encoding, case %#", async (bytes, message) => {
    expect(await findingsFor(bytes)).toMatchObject([{ rule: "encoding", message: expect.stringMatching(message) }]);
  });

  test("whatever is done to a file, each finding has a place in it and no rule breaks", async () => {
    const space = dataset({ "tst/en-US/001": clean });
    const card = imported("tst_1");
    const spliced = fc
      .tuple(fc.nat(clean.length), fc.nat(30), fc.string({ unit: fc.constantFrom(...'{}[]",:\\\n 0aé') }))
      .map(([at, cut, added]) => clean.slice(0, at) + added + clean.slice(at + cut));
    const replaced = fc
      .tuple(fc.constantFrom(...Object.keys(card)), fc.jsonValue({ maxDepth: 2 }))
      .map(([key, value]) => pretty({ ...card, [key]: value }));
    await fc.assert(
      fc.asyncProperty(fc.oneof(spliced, replaced), async (text) => {
        space.write({ "cards/tst/en-US/001.json": text });
        for (const { line, message } of await space.findings()) {
          expect(line).toBeLessThanOrEqual(text.split("\n").length);
          expect(message).not.toMatch(/could not finish|undefined|must match/);
        }
      }),
      { seed: 25, numRuns: 200 },
    );
  });
});

describe("paths", () => {
  const twoMistakes = () =>
    dataset({
      "tst/en-US/001": pokemon({ hp: "60" }),
      "tst/en-US/002": pokemon({ collector_number: number(2) }),
      "tst2/en-US/001": pokemon({ set_icon: "TWO_EN", tags: [] }),
    });

  test("without any, every file is reported and counted", async () => {
    expect((await validate({ root: twoMistakes().root })).summary).toEqual({ files: 3, errors: 1, warnings: 1 });
  });

  test("a folder or a file narrows the report", async () => {
    const { root, path } = twoMistakes();
    const summaryOf = async (...paths) => (await validate({ root, paths })).summary;
    expect(await summaryOf("cards/tst")).toEqual({ files: 2, errors: 1, warnings: 0 });
    expect(await summaryOf(path("cards/tst/en-US/002.json"))).toEqual({ files: 1, errors: 0, warnings: 0 });
  });

  test("a mistyped path, or one outside cards/, is refused", async () => {
    const space = twoMistakes();
    space.write({ "notes.json": {} });
    await expect(validate({ root: space.root, paths: ["cards/tts"] })).rejects.toThrow(UsageError);
    await expect(validate({ root: space.root, paths: ["notes.json"] })).rejects.toThrow(/is not in/);
  });

  test("a root without cards/ is refused rather than passed", async () => {
    await expect(validate({ root: workspace().root })).rejects.toThrow(/no cards\/ folder/);
  });
});

test("the bookkeeping files are checked too", async () => {
  const space = dataset({ "tst/en-US/001": pokemon() }, { tst: { releaseDate: "1.3.2026" } });
  space.write({ "cards/tst/upstream.json": "<<<<<<< HEAD\n", "cards/redirects.json": { a: "../../b" } });
  expect(await space.findings()).toMatchObject([
    { file: "cards/redirects.json", rule: "schema", line: 2 },
    { file: "cards/tst/set.json", rule: "schema", line: 3 },
    { file: "cards/tst/upstream.json", rule: "syntax" },
  ]);
});

test("a rule that crashes becomes a finding, and the others still run", async () => {
  const rule = gameRules.pokemon.find(({ id }) => id === "layout");
  const broken = vi.spyOn(rule, "check").mockImplementation(() => JSON.parse("{"));
  onTestFinished(() => broken.mockRestore());
  expect(await findingsFor(pokemon({ hp: "60" }))).toMatchObject([
    { rule: "layout", message: expect.stringContaining("could not finish") },
    { rule: "schema" },
  ]);
});
