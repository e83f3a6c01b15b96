import { expect, test } from "vitest";
import { findCards, showCard, stats } from "../index.js";
import { inLanguage } from "../testing/cards.js";
import { older } from "../testing/community.js";
import { dataset } from "../testing/workspace.js";

const FIRST = { level: "12", stage: "STAGE1", evolves_from: "Sporeling" };
const LINKS = { pokemontcg_id: "old3pt5-1", tcgdex_id: "old03.5-001", dex_numbers: [7, 9] };
const ONES = ["old/en-US/001", "old/en-US/001_1st-edition", "old/fr-FR/001"];
const lettered = (numerator) =>
  older(0, { name: "Glyph", collector_number: { full: numerator, numerator, numeric: 0 } });

function cards() {
  const space = dataset(
    {
      [ONES[0]]: older(1, FIRST),
      [ONES[1]]: older(1, { ...FIRST, stamps: ["1ST_EDITION"], print_run: "SHADOWLESS" }),
      [ONES[2]]: older(1, { ...FIRST, ...inLanguage("fr-FR"), set_icon: "OLD_FR" }),
      "old/en-US/002": older(2, { name: "Fern" }),
      "old/en-US/A": lettered("A"),
      "old/en-US/question": lettered("?"),
    },
    { old: { era: "base" } },
  );
  const variants = { "001_1st-edition": { tcgplayer_id: 4101, cardmarket_id: 5000 }, "002": { tcgplayer_id: 5000 } };
  space.write({ "cards/old/links.json": { printings: { "001": LINKS }, variants } });
  return space;
}

test.each([
  ...["old3pt5-1", "old03.5-001", "OLD03.5-1", "tcgdex_id=old03.5-001"].map((query) => [query, ONES]),
  ...["4101", "cardmarket:5000", "OLD 1 1st-edition"].map((query) => [query, [ONES[1]]]),
  ["OLD A", ["old/en-US/A"]],
  ["1 Glyph OLD ?", ["old/en-US/question"]],
])("find takes %s", async (query, ids) => {
  const { cards: found, notes } = await findCards({ root: cards().root, query });
  expect([found.map(({ id }) => id), notes]).toEqual([ids, []]);
});

test("a number that two marketplaces give to different cards is not guessed at", async () => {
  const { root } = cards();
  const message = /Write cardmarket:5000 or tcgplayer:5000/;
  expect(await findCards({ root, query: "5000" })).toMatchObject({
    cards: { length: 2 },
    notes: [expect.stringMatching(message)],
  });
  await expect(showCard({ root, id: "5000" })).rejects.toThrow(message);
});

test("find keeps to the languages asked for", async () => {
  const { root } = cards();
  expect((await findCards({ root, query: "old3pt5-1", lang: ["fr"] })).cards).toMatchObject([{ id: ONES[2] }]);
  expect((await findCards({ root, query: "4101", lang: ["fr"] })).notes).toEqual(["4101 is here only in en-US."]);
});

test("show takes such an id, and prints an older card's fields and its links", async () => {
  const space = cards();
  expect(await showCard({ root: space.root, id: "old3pt5-1" })).toMatchObject({ id: ONES[0], links: LINKS });
  const { stdout } = await space.run(["show", "4101"]);
  const lines = [
    "level 12",
    "evolves_from Sporeling",
    "stamps 1ST_EDITION",
    "print_run SHADOWLESS",
    "dex_numbers 7, 9",
  ];
  for (const line of [...lines, "tcgplayer_id 4101", `${ONES[1]} 1ST_EDITION, SHADOWLESS`]) {
    expect(stdout.replace(/ +/g, " ")).toContain(line);
  }
});

test("stats does not miss a regulation mark on a card from before them", async () => {
  const printed = JSON.stringify(await stats({ root: cards().root }));
  expect([printed.includes("flavor_text"), printed.includes("regulation_mark")]).toEqual([true, false]);
});
