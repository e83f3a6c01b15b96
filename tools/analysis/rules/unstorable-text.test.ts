import { expect, test } from "vitest";
import { bundle, DataError } from "../../index.js";
import { attack, imported, pokemon } from "../../testing/cards.js";
import { dataset } from "../../testing/workspace.js";

test.each([
  ["unstorable-text", pokemon({ name: "Moss\ud83dmite" }), /U\+D83D/],
  ["unstorable-text", { ...imported("tst_1"), images: { tcgl: { png: { front: "https://a\0b" } } } }, /U\+0000/],
  ["invisible-character", pokemon({ text: [attack({ text: "It naps\0 here." })] }), /U\+0000/],
])("%s warns of case %#, and no table is written with it", async (rule, card, character) => {
  const space = dataset({ "tst/en-US/001": card });
  expect(await space.findings()).toMatchObject([
    { rule, severity: "warning", message: expect.stringMatching(character) },
  ]);
  for (const kind of ["ndjson", "csv", "parquet", "sqlite"]) {
    const error = await bundle({ root: space.root, only: [kind] }).catch((caught) => caught);
    expect([error instanceof DataError, error.message]).toEqual([true, expect.stringMatching(/^tst.en-US.001 has U/)]);
  }
  await bundle({ root: space.root, only: ["json"] });
  expect(space.json("dist/tst.en-US.json")).toEqual([card]);
});

test("a set's code is checked too", async () => {
  const space = dataset({ "tst/en-US/001": pokemon() }, { tst: { code: "T\0T" } });
  expect(await space.findings()).toMatchObject([{ rule: "unstorable-text", file: "cards/tst/set.json" }]);
  await expect(bundle({ root: space.root, only: ["sqlite"] })).rejects.toThrow("cards/tst/set.json has U+0000");
});

test("a whole pair, and text that only spells an escape, are stored", async () => {
  const space = dataset({ "tst/en-US/001": pokemon({ flavor_text: "It draws 🌿 and writes \\u0000." }) });
  const { findings } = await bundle({ root: space.root, only: ["sqlite"] });
  expect(findings.filter(({ rule }) => rule === "unstorable-text")).toEqual([]);
});
