import { expect, test } from "vitest";
import { number, pokemon } from "../../testing/cards.js";
import { dataset } from "../../testing/workspace.js";

function findingsWith(redirects) {
  const space = dataset({ "tst/en-US/001": pokemon(), "tst/en-US/002": pokemon({ collector_number: number(2) }) });
  space.write({ "cards/redirects.json": redirects });
  return space.findings();
}

test("a redirect to a live card is fine", async () => {
  expect(await findingsWith({ "old/en-US/001": "tst/en-US/001" })).toEqual([]);
});

test.each([
  [{ "old/en-US/001": "tst/en-US/009" }, /no card has that id/],
  [{ "tst/en-US/002": "tst/en-US/001" }, /a card has that id/],
  [{ "a/en-US/001": "b/en-US/001", "b/en-US/001": "tst/en-US/001" }, /itself redirected/],
  [{ "a/en-US/001": "a/en-US/001" }, /no card has that id/],
])("%j is an error", async (redirects, message) => {
  expect(await findingsWith(redirects)).toMatchObject([
    { rule: "redirect", file: "cards/redirects.json", line: 2, message: expect.stringMatching(message) },
  ]);
});
