import { expect, test } from "vitest";
import { pokemon } from "../../testing/cards.js";
import { dataset } from "../../testing/workspace.js";

const findingsWith = (card) =>
  dataset({ "tst/en-US/001_stamped": pokemon() }, { tst: { distinct: [{ card, reason: "A stamp." }] } }).findings();

test("an entry that names a card is fine", async () => {
  expect(await findingsWith("001_stamped")).toEqual([]);
});

test.each(["001_stampd", "001_stamped.json", "tst/en-US/001_stamped"])("%s is corrected", async (card) => {
  expect(await findingsWith(card)).toMatchObject([
    { rule: "unused-distinct", file: "cards/tst/set.json", line: 5, hint: 'Did you mean "001_stamped"?' },
  ]);
});
