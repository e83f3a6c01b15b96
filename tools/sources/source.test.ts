import { rmSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { dedupe, importCards, move, settle } from "../index.js";
import { attack, imported, number, pokemon } from "../testing/cards.js";
import { workspace } from "../testing/workspace.js";
import { batchesOf } from "./card-batch.js";
import { sources } from "./index.js";
import { bytesOfSource, hasExtension } from "./source.js";

/** A third source. Its files are JSON too, and its cards have ids that their own files do not hold. */
const binder = {
  id: "binder",
  game: "pokemon",
  select: (files) =>
    files.filter((file) => hasExtension(file.path, ".json") && bytesOfSource(file).includes('"binder"')),
  read(files) {
    const incoming = files.flatMap((file) => {
      const { binder: set, cards } = JSON.parse(bytesOfSource(file).toString());
      return Object.entries(cards).map(([upstreamId, card]) => {
        return { card, set, lang: card.lang, name: card.collector_number.numerator, upstreamId, origin: file.path };
      });
    });
    return { batches: batchesOf(incoming), sets: [], leftOut: [], notes: [] };
  },
};

beforeAll(() => sources.unshift(binder));
afterAll(() => sources.shift());

const FILE = "cards/tst/en-US/001.json";

async function afterFirstImport() {
  const space = workspace();
  const send = (changes) => space.import({ binder: "tst", cards: { "b-1": pokemon(changes) } });
  expect(await send({})).toMatchObject({ added: ["tst/en-US/001"] });
  return { space, send };
}

test("each source takes its own files from one folder", async () => {
  const space = workspace({
    "in/a.json": { binder: "tst", cards: { "b-1": pokemon() } },
    "in/b.json": [imported("two_2", pokemon({ name: "Fern", collector_number: number(2) }))],
  });
  const report = await importCards({ root: space.root, sources: [space.path("in")] });
  expect(report).toMatchObject({ added: ["tst/en-US/001", "two/en-US/002"], leftOut: [] });
  expect(space.json(FILE)).toEqual(pokemon());
  expect(await dedupe({ root: space.root })).toEqual({ duplicates: [], conflicts: [] });
});

test("a correction stays when the source changes another field", async () => {
  const { space, send } = await afterFirstImport();
  space.write({ [FILE]: pokemon({ hp: 70 }) });
  const text = [attack({ damage: { amount: 30 } })];
  expect(await send({ text })).toMatchObject({ updated: ["tst/en-US/001"], conflicts: [] });
  expect(space.json(FILE)).toEqual(pokemon({ hp: 70, text }));
});

test("a change on both sides is a conflict until it is settled", async () => {
  const { space, send } = await afterFirstImport();
  space.write({ [FILE]: pokemon({ hp: 70 }) });
  expect((await send({ hp: 80 })).conflicts).toMatchObject([{ fields: [{ field: "hp", ours: 70, theirs: 80 }] }]);
  await settle({ root: space.root, side: "theirs" });
  expect(space.json(FILE).hp).toBe(80);
  expect(await send({ hp: 80 })).toMatchObject({ unchanged: 1, conflicts: [] });
});

test("a deleted card stays deleted", async () => {
  const { space, send } = await afterFirstImport();
  rmSync(space.path(FILE));
  expect(await send({})).toMatchObject({ added: [], deleted: ["tst/en-US/001"] });
});

test.each([
  ["tst/en-US/001", "tst/en-US/001_promo", "cards/tst/en-US/001_promo.json"],
  ["tst", "new", "cards/new/en-US/001.json"],
])("a change follows a move from %s to %s", async (from, to, file) => {
  const { space, send } = await afterFirstImport();
  await move({ root: space.root, from, to });
  expect(await send({ hp: 80 })).toMatchObject({ added: [], conflicts: [] });
  expect([space.has(FILE), space.json(file).hp]).toEqual([false, 80]);
});

test("a card stays in its file when the source renumbers it", async () => {
  const { space, send } = await afterFirstImport();
  expect(await send({ collector_number: number(2) })).toMatchObject({ added: [], updated: ["tst/en-US/001"] });
  expect(space.json(FILE).collector_number).toEqual(number(2));
});

test("another card under the same name does not replace the first", async () => {
  const { space } = await afterFirstImport();
  const { conflicts } = await space.import({ binder: "tst", cards: { "b-9": pokemon({ name: "Fern" }) } });
  expect(conflicts).toMatchObject([{ file: FILE, message: expect.stringMatching(/^It is another card/) }]);
  expect(space.json(FILE)).toEqual(pokemon());
});

test("a correction stays when the source gives the card a new id", async () => {
  const { space } = await afterFirstImport();
  space.write({ [FILE]: pokemon({ hp: 70 }) });
  await space.import({ binder: "tst", cards: { "b-9": pokemon({ retreat: 3 }) } });
  expect(space.json(FILE)).toEqual(pokemon({ hp: 70, retreat: 3 }));
  expect(Object.keys(space.json("cards/tst/upstream.en-US.json").cards)).toEqual(["file:001 b-9"]);
});

test("a hand-typed card that differs is settled once, and then follows the source", async () => {
  const space = workspace();
  await space.import([pokemon({ hp: 70 })], { set: "tst" });
  const send = (changes) => space.import({ binder: "tst", cards: { "b-1": pokemon(changes) } });
  expect((await send({})).conflicts).toHaveLength(1);
  await settle({ root: space.root, side: "ours" });
  expect(await send({ retreat: 3 })).toMatchObject({ conflicts: [] });
  expect(space.json(FILE)).toEqual(pokemon({ hp: 70, retreat: 3 }));
});
