import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { diff, UsageError } from "../index.js";
import { ABILITY, attack, imported, pokemon, REVERSE } from "../testing/cards.js";
import { card, texts } from "../testing/duels.js";
import { MOD_CARD, mossmites, numbered, repository, run } from "../testing/history.js";
import { dataset, pretty, workspace } from "../testing/workspace.js";
import { compareRefs } from "./diff.js";
import { markdownOf } from "./markdown.js";
import { tell } from "./summary.js";

const NOTHING = { added: [], removed: [], moved: [], changed: [], bump: "none" };
const SECOND = "cards/tst/en-US/002.json";
const redirects = (entries) => ({ "cards/redirects.json": entries });

/** What one commit does to the usual repository, after another that prepares it. */
async function change(changes, preparation = undefined) {
  const space = preparation ? repository().commit(preparation) : repository();
  const options = { root: space.commit(changes).root, base: "HEAD~1", head: "HEAD" };
  const comparison = await compareRefs(options);
  return { report: await diff(options), comparison, summary: tell(comparison, (text) => text) };
}

describe("the report", () => {
  test("has each changed field of both games by its pointer", async () => {
    const { report } = await change({
      [SECOND]: numbered(2, { foil: REVERSE, retreat: undefined, text: [attack({ damage: { amount: 30 } })] }),
      [MOD_CARD]: card({ POWER: '<POWER value="3" />' }),
    });
    expect(report).toEqual({
      ...NOTHING,
      bump: "patch",
      changed: [
        { id: "mod/mul/MOSS_TOAD_1", fields: [{ pointer: "/POWER/value", before: "1", after: "3" }] },
        {
          id: "tst/en-US/002",
          fields: [
            { pointer: "/foil", before: null, after: REVERSE },
            { pointer: "/text/0/damage/amount", before: 20, after: 30 },
            { pointer: "/retreat", before: 1, after: null },
          ],
        },
      ],
    });
  });

  test("has a corrected link for each card that it holds for, and calls for a patch", async () => {
    const links = (tcgdex_id) => ({ "cards/tst/links.json": { printings: { "001": { tcgdex_id } } } });
    const { report, summary } = await change(links("tst-001"), links("tst-010"));
    const fields = [{ pointer: "/tcgdex_id", before: "tst-010", after: "tst-001" }];
    const ids = ["en-US/001", "en-US/001_ph", "fr-FR/001", "fr-FR/001_ph"].map((id) => `tst/${id}`);
    expect(report).toEqual({ ...NOTHING, bump: "patch", links: ids.map((id) => ({ id, fields })) });
    expect(summary.changed).toEqual(['tst/001 and tst/001_ph: the link tcgdex_id "tst-010" → "tst-001"']);
    const broken = await change({ "cards/tst/links.json": "{" }, links("tst-010"));
    expect(broken.report).toMatchObject({ ...NOTHING, unreadable: [{ file: "cards/tst/links.json" }] });
  });

  test("escapes a key in a pointer", async () => {
    const { report } = await change(
      { [SECOND]: numbered(2, { ext: { "a/b.c~": 2 } }) },
      { [SECOND]: numbered(2, { ext: { "a/b.c~": 1 } }) },
    );
    expect(report.changed[0].fields).toEqual([{ pointer: "/ext/a~1b.c~0", before: 1, after: 2 }]);
  });

  test("takes no reformatting or bookkeeping for a change", async () => {
    const untidy = Object.fromEntries(Object.entries(numbered(2, { tags: [], subtitle: "" })).reverse());
    const { report } = await change({
      [SECOND]: `\uFEFF${JSON.stringify(untidy)}`,
      "cards/tst/en-US/001.json": Buffer.from(`\uFEFF${pretty(pokemon()).replaceAll("\n", "\r\n")}`, "utf16le"),
      [MOD_CARD]: card().replaceAll("\n  ", "\r\n\t").replace('value="TST"', "value='TST'"),
      "cards/tst/set.json": { format: "pokemon", official: false, distinct: [{ card: "002", reason: "Stamped." }] },
      "cards/tst/.DS_Store": "",
    });
    expect(report).toEqual(NOTHING);
  });

  test.each([
    ["a new card", run("tst", 4, 4), { added: ["tst/en-US/004"], bump: "minor" }],
    ["a lost card", { [SECOND]: null }, { removed: ["tst/en-US/002"], bump: "major" }],
    [
      "a card merged into one of another set",
      { [SECOND]: null, ...redirects({ "tst/en-US/002": "fan/en-US/003" }) },
      { moved: [{ from: "tst/en-US/002", to: "fan/en-US/003" }], bump: "minor" },
    ],
    [
      "a redirect that leads nowhere",
      { [SECOND]: null, ...redirects({ "tst/en-US/002": "fan/en-US/009" }) },
      { removed: ["tst/en-US/002"], bump: "major" },
    ],
    [
      "a card that was moved and edited",
      {
        [SECOND]: null,
        "cards/tst/en-US/002_b.json": numbered(2, { hp: 70 }),
        ...redirects({ "tst/en-US/002": "tst/en-US/002_b" }),
      },
      {
        moved: [{ from: "tst/en-US/002", to: "tst/en-US/002_b" }],
        changed: [{ id: "tst/en-US/002_b", fields: [{ pointer: "/hp", before: 60, after: 70 }] }],
        bump: "minor",
      },
    ],
    [
      "a set's new code",
      { "cards/tst/set.json": { format: "pokemon", code: "PR-T" } },
      { sets: [{ key: "tst", fields: [{ pointer: "/code", before: null, after: "PR-T" }] }], bump: "patch" },
    ],
  ])("tells %s", async (_name, changes, expected) => {
    expect((await change(changes)).report).toEqual({ ...NOTHING, ...expected });
  });

  test("takes a lost redirect for a lost id, unless the card is back", async () => {
    const before = redirects({ "tst/en-US/004": "tst/en-US/002" });
    expect((await change(redirects({}), before)).report).toMatchObject({
      redirects: [{ from: "tst/en-US/004", before: "tst/en-US/002", after: null }],
      bump: "major",
    });
    expect((await change({ ...redirects({}), ...run("tst", 4, 4) }, before)).report).toMatchObject({
      bump: "minor",
    });
  });

  test("takes no facts from a broken set.json", async () => {
    const { report } = await change(
      { "cards/tst/set.json": "{" },
      { "cards/tst/set.json": { format: "pokemon", code: "T" } },
    );
    expect(report).toEqual({ ...NOTHING, unreadable: [expect.objectContaining({ file: "cards/tst/set.json" })] });
  });

  test("has a mended file as one change", async () => {
    expect((await change({ [SECOND]: numbered(2) }, { [SECOND]: "{" })).report.changed).toEqual([
      { id: "tst/en-US/002", fields: [{ pointer: "", before: null, after: numbered(2) }] },
    ]);
  });
});

describe("the summary", () => {
  test("has one line for an edit across foils and languages", async () => {
    expect((await change(mossmites({ hp: 70 }))).summary.changed).toEqual([
      'tst/001 "Mossmite" (001 and 001_ph in en-US and fr-FR): hp 60 → 70',
    ]);
  });

  test("names the very files of an edit that missed one", async () => {
    const { summary } = await change({ ...mossmites({ hp: 70 }), "cards/tst/en-US/001.json": pokemon() });
    expect(summary.changed).toEqual(['tst/001 "Mossmite" (en-US/001_ph, fr-FR/001 and fr-FR/001_ph): hp 60 → 70']);
  });

  test("has one line for an edit across the languages of a Duels card", async () => {
    const flavoured = (text) => ({
      [MOD_CARD]: card({ body: `<FLAVOURTEXT>${texts({ "en-US": text, "jp-JA": text })}</FLAVOURTEXT>` }),
    });
    expect((await change(flavoured("It sits."), flavoured("It sist."))).summary.changed).toEqual([
      'mod/mul/MOSS_TOAD_1 "Moss Toad": FLAVOURTEXT in en-US and ja-JP "It sist." → "It sits."',
    ]);
  });

  test("sums up a whole set that came, moved, or had one edit made throughout", async () => {
    const set = (key) => ({ [`cards/${key}/set.json`]: { format: "pokemon", names: { "en-US": "Ferns" } } });
    const ferns = { ...set("new"), ...run("new", 1, 30) };
    expect((await change(ferns)).summary).toEqual({
      added: ['the set new "Ferns": 30 cards in en-US'],
      legality: [],
      removed: [],
      moved: [],
      changed: [],
    });

    const ids = Object.keys(run("new", 1, 30)).map((path) => path.slice("cards/".length, -".json".length));
    const moves = redirects(Object.fromEntries(ids.map((id) => [id, id.replace("new", "old")])));
    expect(
      (await change({ "cards/new": null, ...set("old"), ...run("old", 1, 30), ...moves }, ferns)).summary,
    ).toMatchObject({
      moved: ['30 cards from new "Ferns" to old'],
      changed: [
        expect.stringMatching(/^old "Ferns", 30 cards in en-US \(001, .* and 23 more\): set_icon "NEW_EN" → "OLD_EN"$/),
      ],
    });
  });

  test("folds ids that differ from card to card, but never corrections", async () => {
    const files = (make) => Object.fromEntries([4, 5, 6, 7].map((at) => [`cards/tst/en-US/00${at}.json`, make(at)]));
    const version = (word) => (at) =>
      imported(`tst_${at}`, numbered(at, { name: `${word} ${at}` }), { longFormID: word + at });
    const { changed } = (await change(files(version("Fern")), files(version("Fren")))).summary;
    expect(changed.filter((line) => line.includes("longFormID"))).toHaveLength(1);
    expect(changed.filter((line) => line.includes(": name "))).toHaveLength(4);
  });

  test("shows the part of a long text that changed, and the entry that a list gained", async () => {
    const saying = (word, ...more) => ({
      [SECOND]: numbered(2, {
        text: [...more, attack({ text: `${"Wait a turn. ".repeat(9)}${word}${" Then rest.".repeat(9)}` })],
      }),
    });
    expect((await change(saying("Hop."), saying("Hip."))).summary.changed).toEqual([
      'tst/en-US/002 "Fern 2": text.0.text in the attack "Nibble" "…Wait a turn. Wait a turn. Hip. Then rest. Then rest. Then…" → "…Wait a turn. Wait a turn. Hop. Then rest. Then rest. Then…"',
    ]);
    expect((await change(saying("Hop.", ABILITY), saying("Hop."))).summary.changed).toEqual([
      `tst/en-US/002 "Fern 2": text added ${JSON.stringify(ABILITY)}`,
    ]);
  });
});

describe("Markdown", () => {
  test("keeps card text inside code spans", async () => {
    const { comparison } = await change({ [SECOND]: numbered(2, { name: "`` @team\n# [x](y) <b>" }) });
    expect(markdownOf(comparison).replace(/(?<!`)(`+) ?(?!`).*?(?<!`)\1(?!`)/g, "_")).toBe(
      "## Changed\n\n- _ _: _ _ → _\n\n",
    );
  });

  test("stays within a limit, and lets no section crowd out another", async () => {
    const renamed = Object.fromEntries(
      Object.entries(run("tst", 4, 40)).map(([path, value]) => [path, { ...value, name: `${value.name}é` }]),
    );
    const text = markdownOf((await change({ ...renamed, [SECOND]: null }, run("tst", 4, 40))).comparison, 1000);
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(1000);
    expect(text).toContain("- `tst/en-US/002`");
    const [, cut] = /- and (\d+) more lines\n\n$/.exec(text);
    expect(text.match(/→/g).length + Number(cut)).toBe(37);
  });
});

describe("against the working tree", () => {
  test("it sees what is staged, untracked or ignored, in a root below the repository's", async () => {
    const space = workspace().commit({ ".gitignore": "005.json", "é data/cards/tst/en-US/002.json": numbered(2) });
    space.write({ "é data/cards/tst/en-US/002.json": numbered(2, { hp: 70 }) });
    space.git("add", ".");
    space.write({ "é data/cards/tst/en-US/005.json": numbered(5), "é data/cards/mod/mul/CRAPAUD_É.xml": card() });
    expect(await diff({ root: space.path("é data"), base: "HEAD" })).toMatchObject({
      added: ["mod/mul/CRAPAUD_É", "tst/en-US/005"],
      changed: [{ id: "tst/en-US/002" }],
    });
  });

  test("it names a broken file, compares the rest, and exits 1", async () => {
    const space = repository();
    space.write({ [SECOND]: '{\n  "name": }', ...mossmites({ hp: 70 }) });
    const { status, stdout } = await space.run(["diff", "HEAD"]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/hp 60 → 70\n[^]*not compared: cards\/tst\/en-US\/002\.json:2:11: /);
  });
});

test("it needs only the files that changed", async () => {
  const space = repository()
    .commit(mossmites({ hp: 70 }))
    .commit(run("tst", 4, 4));
  const blob = space.git("rev-parse", `HEAD:${SECOND}`);
  rmSync(space.path(`.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`));
  expect(await diff({ root: space.root, base: "HEAD~2", head: "HEAD" })).toMatchObject({
    added: ["tst/en-US/004"],
    removed: [],
    changed: { length: 4 },
  });
});

test("a ref that does not exist, or a folder outside git, is a wrong call", async () => {
  const { root } = repository();
  for (const base of ["v9", "--output=x", "HEAD..HEAD", ""])
    await expect(diff({ root, base })).rejects.toThrow(UsageError);
  const outside = await dataset({ "tst/en-US/001": pokemon() }).run(["diff", "HEAD"]);
  expect(outside).toMatchObject({ status: 2, stderr: expect.stringContaining("needs a git repository") });
});
