import { expect, test } from "vitest";
import { diff, move } from "../index.js";
import { imported, inLanguage, number, pokemon } from "../testing/cards.js";
import { card, withAbility } from "../testing/duels.js";
import { repository } from "../testing/history.js";
import { dataset } from "../testing/workspace.js";

test.each([
  ["tst/en-US/009", imported("tst_9", pokemon({ collector_number: number(9) }))],
  ["tst/en-US/001_holo", imported("tst_1_holo")],
  ["tst/it-IT/001", imported("tst_1", pokemon(inLanguage("it-IT")))],
  ["my_set/en-US/001", imported("my_set_1", pokemon(), { key: "my_set" })],
])("rewrites the ids in a card for %s", async (to, expected) => {
  const space = dataset({ "tst/en-US/001": imported("tst_1") });
  await move({ root: space.root, from: "tst/en-US/001", to });
  expect(space.json(`cards/${to}.json`)).toEqual({ ...expected, images: imported("tst_1").images });
  expect(space.json("cards/redirects.json")).toEqual({ "tst/en-US/001": to });
  expect(await space.findings()).toEqual([]);
});

test.each([
  ["tst/001", "tst/9", 4],
  ["tst/001", "other", 4],
  ["tst", "other", 5],
  ["mod", "other", 1],
  ["mod/MOSS_TOAD_1", "mod/moss_toad_1", 1],
])("moves %s to %s with what set.json accepts of it, and back", async (from, to, moved) => {
  const accepted = ["001", "tst/en-US/001_ph", "fr-FR/001_ph"].map((name) => ({
    card: name,
    rule: "missing-weakness",
    field: "weakness",
    value: null,
    reason: "A misprint.",
  }));
  const space = repository();
  const files = Object.keys(space.snapshot("cards/tst")).filter((name) => name.includes("/001"));
  for (const name of files)
    space.write({ [`cards/tst/${name}`]: { ...space.json(`cards/tst/${name}`), weakness: undefined } });
  space.commit({ "cards/tst/set.json": { format: "pokemon", accepted } });

  await move({ root: space.root, from, to });
  expect(await space.findings()).toEqual([]);
  expect(await diff({ root: space.root, base: "HEAD" })).toMatchObject({
    moved: { length: moved },
    removed: [],
    added: [],
  });
  await move({ root: space.root, from: to === "other" && from.includes("/") ? "other/001" : to, to: from });
  expect(await space.findings()).toEqual([]);
  expect(await diff({ root: space.root, base: "HEAD" })).toMatchObject({
    moved: [],
    changed: [],
    removed: [],
    added: [],
  });
});

test("renames a token in the cards that make it", async () => {
  const maker = (token) =>
    withAbility("SPELL", `<RESOLUTION_TIME_ACTION>Make("${token}")</RESOLUTION_TIME_ACTION>`, ({ body }) =>
      card({ name: "MAKER", body: `${body}\n  <TOKEN_REGISTRATION reservation="1" type="${token}" />` }),
    );
  const space = repository().commit({ "cards/mod/mul/MAKER.xml": maker("MOSS_TOAD_1") });
  const { retargeted } = await move({ root: space.root, from: "mod/MOSS_TOAD_1", to: "mod/TOAD_2" });
  expect(retargeted.map(space.read)).toEqual([maker("TOAD_2")]);
});

test.each(["tst", "tst/001"])("finishes a move of %s that was cut short before it removed anything", async (from) => {
  const space = repository();
  await move({ root: space.root, from, to: "other" });
  const whole = space.snapshot("cards");
  space.git("restore", "cards/tst");
  await move({ root: space.root, from, to: "other" });
  expect(space.snapshot("cards")).toEqual(whole);
});

test.each([
  ["tst/008", "tst/001", /exists already/],
  ["tst/001", "tst/002", /was the id of/],
  ["tst/002", "tst/003", /has moved to tst.008/],
  ["tst/008", "tst/label", /starts with its printed number/],
  ["tst/001", "tst/en-US/005", /not a printing id/],
  ["tst/008", "mod", /holds duels cards/],
  ["tst", "fan", /exists already/],
  ["tst", "../out", /cannot be a set key/],
  ["none", "other", /no set "none"/],
])("refuses %s to %s", async (from, to, message) => {
  const space = repository();
  await move({ root: space.root, from: "tst/002", to: "tst/008" });
  const before = space.snapshot("cards");
  await expect(move({ root: space.root, from, to })).rejects.toThrow(message);
  expect(space.snapshot("cards")).toEqual(before);
});
