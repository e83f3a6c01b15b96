import fc from "fast-check";
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { accept, review } from "../index.js";
import { attack, pokemon } from "../testing/cards.js";
import { card } from "../testing/duels.js";
import { MOD_CARD, mossmites, numbered, repository, run } from "../testing/history.js";
import { firstActiveLine, prose } from "./inert.js";

const FILE = "cards/tst/en-US/001.json";
function reviewOf(changes, space = repository()) {
  space.write(changes);
  return review({ root: space.root, base: "main" });
}

test("tells what changed, what the edit missed, the new findings and the version", async () => {
  const space = repository().commit({ "cards/tst/en-US/002.json": numbered(2, { name: "Fern  2" }) });
  const { markdown } = await reviewOf(
    { [FILE]: pokemon({ hp: 70 }), [MOD_CARD]: card({ POWER: '<POWER value="4" />' }) },
    space,
  );
  expect(markdown.split("\n")).toEqual([
    "## Card review",
    "",
    "**2 cards changed.** That makes a **patch** release. The change brings **1 new error** and no new warnings.",
    "",
    "### Changed",
    "",
    '- `mod/mul/MOSS_TOAD_1` `"Moss Toad"`: `POWER.value` `"1"` → `"4"`',
    '- `tst/en-US/001` `"Mossmite"`: `hp` `60` → `70`',
    "",
    "### Foils and languages that the edit missed",
    "",
    expect.stringMatching(/^- You can leave these to a maintainer, who runs `npx cardstock edit --follow \w{12}`/),
    "- `tst/en-US/001` has `hp` `60` → `70`, but `en-US/001_ph`, `fr-FR/001` and `fr-FR/001_ph` still have the old value.",
    "  To make it there too: `npx cardstock edit tst/en-US/001_ph hp=70`",
    "",
    "### New findings",
    "",
    "- **1 error** of `foils-agree`",
    expect.stringMatching(
      /^ {2}- `cards.tst.en-US.001.json:\d+`: HP is 70 here, but 60 in `001_ph`.* belongs in every foil\.$/,
    ),
    "",
  ]);
});

test.each([
  ["text", { [FILE]: pokemon({ flavor_text: "It hums." }) }, ["tst/en-US/001_ph"]],
  ["a foil", { [FILE]: pokemon({ foil: { type: "COSMOS", mask: "HOLO" } }) }, []],
  ["a whole edit", mossmites({ hp: 70 }), []],
  [
    "an accepted misprint",
    {
      [FILE]: pokemon({ hp: 70 }),
      "cards/tst/set.json": {
        format: "pokemon",
        accepted: [{ card: "en-US/001", rule: "foils-agree", field: "hp", value: 70, reason: "Misprint." }],
      },
    },
    [],
  ],
])("knows which files share %s", async (_name, changes, ids) => {
  expect((await reviewOf(changes)).missed.map(({ id }) => id)).toEqual(ids);
});

test.skipIf(process.platform === "win32")("offers a command in which card text stays text", async () => {
  const text = 'It\'s $(exit 3) `exit 3`; "so".\nIt hums.';
  const { markdown } = await reviewOf({ [FILE]: pokemon({ flavor_text: text }) });
  const [, command] = /there too: `+ (.*) `+$/m.exec(markdown);
  const words = execFileSync("sh", ["-c", `npx() { printf '%s|' "$@"; }; ${command}`], { encoding: "utf8" });
  expect(words).toBe(`cardstock|edit|tst/en-US/001_ph|flavor_text=${text.replace("\n", "\\n")}|`);
});

test("leaves out what the base has gained since, and counts what the change clears", async () => {
  const space = repository().commit({ [FILE]: pokemon({ hp: 70 }) });
  space.git("branch", "mine");
  space.commit(run("tst", 4, 4)).git("switch", "mine");
  expect((await reviewOf({}, space)).markdown).toBe("## Card review\n\nNo card changed.\n");
  expect(await reviewOf({ [FILE]: pokemon() }, space)).toMatchObject({
    resolved: 1,
    findings: [],
    changes: { removed: [] },
  });
});

test("shows what the change accepts, and does not count that as cleared", async () => {
  const space = repository().commit(mossmites({ hp: 75 }));
  await accept({ root: space.root, id: "tst/en-US/001", rule: "tens", reason: "Ask @all" });
  const { markdown, resolved } = await reviewOf({}, space);
  expect(markdown).toContain(
    "`tst/en-US/001` and `tst/en-US/001_ph`: `hp` is printed as `75`, whatever `tens` says. Reason: `Ask @all`",
  );
  expect(resolved).toBe(0);
});

test("sums up a new set with its gaps", async () => {
  const { markdown } = await reviewOf({ "cards/new/set.json": { format: "pokemon" }, ...run("new", 2, 49) });
  expect(markdown).toContain("the set `new`: 48 cards in `en-US`");
  expect(markdown).toContain("`new` in `en-US`: 48 cards, with no card numbered 1 and 50; 48 without `artists`");
});

test("fits one comment, however much has changed, and counts what it leaves out", async () => {
  const cards = (changes) =>
    Object.assign({}, ...Array.from({ length: 400 }, (_, at) => run("big", at + 1, at + 1, changes(at))));
  const space = repository().commit(cards(() => ({})));
  const wordy = (at) => ({ hp: 61 + at * 10, text: [attack({ text: `${at} ${"é@".repeat(150)}` })] });
  const { markdown } = await reviewOf(cards(wordy), space);
  expect(Buffer.byteLength(markdown)).toSatisfy((size) => size > 60_000 && size < 65_000);
  expect(markdown).toMatch(/- and \d+ more lines\n[^]*\*\*400 errors\*\* of `tens`[^]*and 375 more, in 375 files/);
  expect(firstActiveLine(markdown)).toBeUndefined();
});

const UNITS = [
  "@all",
  "#1",
  "GH-1",
  "[a](b)",
  "<b>",
  "www.cards.example",
  "https://cards.example",
  "`",
  "``",
  "\\",
  '"',
  "|",
  "*",
  "_",
  "&lt;",
  "\n",
  " ",
  "\u2028",
  "(",
  ".",
  "word",
  "::error::",
  "##[error]",
  "\uFDD00",
  "\uFDD1",
];
const hostile = fc.string({ unit: fc.constantFrom(...UNITS), minLength: 1, maxLength: 8 });

test("names the printings that an import left out, and sums up its missing translations by set", async () => {
  const untranslated = (set, printing, ...languages) => ({ set, printing, languages, reason: "It lacks text." });
  const incomplete = [
    untranslated("old", "001", "it-IT", "es-ES"),
    untranslated("old", "002", "it-IT"),
    ...Array.from({ length: 5000 }, (_, at) => untranslated(`set${at % 2000}`, String(at), "pt-BR")),
    { set: "old", printing: "003", reason: "@everyone has no HP." },
  ];
  const space = repository();
  space.write({ "import.json": { declared: [], incomplete } });
  const { markdown } = await review({ root: space.root, base: "main", importReport: space.path("import.json") });
  expect(markdown).toContain(`### Incomplete in the sources

- \`old/003\` is left out. \`@everyone\` has no HP.
- \`old\` lacks translations of 2 printings, among \`es-ES\` and \`it-IT\`: \`001\` and \`002\`.
`);
  expect(markdown).toMatch(/- and [\d,]+ more lines\n$/);
  expect([Buffer.byteLength(markdown) < 65_000, firstActiveLine(markdown)]).toEqual([true, undefined]);
});

test("card text can do nothing in a review, wherever it stands", async () => {
  fc.assert(
    fc.property(hostile, (text) => firstActiveLine(`- Hint: ${prose(text)}`) === undefined),
    { seed: 6, numRuns: 500 },
  );
  const space = repository();
  const property = fc.asyncProperty(hostile, async (text) => {
    const { markdown } = await reviewOf(
      {
        [FILE]: { ...pokemon({ name: text, flavor_text: text, text: [attack({ name: text })] }), [text]: 1 },
        [MOD_CARD]: card({
          body: `<SPELL_ABILITY><RESOLUTION_TIME_ACTION><![CDATA[x ${text}]]></RESOLUTION_TIME_ACTION></SPELL_ABILITY>`,
        }),
        "cards/new/set.json": { format: "pokemon", names: { "en-US": text } },
        ...run("new", 1, 1),
      },
      space,
    );
    expect(firstActiveLine(markdown), markdown).toBeUndefined();
  });
  await fc.assert(property, { seed: 6, numRuns: 10 });
});

test.each([
  "Hello @all",
  "See #1",
  "See gh-1",
  "See www.cards.example",
  "See https://cards.example",
  "A [link](page)",
  "An <img>",
  "An &commat;all",
  "A \\`@all`",
  "A ``@all`",
  "`a|@all`\n:-",
  "```\n`@all`",
  "    indented",
  "A `\r\r@all`",
])("%j is not inert", (markdown) => {
  expect(firstActiveLine(markdown)).toBeDefined();
});
