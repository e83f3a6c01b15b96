import { expect, test } from "vitest";
import { accept, editCard, review } from "../../../../index.js";
import { attack, inLanguage, pokemon } from "../../../../testing/cards.js";
import { dataset } from "../../../../testing/workspace.js";

const STAMPED = "cards/tst/en-US/001_stamped.json";
const withStamped = (changes, lang = "en-US") =>
  dataset(
    { "tst/en-US/001": pokemon(), [`tst/${lang}/001_stamped`]: pokemon({ ...inLanguage(lang), ...changes }) },
    { tst: { distinct: [{ card: "001_stamped", reason: "It has a stamp." }] } },
  );

test.each([
  [{ retreat: 2 }, "en-US", /retreat cost is 2 here, but 1 in en-US.001/],
  [{ text: [attack({ name: "Gnaw" })] }, "en-US", /"Gnaw" here, but "Nibble"/],
  [{ name: "Moussite", hp: 70 }, "fr-FR", /HP is 70 here, but 60/],
])("warns of a distinct variant with %j, unless that is accepted", async (changes, lang, message) => {
  const space = withStamped(changes, lang);
  expect(await space.findings()).toMatchObject([
    {
      rule: "distinct-agrees",
      severity: "warning",
      file: `cards/tst/${lang}/001_stamped.json`,
      message: expect.stringMatching(message),
    },
  ]);
  await accept({ root: space.root, id: `tst/${lang}/001_stamped`, rule: "distinct-agrees", reason: "As printed." });
  expect(await space.findings()).toEqual([]);
});

test.each(["tst/001", "tst/en-US/001", "tst/en-US/001_stamped"])("an edit of %s reaches both", async (id) => {
  const space = withStamped();
  expect((await editCard({ root: space.root, id, edits: ["retreat=3"] })).changed).toHaveLength(2);
  expect(await space.findings()).toEqual([]);
});

test("a review names a distinct variant that an edit missed", async () => {
  const space = withStamped().commit();
  space.write({ "cards/tst/en-US/001.json": pokemon({ retreat: 3 }) });
  expect((await review({ root: space.root, base: "main" })).missed).toMatchObject([{ id: "tst/en-US/001_stamped" }]);
});

test("a card of another name under the same number is neither compared nor edited", async () => {
  const space = withStamped({ name: "Fernling", hp: 90 });
  await editCard({ root: space.root, id: "tst/001", edits: ["hp=70"] });
  expect([space.json(STAMPED).hp, await space.findings()]).toEqual([90, []]);
});
