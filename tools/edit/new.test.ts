import { expect, test } from "vitest";
import { editCard, move, newCard } from "../index.js";
import { imported, inLanguage, number, pokemon, REVERSE } from "../testing/cards.js";
import { repository } from "../testing/history.js";
import { dataset } from "../testing/workspace.js";

const COSMOS = { type: "COSMOS", mask: "REVERSE" };
const cards = () =>
  dataset({
    "tst/en-US/001": imported("tst_1"),
    "tst/en-US/002_ph": pokemon({ name: "Fern", foil: COSMOS, collector_number: number(2) }),
  });

test.each([
  ["a translation", "tst/de-DE/001", inLanguage("de-DE"), ["name", "text.0.name"]],
  ["a foil like its set's", "tst/en-US/1_ph", { foil: COSMOS }, ["foil"]],
  [
    "a promo",
    "promo/en-US/007_ph",
    { set_icon: "PROMO_EN", foil: REVERSE, collector_number: { full: "007", numerator: "007", numeric: 7 } },
    ["regulation_mark", "set_icon", "collector_number", "rarity", "copyright", "foil"],
  ],
])("starts %s from a card, without its ext and images", async (_name, id, changes, todo) => {
  const space = cards();
  const report = await newCard({ root: space.root, id, from: "tst/001" });
  expect(space.json(report.file)).toEqual(pokemon(changes));
  expect(report.todo.map(({ field }) => field)).toEqual(todo);
  expect(await space.findings()).toEqual([]);
});

test("says when no field tells the new variant from another", async () => {
  const { notes } = await newCard({ root: cards().root, id: "tst/en-US/001_stamped", from: "tst/001" });
  expect(notes).toEqual([expect.stringContaining("--distinct")]);
});

test("a new set is official if that is said, and otherwise the report asks", async () => {
  const space = cards();
  const start = (id, ...flags) => space.run(["new", id, "--from", "tst/001", ...flags]);
  expect((await start("one/en-US/001")).stdout).toContain("Is it official?");
  expect((await start("two/en-US/001", "--official")).stdout).not.toContain("Is it official?");
  expect(["one", "two"].map((key) => space.json(`cards/${key}/set.json`).official)).toEqual([undefined, true]);
  const again = newCard({ root: space.root, id: "two/en-US/002", official: false });
  await expect(again).rejects.toThrow("cardstock edit two official=false");
});

const ANY_CARD = ["name=Ruler", "copyright.text=©2026 The Cardstock project", "copyright.year=2026"];
const ANY_DUELS = ["CARDNAME=OWL", "TITLE.en-US=Owl", "MULTIVERSEID=9", "ARTID=9", "ARTIST=Cardstock", "RARITY=C"];

test.each([
  [
    "tst/en-US/009",
    undefined,
    [
      ...ANY_CARD,
      "stage=BASIC",
      "hp=60",
      "types=FIRE",
      "retreat=0",
      "text.0.name=Nap",
      "text.0.cost=FIRE",
      "text.0.damage.amount=10",
    ],
  ],
  ["tst/en-US/009", "trainer", [...ANY_CARD, "subtype=STADIUM", "text.0.text=Tidy up."]],
  ["tst/en-US/009", "energy", [...ANY_CARD, "name=Basic {W} Energy", "subtype=BASIC", "types=WATER"]],
  ["mod/mul/OWL_9", undefined, [...ANY_DUELS, "SUB_TYPE=Bird", "POWER=1", "TOUGHNESS=1"]],
  [
    "fresh/mul/OWL_9",
    "spell",
    [...ANY_DUELS, "EXPANSION=TST", "SPELL_ABILITY.en-US=Hoot.", "SPELL_ABILITY.RESOLUTION_TIME_ACTION=return"],
  ],
])("a blank %s (%s) has errors until what it lists is filled in", async (id, template, edits) => {
  const space = repository();
  const errors = async () => (await space.findings()).filter(({ severity }) => severity === "error");
  const { todo } = await newCard({ root: space.root, id, template });
  expect(await errors()).not.toEqual([]);
  for (const edit of edits) {
    expect(todo.map(({ field }) => field.split(".")[0])).toContain(edit.split(/[.=]/)[0]);
    await editCard({ root: space.root, id, edits: [edit] });
  }
  expect(await errors()).toEqual([]);
});

test("a copy of a Duels card takes its new name", async () => {
  const space = repository();
  const { file } = await newCard({ root: space.root, id: "mod/mul/MOSS_TOAD_2", from: "mod/MOSS_TOAD_1" });
  expect(space.read(file)).toBe(space.read("cards/mod/mul/MOSS_TOAD_1.xml").replace("MOSS_TOAD_1", "MOSS_TOAD_2"));
});

test.each([
  [{ id: "tst/en-US/001_PH" }, /exists already/],
  [{ id: "tst/en-US/002" }, /was the id of tst.en-US.008/],
  [{ id: "tst/english/009" }, /no language folder/],
  [{ id: "../en-US/009" }, /cannot be a set key/],
  [{ id: "tst/en-US/a b" }, /cannot name/],
  [{ id: "tst/009" }, /not a variant id/],
  [{ id: "tst/en-US/009", template: "spell" }, /pokemon, trainer or energy/],
  [{ id: "mod/mul/OWL", from: "tst/001" }, /holds duels cards/],
])("refuses %j", async (options, message) => {
  const space = repository();
  await move({ root: space.root, from: "tst/002", to: "tst/008" });
  const before = space.snapshot("cards");
  await expect(newCard({ root: space.root, ...options })).rejects.toThrow(message);
  expect(space.snapshot("cards")).toEqual(before);
});

test.each([
  ["001_stamped", /foil was dropped.* foil.type=COSMOS foil.mask=HOLO/],
  ["001_ph", /foil was replaced by a guess/],
])("says what became of its model's foil in %s", async (name, hint) => {
  const space = dataset({ "tst/en-US/001": pokemon({ foil: { type: "COSMOS", mask: "HOLO" } }) });
  const { todo } = await newCard({ root: space.root, id: `tst/en-US/${name}`, from: "tst/001" });
  expect(todo).toEqual([{ field: "foil", hint: expect.stringMatching(hint) }]);
});
