import { describe, expect, test } from "vitest";
import { findCards, move, showCard, stats } from "../index.js";
import { credit, energy, imported, inLanguage, number, pokemon, REVERSE } from "../testing/cards.js";
import { card, texts } from "../testing/duels.js";
import { mossmites, numbered, run } from "../testing/history.js";
import { dataset, workspace } from "../testing/workspace.js";

const TITLES = { "en-US": "Æther Toad", "jp-JA": "苔（こけ）の蛙（かえる）" };
const cards = () =>
  workspace({
    "cards/tst/set.json": { format: "pokemon", code: "PR-T", aliases: ["OLD"], names: { "en-US": "Test Run" } },
    ...mossmites(),
    "cards/tst/en-US/002.json": numbered(2, { name: "Mossmite ex" }),
    "cards/tst/fr-FR/003.json": numbered(3, { ...inLanguage("fr-FR"), name: "Fougère d’Été" }),
    "cards/tst/en-US/004.json": energy({ collector_number: number(4) }),
    "cards/tst/en-US/005.json": "{ broken",
    "cards/tstalt/en-US/001.json": imported("tstalt_1", numbered(2, { name: "Mossmite ex" })),
    "cards/two/en-US/007.json": pokemon({ set_icon: "TWO_EN", collector_number: number(7) }),
    "cards/two/en-US/001.json": pokemon({
      name: "Old",
      set_icon: "TWO_EN",
      collector_number: { ...number(1), full: "001/SET", denominator: "SET" },
    }),
    "cards/mod/mul/MOSS_TOAD_1.xml": card({ TITLE: `<TITLE>${texts(TITLES)}</TITLE>` }),
  });
const ONES = ["tst/en-US/001", "tst/en-US/001_ph", "tst/fr-FR/001", "tst/fr-FR/001_ph"];

describe("find", () => {
  test.each([
    ["fougere d'ete", ["tst/fr-FR/003"]],
    ["MOSSMITE", ["tst/en-US/001", "tst/en-US/001_ph", "two/en-US/007", "tst/en-US/002", "tstalt/en-US/001"]],
    ["2x Moussite", ONES.slice(2)],
    ["aether", ["mod/mul/MOSS_TOAD_1"]],
    ["苔の蛙", ["mod/mul/MOSS_TOAD_1"]],
    ["MOSS_TOAD_1", ["mod/mul/MOSS_TOAD_1"]],
    ...["PR-T 1", "old 001", "TST EN 001/050", "tst1", "tst/001", "4x Moussite (TST 1)", "Mossmite 001/050"].map(
      (query) => [query, ONES],
    ),
    ["4 Mossmite PR-T 1 PH", [ONES[1], ONES[3]]],
    ["* 3 Basic Water Energy TST 4", ["tst/en-US/004"]],
    ["1 Mossmite-ex TST 2", ["tst/en-US/002", "tstalt/en-US/001"]],
    ["Old 001/SET", ["two/en-US/001"]],
    ["TST 5", ["tst/en-US/005"]],
    ...["9 Water Energy 7", "3 Basic {W} Energy Energy 11", "* 4 Water Energy XYEnergy 9", "Water Energy x4"].map(
      (query) => [query, ["tst/en-US/004"]],
    ),
    ["1 Mossmite ex 2", ["tst/en-US/002", "tstalt/en-US/001"]],
    ["1 Mossmite TWO", ["two/en-US/007"]],
    ["Mossmite two-7", ["two/en-US/007"]],
  ])("takes %s", async (query, ids) => {
    const report = await findCards({ root: cards().root, query });
    expect({ ...report, cards: report.cards.map(({ id }) => id) }).toEqual({ cards: ids, mismatch: false, notes: [] });
  });

  test.each([
    ["4 Mossmite ex TST 1", 4, /disagree: TST 1 is "Mossmite", not "Mossmite ex". "Mossmite ex" is PR-T 2/],
    ["2 Mossmite TST 3", 1, /"Mossmite" could not be checked: TST 3 is here only in fr-FR, as "Fougère d’Été"/],
    ["Summer Fern TST 3", 1, /could not be checked/],
    ["TST 001/060", 4, /total does not match: TST 001 is not printed with ".060"/],
    ["TST 1 MPH", 4, /no variant "mph"/],
    ["4 Moussite TST 40", 2, /no TST 40. These cards have the name/],
    ["4 Old PR-BLW BW100", 1, /No set has the code PR-BLW. These cards have the name/],
    ["4 O PR-BLW BW100", 0, /^No set has the code PR-BLW.$/],
    ["2 Mossmite Nest 7", 0, /No card is called "Mossmite Nest 7"/],
    ["XYZ 1", 0, /No set has the code XYZ/],
    ["Moussitte", 0, /Did you mean "Moussite"/],
  ])("says what is wrong with %s", async (query, length, note) => {
    const report = await findCards({ root: cards().root, query });
    expect(report).toMatchObject({
      cards: { length },
      notes: [expect.stringMatching(note)],
      mismatch: query.includes(" ex "),
    });
  });

  test("prints ids and files, and fails if it finds nothing", async () => {
    const space = cards();
    const stdout = expect.stringMatching(
      /^Moussite {2}PR-T 1 {2}Test Run\n {2}tst.fr-FR.001_ph {2}cards.tst.fr-FR.001_ph.json/,
    );
    expect(await space.run(["find", "4", "Mossmite", "TST", "1", "PH", "--lang", "fr"])).toMatchObject({
      status: 0,
      stdout,
    });
    expect((await space.run(["find", "nothing"])).status).toBe(1);
  });
});

describe("show", () => {
  test("prints a card with its foils, languages and reprints, under an id that it once had", async () => {
    const space = cards();
    await move({ root: space.root, from: "tst/001", to: "tst/009" });
    const { stdout } = await space.run(["show", "tst/en-US/001_ph"]);
    expect(stdout).toMatch(/^Mossmite {2}PR-T 9[^]*hp +60\n[^]*text.0.damage +20\n +weakness +FIRE ×2\n/);
    expect(stdout).toMatch(
      /Foils\n.*009 +no foil +Normal\n.*009_ph +FLAT_SILVER REVERSE +Reverse holo\n\nLanguages\n.*\n.*Moussite\n\nReprints\n +two.en-US.007/,
    );
  });

  test.each([
    [{ id: "tst/001" }, "Mossmite"],
    [{ id: "TST 1", lang: "fr" }, "Moussite"],
    [{ id: "mod/MOSS_TOAD_1" }, TITLES["en-US"]],
    [{ id: "mod/MOSS_TOAD_1", lang: "ja-JP" }, TITLES["jp-JA"]],
  ])("chooses by %j", async (options, text) => {
    expect((await showCard({ root: cards().root, ...options })).details[0].text).toBe(text);
  });

  test.each([
    ["Mossmite", /Several cards match/],
    ["tst/de-DE/001", /only in en-US and fr-FR/],
    ["tst/en-US/005", /005.json:1:9: The file ends/],
  ])("refuses %s", async (id, message) => {
    await expect(showCard({ root: cards().root, id })).rejects.toThrow(message);
  });
});

describe("stats", () => {
  test("gives the gaps, the missing variants and the missing fields of each language", async () => {
    const credited = { artists: credit("Cardstock"), flavor_text: "It hums." };
    const foils = Object.entries(run("tst", 2, 11, { ...credited, foil: REVERSE })).map(([path, it]) => [
      path.replace(".json", "_ph.json"),
      it,
    ]);
    const space = workspace({
      ...run("tst", 1, 11, credited),
      ...run("tst", 52, 52, { ...credited, rarity: undefined }),
      ...Object.fromEntries(foils),
      "cards/tst/fr-FR/002.json": numbered(2, inLanguage("fr-FR")),
    });
    expect((await stats({ root: space.root, sets: ["TST"] })).sets[0].languages).toEqual([
      {
        lang: "en-US",
        variants: 22,
        printings: 12,
        gaps: { ranges: ["12-51"], count: 40 },
        missingVariants: ["001_ph"],
        missingFields: { rarity: ["052"] },
      },
      {
        lang: "fr-FR",
        variants: 1,
        printings: 1,
        gaps: { ranges: ["1", "3-52"], count: 51 },
        missingVariants: ["002_ph"],
        missingFields: { artists: ["002"], flavor_text: ["002"] },
      },
    ]);
    expect((await space.run(["stats", "tst", "--lang", "fr"])).stdout).toMatch(
      /fr-FR +1 +1 +51 \(1, 3-52\) +1 [^]*missing variants +002_ph/,
    );
  });

  test("asks for no field that the set's era lacks", async () => {
    const space = dataset({ "tst/en-US/001": pokemon({ regulation_mark: undefined }) }, { tst: { era: "ex" } });
    const [{ languages }] = (await stats({ root: space.root })).sets;
    expect(Object.keys(languages[0].missingFields)).toEqual(["artists"]);
  });

  test("names the reverse holos that a whole rarity lacks, where the Commons have theirs", async () => {
    const foils = Object.entries(run("tst", 1, 10, { foil: REVERSE })).map(([path, it]) => [
      path.replace(".json", "_ph.json"),
      it,
    ]);
    const space = workspace({
      ...run("tst", 1, 10),
      ...run("tst", 11, 12, { rarity: { designation: "RARE", icon: "SOLID_STAR" } }),
      ...run("tst", 13, 13, { rarity: { designation: "DOUBLE_RARE", icon: "TWO_BLACK_STARS" } }),
    });
    const missing = async () => (await stats({ root: space.root })).sets[0].languages[0].missingVariants;
    expect(await missing()).toEqual([]);
    space.write(Object.fromEntries(foils));
    expect(await missing()).toEqual(["011_ph", "012_ph"]);
  });

  test("counts a Duels set by the languages in its files", async () => {
    const space = cards();
    const flavour = `<FLAVOURTEXT>${texts({ "en-US": "It hums." })}</FLAVOURTEXT>`;
    space.write({
      "cards/mod/mul/B.xml": card({ name: "B" }),
      "cards/mod/mul/C.xml": card({ name: "C", TITLE: `<TITLE>${texts(TITLES)}</TITLE>`, body: flavour }),
    });
    expect((await stats({ root: space.root, sets: ["mod"] })).sets[0].languages).toMatchObject([
      { lang: "en-US", variants: 3, missingVariants: [] },
      { lang: "ja-JP", variants: 2, missingVariants: ["B"], missingFields: { FLAVOURTEXT: ["C"] } },
    ]);
  });
});
