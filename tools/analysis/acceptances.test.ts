import { expect, test } from "vitest";
import { accept, bundle, fix } from "../index.js";
import { ABILITY, attack, credit, evolved, imported, inLanguage, number, pokemon, REVERSE } from "../testing/cards.js";
import { printingOf } from "../testing/rules.js";
import { dataset, workspace } from "../testing/workspace.js";

const reason = "It is printed so.";
const misprint = { card: "en-US/001", rule: "tens", field: "hp", value: 65, reason };
const rulesFor = async (cards, info) => (await dataset(cards, { tst: info }).findings()).map(({ rule }) => rule);

test("a finding gives the entry that accepts it, and the card is then bundled as printed", async () => {
  const space = dataset(
    printingOf({ "en-US/001": { weakness: undefined }, "it-IT/001": { weakness: undefined, hp: 70 } }),
  );
  const accepted = (await space.findings()).map(({ accept }) => ({ ...accept, reason }));
  expect(accepted).toContainEqual({ card: "it-IT/001", rule: "languages-agree", field: "hp", value: 70, reason });
  space.write({ "cards/tst/set.json": { format: "pokemon", accepted } });
  expect((await bundle({ root: space.root, only: ["json"] })).findings).toEqual([]);
  expect(space.json("dist/tst.it-IT.json")[0].hp).toBe(70);
});

test.each(["en-US/001", "tst/en-US/001", "001"])("an entry can name its card as %s", async (card) => {
  expect(await rulesFor({ "tst/en-US/001": pokemon({ hp: 65 }) }, { accepted: [{ ...misprint, card }] })).toEqual([]);
});

test("an entry hides no other file, field or rule", async () => {
  const text = [{ ...pokemon().text[0], damage: { amount: 65 } }];
  const info = { accepted: [misprint] };
  expect(await rulesFor(printingOf({ "en-US/001": { hp: 65 }, "en-US/001_ph": { hp: 65 } }), info)).toEqual(["tens"]);
  expect(await rulesFor(printingOf({ "en-US/001": { hp: 65, text } }), info)).toEqual(["tens"]);
  const translated = printingOf({ "en-US/001": { hp: 65 }, "it-IT/001": {}, "de-DE/001": {} });
  expect(await rulesFor(translated, info)).toEqual(["languages-agree"]);
});

test("an entry settles which side has the misprint, even against a majority", async () => {
  const cards = printingOf({ "en-US/001": { hp: 70 }, "de-DE/001": { hp: 70 }, "it-IT/001": {} });
  const accepted = ["en-US/001", "de-DE/001"].map((card) => ({
    ...misprint,
    card,
    rule: "languages-agree",
    value: 70,
  }));
  expect(await rulesFor(cards, { accepted })).toEqual([]);
});

test("an entry needs a reason", async () => {
  const space = dataset({ "tst/en-US/001": pokemon() }, { tst: { accepted: [{ ...misprint, reason: " " }] } });
  expect(await space.findings()).toMatchObject([{ rule: "schema", file: "cards/tst/set.json", line: 9 }]);
});

test("a card that breaks the schema cannot be accepted, since no consumer could read it", async () => {
  const accepted = [{ ...misprint, rule: "schema", value: "many" }];
  expect(await rulesFor({ "tst/en-US/001": pokemon({ hp: "many" }) }, { accepted })).toEqual([
    "schema",
    "unused-acceptance",
  ]);
});

test("accept marks a look-alike as distinct, and declares a new value", async () => {
  const space = dataset({
    "tst/en-US/001": pokemon(),
    "tst/en-US/001_thick": pokemon(),
    "tst/en-US/001_fair": pokemon({ stamps: ["MOSS_FAIR"] }),
  });
  const run = (name, options) => accept({ root: space.root, id: `tst/en-US/${name}`, ...options });
  await expect(run("001_thick", { distinct: true })).rejects.toThrow("reason");
  await expect(run("001_thick", { declare: true })).rejects.toThrow("no new value");
  await fix({ root: space.root });
  expect(await space.findings()).toHaveLength(2);
  await run("001_thick", { distinct: true, reason: "Thicker card." });
  expect((await run("001_fair", { declare: true })).declared).toEqual([{ field: "stamps", value: "MOSS_FAIR" }]);
  expect(await space.findings()).toEqual([]);
});

test("fix leaves an accepted text as it is", async () => {
  const accepted = [{ ...misprint, rule: "spacing", field: "name", value: "Moss  mite" }];
  const space = dataset({ "tst/en-US/001": pokemon({ name: "Moss  mite" }) }, { tst: { accepted } });
  expect(await fix({ root: space.root })).toMatchObject({ fixed: [], summary: { errors: 0, warnings: 0 } });
});

test("a distinct card is not held to the other foils of its number", async () => {
  const cards = {
    "tst/en-US/001": pokemon(),
    "tst/en-US/001_toy": pokemon({ name: "Mosstoy", hp: 30, foil: REVERSE }),
  };
  expect(await rulesFor(cards, {})).toContain("foils-agree");
  expect(await rulesFor(cards, { distinct: [{ card: "001_toy", reason }] })).toEqual([]);
});

test.each(["en-US", "it-IT"])("without a majority, the file edited since its import is blamed: %s", async (lang) => {
  const space = workspace();
  await space.import(["en-US", "it-IT"].map((it) => imported("tst_1", pokemon(inLanguage(it)))));
  const file = `cards/tst/${lang}/001.json`;
  space.write({ [file]: { ...space.json(file), hp: 70 } });
  const other = file.replace(lang, lang === "en-US" ? "it-IT" : "en-US");
  expect(await space.findings()).toMatchObject([
    { severity: "error", file, line: 24, related: [{ file: other, line: 24 }] },
  ]);
});

test("import keeps the entries", async () => {
  const space = workspace({ "cards/tst/set.json": { format: "pokemon", accepted: [misprint] } });
  await space.import([imported("tst_1", pokemon({ hp: 65 }))]);
  expect(space.json("cards/tst/set.json")).toMatchObject({ official: true, accepted: [misprint] });
});

test("an accepted misprint is not reported again as differing from its reprints", async () => {
  const cards = { ...printingOf({ "en-US/001": { hp: 65 } }), "two/en-US/001": pokemon({ set_icon: "TWO_EN" }) };
  expect(await rulesFor(cards, { accepted: [misprint] })).toEqual([]);
});

test("an accepted extra Ability does not hide a wrong attack", async () => {
  const text = [ABILITY, attack({ cost: ["FIRE"] })];
  const accepted = [
    { card: "it-IT/001", rule: "languages-agree", field: "text", value: ["ABILITY", "ATTACK"], reason },
  ];
  const space = dataset(printingOf({ "en-US/001": {}, "it-IT/001": { text } }), { tst: { accepted } });
  expect(await space.findings()).toMatchObject([{ accept: { field: "text.1.cost" } }]);
});

test("fix leaves a set's cards alone while its entries cannot be read", async () => {
  const space = dataset({ "tst/en-US/001": pokemon({ name: "Moss  mite" }) }, { tst: { accepted: [{}] } });
  expect(await fix({ root: space.root, paths: ["cards/tst/en-US"] })).toMatchObject({
    fixed: [],
    skipped: [{ file: "cards/tst/set.json", message: expect.stringContaining("left alone") }],
  });
});

test("fix leaves the parts of an accepted value as they are", async () => {
  const artists = credit("Card  stock");
  const accepted = [{ ...misprint, rule: "foil-details", field: "artists", value: artists }];
  const cards = printingOf({ "en-US/001": { artists }, "en-US/001_ph": { artists: credit("Sample Desk") } });
  expect((await fix({ root: dataset(cards, { tst: { accepted } }).root })).fixed).toEqual([]);
});

test("a card that is given its evolution's name is blamed, and not that evolution", async () => {
  const space = workspace();
  await space.import([imported("tst_1"), imported("tst_2", evolved({ collector_number: number(2), hp: 90 }))]);
  const file = "cards/tst/en-US/001.json";
  space.write({ [file]: { ...space.json(file), name: "Mossmoth" } });
  expect(new Set((await space.findings()).map((finding) => finding.file))).toEqual(new Set([file]));
});
