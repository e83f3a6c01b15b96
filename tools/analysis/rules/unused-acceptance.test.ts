import { expect, test } from "vitest";
import { fix } from "../../index.js";
import { inLanguage, number, pokemon } from "../../testing/cards.js";
import { dataset } from "../../testing/workspace.js";

const misprint = { card: "en-US/001", rule: "tens", field: "hp", value: 65, reason: "It is printed so." };
const accepting = (cards, ...accepted) => dataset(cards, { tst: { accepted } });

async function acceptedAfterFix(space) {
  await fix({ root: space.root });
  return space.json("cards/tst/set.json").accepted;
}

test("an entry whose rule finds nothing is a warning, which fix removes", async () => {
  const stale = [
    { ...misprint, rule: "implausible-value" },
    { ...misprint, card: "en-US/009" },
  ];
  const space = accepting({ "tst/en-US/001": pokemon({ hp: 65 }) }, stale[0], misprint, stale[1]);
  const unused = { rule: "unused-acceptance", severity: "warning", file: "cards/tst/set.json", fixable: true };
  expect(await space.findings()).toMatchObject([
    { ...unused, line: 4 },
    { ...unused, line: 18 },
  ]);
  expect(await acceptedAfterFix(space)).toEqual([misprint]);
  expect(await space.findings()).toEqual([]);
});

test("removing the last entry removes the list", async () => {
  expect(await acceptedAfterFix(accepting({ "tst/en-US/001": pokemon() }, misprint))).toBeUndefined();
});

test.each([
  [{ value: 75 }, /"value":65/],
  [{ field: "HP" }, /"field":"hp"/],
  [{ card: "en-US/001.json" }, /"card":"en-US\/001"/],
  [{ rule: "ten" }, /Did you mean "tens"/],
])("an entry mistyped as %j is explained, and kept with its reason", async (slip, hint) => {
  const space = accepting({ "tst/en-US/001": pokemon({ hp: 65 }) }, { ...misprint, ...slip });
  expect(await space.findings()).toMatchObject([{ rule: "tens" }, { hint: expect.stringMatching(hint) }]);
  expect(await acceptedAfterFix(space)).toHaveLength(1);
});

test("an entry is not judged while a broken file keeps its rule from running", async () => {
  const entry = { ...misprint, rule: "languages-agree", card: "it-IT/001", value: 70 };
  const space = accepting(
    { "tst/en-US/001": "{", "tst/it-IT/001": pokemon({ ...inLanguage("it-IT"), hp: 70 }) },
    entry,
  );
  expect(await space.findings()).toMatchObject([{ rule: "syntax" }]);
  expect(await acceptedAfterFix(space)).toEqual([entry]);
});

test("an entry is not judged while an error in another field holds its rule back", async () => {
  const entry = { ...misprint, rule: "secret-rarity", card: "en-US/051", field: "rarity.designation", value: "COMMON" };
  const space = accepting(
    { "tst/en-US/051": pokemon({ collector_number: { ...number(51), denominator: "060" } }) },
    entry,
  );
  expect(await acceptedAfterFix(space)).toEqual([entry]);
});
