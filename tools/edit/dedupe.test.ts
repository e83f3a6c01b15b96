import { describe, expect, test } from "vitest";
import { dedupe } from "../index.js";
import { imported, pokemon, REVERSE } from "../testing/cards.js";
import { dataset, pretty } from "../testing/workspace.js";

const NOTHING = { duplicates: [], conflicts: [] };
const card = imported("tst_1");
const reversed = (object) => Object.fromEntries(Object.entries(object).reverse());
const lookAlikes = {
  "tst/en-US/001_ph": imported("tst_1_ph", pokemon({ foil: REVERSE })),
  "tst/en-US/001_ph2": imported("tst_1_ph2", pokemon({ foil: REVERSE })),
};

describe("duplicates", () => {
  test.each([
    ["a copy that sorts first", "tst/en-US/000", card, card],
    ["a copy in another language's folder", "tst/de-DE/001", card, card],
    ["a copy in another set", "abc/en-US/001", card, card],
    ["other key order and empty values", "tst/en-US/001_b", card, reversed({ ...card, tags: [], subtitle: null })],
    ["a hand-typed twin", "tst/en-US/001_typed", card, pokemon()],
    ["a hand-typed twin in another set", "abc/en-US/001", card, pokemon()],
    ["a hand-typed copy", "tst/en-US/001_b", pokemon(), pokemon()],
    ["a hand-typed copy in another set", "abc/en-US/001", pokemon(), pokemon()],
  ])("%s is merged into the right file", async (_name, id, original, copy) => {
    const space = dataset({ "tst/en-US/001": original, [id]: copy });
    const { root } = space;
    const before = space.snapshot();
    const expected = { duplicates: [{ keep: "tst/en-US/001", remove: [id] }], conflicts: [] };
    expect(await dedupe({ root })).toEqual(expected);
    expect(space.snapshot()).toEqual(before);

    expect(await dedupe({ root, write: true })).toEqual(expected);
    expect(space.has(`cards/${id}.json`)).toBe(false);
    expect(space.read("cards/tst/en-US/001.json")).toBe(pretty(original));
    expect(space.json("cards/redirects.json")).toEqual({ [id]: "tst/en-US/001" });
    expect(await space.findings()).toEqual([]);
  });

  test("what only the hand-typed twin knows is kept", async () => {
    const typed = pokemon({ flavor_text: "It hums.", tags: ["SHINY", "ANCIENT"] });
    const upstream = imported("tst_1", pokemon({ copyright: undefined, tags: ["ANCIENT", "SHINY"] }));
    const space = dataset({ "tst/en-US/001": upstream, "tst/en-US/001_typed": { ...typed, ext: { shop: 7 } } });
    await dedupe({ root: space.root, write: true });
    const ext = { ...upstream.ext, shop: 7 };
    expect(space.json("cards/tst/en-US/001.json")).toEqual({ ...typed, ...upstream, ext });
  });

  test("a hand-typed file in the right place takes over a misplaced import", async () => {
    const space = dataset({ "tst/en-US/001": pokemon(), "tst/en-US/download": card });
    await dedupe({ root: space.root, write: true });
    expect(space.snapshot("cards/tst/en-US")).toEqual({ "001.json": pretty(card) });
  });

  test("older redirects follow, so that no chain forms", async () => {
    const space = dataset({ "tst/en-US/001": card, "tst/en-US/001_b": card });
    space.write({ "cards/redirects.json": { "old/en-US/009": "tst/en-US/001_b" } });
    await dedupe({ root: space.root, write: true });
    expect(Object.values(space.json("cards/redirects.json"))).toEqual(["tst/en-US/001", "tst/en-US/001"]);
  });

  test("nothing is removed while the redirects cannot be read", async () => {
    const space = dataset({ "tst/en-US/001": card, "tst/en-US/001_b": card });
    space.write({ "cards/redirects.json": "{" });
    const before = space.snapshot();
    await expect(dedupe({ root: space.root, write: true })).rejects.toThrow("cards/redirects.json:1:2");
    expect(space.snapshot()).toEqual(before);
  });
});

describe("conflicts", () => {
  test.each([
    [
      "same-upstream-id",
      ["hp"],
      { "tst/en-US/001": card, "tst/en-US/001_b": card, "tst/en-US/001_c": { ...card, hp: 70 } },
    ],
    ["same-variant", ["hp"], { "tst/en-US/001": card, "tst/en-US/001_typed": pokemon({ hp: 70 }) }],
    ["same-variant", ["retreat"], { "tst/en-US/001": pokemon(), "tst/en-US/001_b": pokemon({ retreat: 0 }) }],
    [
      "fits-several",
      expect.arrayContaining(["ext.tcgl.cardID"]),
      { ...lookAlikes, "tst/en-US/001_typed": pokemon({ foil: REVERSE }) },
    ],
  ])("%s shows the fields and merges nothing, case %#", async (reason, fields, cards) => {
    const space = dataset(cards);
    const before = space.snapshot();
    const { duplicates, conflicts } = await dedupe({ root: space.root, write: true });
    expect({ duplicates, conflicts }).toMatchObject({ duplicates: [], conflicts: [{ reason, fields }] });
    expect(conflicts[0].ids.toSorted()).toEqual(Object.keys(cards).sort());
    expect(space.snapshot()).toEqual(before);
  });

  test("a look-alike that set.json calls distinct is left alone", async () => {
    const cards = { ...lookAlikes, "tst/en-US/001_stamped": pokemon({ foil: REVERSE }) };
    const { root } = dataset(cards, { tst: { distinct: [{ card: "001_stamped", reason: "It has a stamp." }] } });
    expect(await dedupe({ root })).toEqual(NOTHING);
  });
});

test.each([
  ["look-alikes with different cardIDs", lookAlikes],
  ["foils of one number", { "tst/en-US/001": pokemon(), "tst/en-US/001_ph": pokemon({ foil: REVERSE }) }],
  ["languages of one cardID", { "tst/en-US/001": card, "tst/de-DE/001": { ...card, lang: "de-DE" } }],
  ["an alt card and its look-alike", { "tstalt/en-US/007": imported("tstalt_7"), "tst/en-US/001": pokemon() }],
  ["different cards of one number in two sets", { "tst/en-US/001": card, "abc/en-US/001": pokemon({ hp: 70 }) }],
])("%s are not duplicates", async (_name, cards) => {
  expect(await dedupe({ root: dataset(cards).root })).toEqual(NOTHING);
});

test("a file whose content is in doubt is named, and never removed", async () => {
  const doubtful = pretty(card).replace('"hp": 60', '"hp": 70, "hp": 60');
  const { root } = dataset({ "tst/en-US/001": card, "tst/en-US/001_b": doubtful });
  expect(await dedupe({ root, write: true })).toEqual({ ...NOTHING, unreadable: ["cards/tst/en-US/001_b.json"] });
});

test.each([
  [
    "cards/tst/set.json",
    { format: "pokemon", official: "yes", distinct: [{ card: "001_stamped", reason: "A stamp." }] },
  ],
  ["cards/tst/en-US/001_ph2.json", "{"],
])("a hand-typed card is not merged while %s is broken", async (path, content) => {
  const space = dataset({
    "tst/en-US/001_ph": lookAlikes["tst/en-US/001_ph"],
    "tst/en-US/001_stamped": pokemon({ foil: REVERSE }),
  });
  space.write({ [path]: content });
  expect(await dedupe({ root: space.root, write: true })).toEqual({ ...NOTHING, unreadable: [path] });
  expect(await space.findings()).toMatchObject([{ file: path }]);
});

test.each(["001_a", "001_z"])("twins merge whatever they are named: %s", async (name) => {
  const fuller = pokemon({ flavor_text: "It hums." });
  const space = dataset({ "tst/en-US/001": card, "tst/en-US/001_m": pokemon(), [`tst/en-US/${name}`]: fuller });
  await dedupe({ root: space.root, write: true });
  expect(space.snapshot("cards/tst/en-US")).toEqual({ "001.json": pretty(imported("tst_1", fuller)) });
});
