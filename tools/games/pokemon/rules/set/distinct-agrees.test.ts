import { expect, test } from "vitest";
import { accept, editCard, review } from "../../../../index.js";
import { attack, inLanguage, pokemon } from "../../../../testing/cards.js";
import { dataset } from "../../../../testing/workspace.js";

const withStamped = (changes, lang = "en-US") =>
  dataset(
    { "tst/en-US/001": pokemon(), [`tst/${lang}/001_stamped`]: pokemon({ ...inLanguage(lang), ...changes }) },
    { tst: { distinct: [{ card: "001_stamped", reason: "It has a stamp." }] } },
  );

test.each([
  [{ retreat: 2 }, "en-US", /retreat cost is 2 here, but 1 in en-US.001/],
  [{ text: [attack({ name: "Gnaw" })] }, "en-US", /"Gnaw" here, but "Nibble"/],
  [{ name: "Mossmiet" }, "en-US", /"Mossmiet" here, but "Mossmite"/],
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

const STRONGER = { hp: 90, retreat: 3, text: [attack({ name: "Gnaw", cost: ["WATER"], damage: { amount: 70 } })] };

test.each([
  ["another name", { name: "Fernling", hp: 90 }, "en-US"],
  ["other values", STRONGER, "en-US"],
  ["other values, in another language", STRONGER, "fr-FR"],
])(
  "a card of the same number with %s is not compared, and an edit names it and leaves it",
  async (_, changes, lang) => {
    const [space, id] = [withStamped(changes, lang), `tst/${lang}/001_stamped`];
    expect((await editCard({ root: space.root, id: "tst/001", edits: ["hp=70"] })).skipped).toMatchObject([{ id }]);
    const findings = (await space.findings()).filter(({ rule }) => rule === "distinct-agrees");
    expect([space.json(`cards/${id}.json`).hp, findings]).toEqual([90, []]);
  },
);
