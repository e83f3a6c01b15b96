import { describe, expect, test } from "vitest";
import { editCard, newCard } from "../index.js";
import { REVERSE } from "../testing/cards.js";
import { older } from "../testing/community.js";
import { dataset, workspace } from "../testing/workspace.js";

const HOLO = { type: "STARLIGHT", mask: "HOLO" };
const FOURTH = "old/en-US/004";
const oldSet = (more = {}, info = {}) =>
  dataset({ [FOURTH]: older(4, { foil: HOLO }), ...more }, { old: { era: "base", ...info } });

test("a 1st Edition is typed with new and edit alone, from an empty folder", async () => {
  const space = workspace();
  const id = "base1/en-US/004_1st-edition";
  const { todo } = await newCard({ root: space.root, id, era: "base" });
  const fields = todo.map(({ field }) => field);
  expect([fields.includes("level"), fields.includes("regulation_mark")]).toEqual([true, false]);
  const edits = [
    ...["name=Vellumoth", "level=52", "stage=STAGE2", "evolves_from=Foliocoon", "hp=100", "types=PSYCHIC", "retreat=2"],
    ...["weakness.types=PSYCHIC", "weakness.operator=x", "weakness.amount=2", "foil.type=STARLIGHT", "foil.mask=HOLO"],
    ...["text.0.kind=POKEMON_POWER", "text.0.name=Palimpsest", "text.0.text=Turn a card face down."],
    ...["text.1.kind=ATTACK", "text.1.name=Ink Dust", "text.1.cost=PSYCHIC", "text.1.damage.amount=30"],
    ...[
      "rarity.designation=RARE_HOLO",
      "rarity.icon=SOLID_STAR",
      "copyright.text=©1999 Cardstock",
      "copyright.year=1999",
    ],
  ];
  await editCard({ root: space.root, id, edits });
  expect(space.json(`cards/${id}.json`)).toMatchObject({ stamps: ["1ST_EDITION"], collector_number: { full: "4" } });
  expect(await space.findings()).toEqual([]);
});

describe("new", () => {
  test.each([
    ["004_1st-edition", { stamps: ["1ST_EDITION"], foil: HOLO }],
    ["004_1st-edition-shadowless", { stamps: ["1ST_EDITION"], print_run: "SHADOWLESS", foil: HOLO }],
    ["004_pre-release-staff", { stamps: ["PRE_RELEASE", "STAFF"], foil: HOLO }],
    ["004_moss-fair", { stamps: ["MOSS_FAIR"], foil: HOLO }],
    ["004_jumbo", { size: "JUMBO", foil: HOLO }],
    ["004_reverse-set-logo", { stamps: ["SET_LOGO"], foil: { type: "UNKNOWN", mask: "REVERSE" } }],
  ])("reads the label of %s", async (name, changes) => {
    const space = oldSet({}, { declared: { stamps: ["MOSS_FAIR"] } });
    const { file, notes } = await newCard({ root: space.root, id: `old/en-US/${name}`, from: FOURTH });
    expect(space.json(file)).toEqual(older(4, changes));
    expect([notes, await space.findings()]).toEqual([[], []]);
  });

  test("leaves the model's stamps and print run behind", async () => {
    const model = older(5, { name: "Fern", stamps: ["STAFF"], print_run: "METAL" });
    const space = oldSet({ "old/en-US/005_staff-metal": model, "old/en-US/004_ph": older(4, { foil: REVERSE }) });
    const { file } = await newCard({ root: space.root, id: "old/en-US/005_ph", from: "old/005" });
    expect(space.json(file)).toEqual(older(5, { name: "Fern", foil: REVERSE }));
  });

  test.each([
    ["H1", "H1", 1],
    ["113a", "113a", 113],
    ["A", "A", 0],
    ["TWO", "TWO", 2],
    ["?", "?", 0],
    ["exclamation", "!", 0],
  ])("takes the number %s", async (typed, numerator, numeric) => {
    const space = oldSet();
    const { file } = await newCard({ root: space.root, id: `old/en-US/${typed}`, from: FOURTH });
    expect(space.json(file).collector_number).toMatchObject({ numerator, numeric });
    expect((await space.findings()).filter(({ severity }) => severity === "error")).toEqual([]);
  });

  test("gives a new set the era of its model, and changes that of no other", async () => {
    const { root, json } = oldSet();
    await newCard({ root, id: "promo/en-US/001", from: FOURTH });
    expect(json("cards/promo/set.json")).toEqual({ format: "pokemon", era: "base" });
    await expect(newCard({ root, id: "old/en-US/009", era: "neo" })).rejects.toThrow("cardstock edit old era=neo");
    await expect(newCard({ root, id: "other/en-US/009", era: "nineties" })).rejects.toThrow(/nineties/);
  });
});

describe("edit", () => {
  test("sets the facts of a set", async () => {
    const space = oldSet();
    const { status, stdout } = await space.run([
      "edit",
      "old",
      "era=neo",
      "names.en-US=Old Set",
      "aliases=A,B",
      "official=true",
    ]);
    expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining("cards/old/set.json") });
    const facts = { era: "neo", names: { "en-US": "Old Set" }, aliases: ["A", "B"], official: true };
    expect(space.json("cards/old/set.json")).toEqual({ format: "pokemon", ...facts });
  });

  test.each([
    ["era=bass", /Nothing was changed. In cards.old.set.json: .*"base"/],
    ["hp=70", /old is a set, and has no "hp"/],
    ["releaseDate=1999", /releaseDate/],
  ])("refuses %s for a set", async (edit, message) => {
    const space = oldSet();
    const before = space.snapshot("cards");
    await expect(editCard({ root: space.root, id: "old", edits: [edit] })).rejects.toThrow(message);
    expect(space.snapshot("cards")).toEqual(before);
  });

  test("declares a new stamp on request, and by itself once another set has it", async () => {
    const space = oldSet({ "two/en-US/007": older(7, { set_icon: "TWO_EN" }) });
    const stamp = (id, options) => editCard({ root: space.root, id, edits: ["stamps=moss-fair"], ...options });
    await expect(stamp(FOURTH)).rejects.toThrow("--declare");
    expect((await stamp(FOURTH, { declare: true })).changed.map(({ id }) => id)).toEqual([FOURTH, "old"]);
    await stamp("two/en-US/007");
    for (const key of ["old", "two"]) {
      expect(space.json(`cards/${key}/set.json`).declared).toEqual({ stamps: ["MOSS_FAIR"] });
    }
    expect(await space.findings()).toEqual([]);
  });
});
