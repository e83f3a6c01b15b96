import fc from "fast-check";
import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { editCard, importCards, move, settle } from "../index.js";
import { ABILITY, attack, credit, imported, inLanguage, number, pokemon, REVERSE } from "../testing/cards.js";
import { card as duelsCard } from "../testing/duels.js";
import { dataset, workspace } from "../testing/workspace.js";

const ID = "tst/en-US/001";
const FILE = `cards/${ID}.json`;
const [NIBBLE, SNORE] = [attack(), attack({ name: "Snore", damage: { amount: 40 } })];
const plain = (changes = {}) => imported("tst_1", pokemon({ text: [NIBBLE, SNORE], ...changes }));
const foil = (changes = {}) => imported("tst_1_ph", pokemon({ text: [NIBBLE, SNORE], foil: REVERSE, ...changes }));
const other = (changes = {}) => imported("tst_2", pokemon({ name: "Fern", collector_number: number(2), ...changes }));
const QUIET = { added: [], updated: [], conflicts: [] };

/** The card was imported and then edited as in a browser, and now upstream sends it again. */
async function reimported(ours, theirs) {
  const space = workspace();
  await space.import([plain()]);
  space.write({ [FILE]: plain(ours) });
  const report = await space.import([plain(theirs)]);
  return { space, report, disputed: report.conflicts.flatMap(({ fields }) => fields.map(({ field }) => field)) };
}

describe("a corrected card", () => {
  const harder = attack({ damage: { amount: 30 } });
  const renamed = { ...SNORE, name: "Snooze" };

  test.each([
    ["other fields", { hp: 70 }, { retreat: 2 }, { hp: 70, retreat: 2 }],
    ["the same value", { hp: 70 }, { hp: 70 }, { hp: 70 }],
    [
      "a removal and an addition",
      { weakness: undefined },
      { tags: ["SHINY"] },
      { weakness: undefined, tags: ["SHINY"] },
    ],
    [
      "an addition and a removal",
      { flavor_text: "It hums." },
      { weakness: undefined },
      { flavor_text: "It hums.", weakness: undefined },
    ],
    ["two attacks", { text: [harder, SNORE] }, { text: [NIBBLE, renamed] }, { text: [harder, renamed] }],
    [
      "a new Ability upstream",
      { hp: 70 },
      { text: [ABILITY, NIBBLE, SNORE] },
      { hp: 70, text: [ABILITY, NIBBLE, SNORE] },
    ],
  ])("merges %s", async (_name, ours, theirs, merged) => {
    const { space, report } = await reimported(ours, theirs);
    expect(report.conflicts).toEqual([]);
    expect(space.json(FILE)).toEqual(plain(merged));
    expect(await space.import([plain(theirs)])).toMatchObject({ ...QUIET, unchanged: 1 });
  });

  test.each([
    ["one field", { hp: 70 }, { hp: 80 }, "hp"],
    ["an entry that came", { text: [harder, SNORE] }, { text: [ABILITY, NIBBLE, SNORE] }, "text"],
    ["an entry that we removed", { text: [SNORE] }, { text: [harder, SNORE] }, "text"],
    ["an entry of another kind", { text: [NIBBLE, renamed] }, { text: [ABILITY, SNORE] }, "text"],
    ["attacks that traded places", { text: [{ ...NIBBLE, cost: ["FIRE"] }, SNORE] }, { text: [SNORE, NIBBLE] }, "text"],
    [
      "attacks that traded places and spellings",
      { text: [{ ...NIBBLE, cost: ["FIRE"] }, SNORE] },
      { text: [renamed, { ...NIBBLE, name: "nibble" }] },
      "text",
    ],
    [
      "an attack that was replaced",
      { text: [harder, SNORE] },
      { text: [attack({ name: "Dig", text: "Dig.", cost: ["FIRE"] }), SNORE] },
      "text",
    ],
    [
      "a group that upstream removed",
      { text: [attack({ damage: { amount: 20, suffix: "+" } }), SNORE] },
      { text: [attack({ damage: undefined }), SNORE] },
      "text.0.damage",
    ],
  ])("keeps ours, and takes the rest, where both changed %s", async (_name, ours, theirs, field) => {
    const { space, disputed } = await reimported(ours, { ...theirs, retreat: 3 });
    expect(disputed).toEqual([field]);
    expect(space.json(FILE)).toEqual(plain({ ...ours, retreat: 3 }));
    await settle({ root: space.root, ids: [ID], side: "theirs" });
    expect(space.json(FILE)).toEqual(plain({ ...theirs, retreat: 3 }));
  });

  test("never loses a correction that upstream has agreed with for a while, nor misses a change", async () => {
    const values = fc.record({ hp: fc.constantFrom(60, 70, 80), retreat: fc.constantFrom(1, 2, 3) });
    const property = fc.asyncProperty(
      values,
      fc.array(values, { minLength: 1, maxLength: 3 }),
      async (ours, versions) => {
        const { space } = await reimported(ours, {});
        for (const version of versions) await space.import([plain(version)]);
        for (const [key, first] of [
          ["hp", 60],
          ["retreat", 1],
        ]) {
          expect(space.json(FILE)[key]).toBe(ours[key] === first ? versions.at(-1)[key] : ours[key]);
        }
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 40 });
  });

  test("is told from upstream's change in a shallow clone of a squashed history", async () => {
    const [origin, clone] = [workspace(), workspace()];
    await origin.import([plain()]);
    origin.commit({ [FILE]: plain({ hp: 70 }) }).commit();
    clone.git("clone", "--depth=1", "--no-local", origin.root, ".");
    await clone.import([plain({ retreat: 2 })]);
    expect(clone.json(FILE)).toEqual(plain({ hp: 70, retreat: 2 }));
  });
});

describe("a conflict", () => {
  test("stays on record, with upstream's latest value, until it is settled", async () => {
    const { space } = await reimported({ hp: 70 }, { hp: 80 });
    const open = (theirs) => [{ id: ID, fields: [{ field: "hp", ours: 70, theirs, changed: "both" }] }];
    expect((await space.import([plain({ hp: 80 })])).conflicts).toMatchObject(open(80));
    expect((await space.import([plain({ hp: 90 })])).conflicts).toMatchObject(open(90));
    expect((await settle({ root: space.root })).conflicts).toMatchObject(open(90));

    expect((await settle({ root: space.root, ids: ["tst"], side: "ours" })).settled).toMatchObject(open(90));
    expect(await space.import([plain({ hp: 90 })])).toMatchObject(QUIET);
    expect((await space.import([plain({ hp: 100 })])).conflicts).toMatchObject(open(100));
  });

  test("is settled by giving the file upstream's value, or one field at a time", async () => {
    const { space } = await reimported({ hp: 70, retreat: 2, name: "Ours" }, { hp: 80, retreat: 3, name: "Theirs" });
    space.write({ [FILE]: plain({ hp: 80, retreat: 2, name: "Ours" }) });
    await settle({ root: space.root, ids: ["tst/001"], field: "name", side: "theirs" });
    const { conflicts } = await space.import([plain({ hp: 90, retreat: 3, name: "Theirs" })]);
    expect(conflicts).toMatchObject([{ fields: [{ field: "retreat" }] }]);
    expect(space.json(FILE)).toEqual(plain({ hp: 90, retreat: 2, name: "Theirs" }));
  });

  test("does not put upstream's value on an attack that has moved since", async () => {
    const damaging = (amount) => [attack({ damage: { amount } }), SNORE];
    const { space } = await reimported({ text: damaging(30) }, { text: damaging(50) });
    space.write({ [FILE]: plain({ text: damaging(30).reverse() }) });
    await expect(settle({ root: space.root, side: "theirs" })).rejects.toThrow(/wrong one/);
    expect((await space.import([plain({ text: damaging(50) })])).conflicts).toMatchObject([
      { fields: [{ field: "text" }] },
    ]);
  });

  test.each([
    ["ours", 70],
    ["theirs", 60],
  ])("with a hand-typed card is settled for %s, and keeps its credits", async (side, hp) => {
    const typed = pokemon({ hp: 70, artists: credit("Cardstock") });
    const space = dataset({ [ID]: typed });
    await space.import([imported("tst_1")]);
    expect(space.json(FILE)).toEqual(typed);
    await settle({ root: space.root, side });
    expect(space.json(FILE)).toEqual(imported("tst_1", { ...typed, hp }));
    expect(await space.import([imported("tst_1")])).toMatchObject(QUIET);
  });

  test.each([{ foil: REVERSE }, { collector_number: number(7) }])(
    "never merges into a hand-typed %j",
    async (changes) => {
      const space = dataset({ [ID]: pokemon(changes) });
      expect((await space.import([imported("tst_1")])).conflicts).toHaveLength(1);
      await settle({ root: space.root, side: "theirs" });
      expect(space.json(FILE)).toEqual(pokemon(changes));
    },
  );
});

describe("a variant that arrives later", () => {
  const corrections = { name: "Mossmight", hp: 70, size: "OVERSIZED" };

  test("inherits its siblings' corrections as far as each reaches", async () => {
    const { space } = await reimported(corrections, {});
    const french = { ...inLanguage("fr-FR"), name: "Mossmite" };
    const { inherited } = await space.import([
      foil({ retreat: 2 }),
      plain({ retreat: 2 }),
      plain({ ...french, retreat: 2 }),
    ]);
    expect(inherited.map(({ fields }) => fields)).toEqual([["name", "hp"], ["hp"]]);
    expect(space.json("cards/tst/en-US/001_ph.json")).toEqual(foil({ name: "Mossmight", hp: 70, retreat: 2 }));
    expect(space.json("cards/tst/fr-FR/001.json")).toEqual(plain({ ...french, hp: 70, retreat: 2 }));
  });

  test("keeps a value of its own, and shares a conflict", async () => {
    const { space } = await reimported(corrections, { hp: 80 });
    const { conflicts } = await space.import([plain({ hp: 80 }), foil({ hp: 80, name: "Another" })]);
    expect(space.json("cards/tst/en-US/001_ph.json")).toEqual(foil({ hp: 70, name: "Another" }));
    expect(conflicts.map(({ id }) => id)).toEqual([ID, `${ID}_ph`]);
  });

  test("does not inherit a misprint that is accepted for one file", async () => {
    const { space } = await reimported({ hp: 70 }, {});
    const accepted = [{ card: "en-US/001", rule: "foils-agree", field: "hp", value: 70, reason: "A misprint." }];
    space.write({ "cards/tst/set.json": { format: "pokemon", accepted } });
    await space.import([plain(), foil()]);
    expect(space.json("cards/tst/en-US/001_ph.json")).toEqual(foil());
  });
});

describe("a card that is gone", () => {
  async function withBoth() {
    const space = workspace();
    await space.import([plain(), other()]);
    return space;
  }

  test("from here stays deleted, unless it is restored", async () => {
    const space = await withBoth();
    rmSync(space.path(FILE));
    expect(await space.import([plain({ hp: 70 }), other()])).toMatchObject({ ...QUIET, deleted: [ID], dropped: [] });
    expect(await space.import([plain(), other()], { restore: true })).toMatchObject({ added: [ID], deleted: [] });
  });

  test("from upstream is reported and kept, but one card alone is no export", async () => {
    const space = await withBoth();
    expect((await space.import(other())).dropped).toEqual([]);
    expect(await space.import([other()])).toMatchObject({ ...QUIET, dropped: [ID] });
    expect(space.json(FILE)).toEqual(plain());
  });

  test.each([
    [[["tst/001", "tst/009"]], "tst/en-US/009"],
    [[["tst/001", "promo"]], "promo/en-US/001"],
    [[["tst", "new"]], "new/en-US/001"],
    [
      [
        ["tst/001", "tst/009"],
        ["tst", "new"],
        ["new", "newer"],
      ],
      "newer/en-US/009",
    ],
    [
      [
        ["tst", "new"],
        ["new", "tst"],
      ],
      ID,
    ],
  ])("by the moves %j is followed, and a new foil joins it", async (moves, home) => {
    const space = await withBoth();
    const { root } = space;
    await editCard({ root, id: ID, edits: ["hp=70", "name=Ours"] });
    for (const [from, to] of moves) await move({ root, from, to });
    const sent = [plain({ retreat: 2, name: "Theirs" }), foil({ retreat: 2, name: "Theirs" }), other()];
    expect(await space.import(sent)).toMatchObject({
      added: [`${home}_ph`],
      updated: [home],
      dropped: [],
      deleted: [],
    });
    await settle({ root, side: "theirs" });
    for (const id of [home, `${home}_ph`])
      expect(space.json(`cards/${id}.json`)).toMatchObject({ hp: 70, retreat: 2, name: "Theirs" });
    expect(await space.import(sent)).toMatchObject({ ...QUIET, unchanged: 3 });
    expect(await space.findings()).toEqual([]);
    expect((await space.import([other()])).dropped).toEqual([home, `${home}_ph`]);
  });

  test("by a move merges when upstream makes the same move, but not with another card there", async () => {
    const space = await withBoth();
    await editCard({ root: space.root, id: ID, edits: ["hp=70"] });
    await move({ root: space.root, from: "tst/001", to: "tst/009" });
    const ninth = (changes) =>
      imported("tst_9", pokemon({ text: [NIBBLE, SNORE], collector_number: number(9), ...changes }));
    expect((await space.import([plain(), ninth()])).conflicts).toMatchObject([
      { message: expect.stringContaining("was moved here") },
    ]);
    expect(await space.import([ninth({ retreat: 2 }), other()])).toMatchObject({ conflicts: [], dropped: [] });
    expect(space.json("cards/tst/en-US/009.json")).toEqual(ninth({ hp: 70, retreat: 2 }));
  });

  test("by a move stays gone without its old set's folder, and a deleted card's id is not for another", async () => {
    const space = await withBoth();
    rmSync(space.path(FILE));
    await expect(move({ root: space.root, from: "tst/002", to: "tst/001" })).rejects.toThrow(/card of its own/);
    await move({ root: space.root, from: "tst/002", to: "promo" });
    rmSync(space.path("cards/tst"), { recursive: true });
    expect(await space.import([other()])).toMatchObject(QUIET);
  });

  test("by a move leaves its id to upstream if it was typed by hand", async () => {
    const space = dataset({ [ID]: pokemon({ foil: { type: "COSMOS", mask: "HOLO" } }) });
    await move({ root: space.root, from: ID, to: `${ID}_cosmos` });
    expect(await space.import([imported("tst_1")])).toMatchObject({ ...QUIET, added: [ID] });
    expect(await space.findings()).toEqual([]);
  });

  test.each([
    ["a Duels card", "MOSS_TOAD_1.xml", duelsCard(), "tst/MOSS_TOAD_1", "tst/MOSS_TOAD_2"],
    ["a hand-typed card", "typed.json", pokemon(), "tst/001", "tst/009"],
  ])("by a move does not come back as %s", async (_name, source, content, from, to) => {
    const space = workspace({ [source]: content });
    const importing = () => importCards({ root: space.root, sources: [space.path(source)], set: "tst" });
    await importing();
    await move({ root: space.root, from, to });
    await move({ root: space.root, from: "tst", to: "new" });
    expect(await importing()).toMatchObject({ ...QUIET, unchanged: 1 });
  });
});
