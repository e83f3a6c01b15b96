import { expect, test } from "vitest";
import { card, mod } from "../../../testing/duels.js";

test("reports a language's folder once", async () => {
  const space = mod(card());
  space.write({ "cards/tst/en-US/A.xml": card({ name: "A" }), "cards/tst/en-US/B.xml": card({ name: "B" }) });
  expect(await space.findings()).toMatchObject([
    {
      rule: "language-folder",
      hint: expect.stringContaining("cards/tst/mul/"),
      related: [{ file: "cards/tst/en-US/B.xml" }],
    },
  ]);
});
