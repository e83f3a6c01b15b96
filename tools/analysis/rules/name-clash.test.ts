import { expect, test } from "vitest";
import { pokemon } from "../../testing/cards.js";
import { dataset } from "../../testing/workspace.js";

test.for([
  ["tst/en-US/001_stamped", "tst/en-US/001_Stamped"],
  ["tst/en-US/001", "tst/en-us/001_stamped"],
  ["tst/en-US/001", "TST/en-US/001"],
])("%s and %s clash", async ([usual, odd], { skip }) => {
  const space = dataset({ [usual]: pokemon(), [odd]: pokemon({ size: "OVERSIZED" }) });
  skip(space.has("CARDS"), "This file system cannot hold both.");
  const clashes = (await space.findings()).filter(({ rule }) => rule === "name-clash");
  const inFolderOf = (id) => expect.stringContaining(`cards/${id.split("/")[0]}/`);
  expect(clashes).toMatchObject([{ severity: "error", file: inFolderOf(odd), related: [{ file: inFolderOf(usual) }] }]);
  expect(clashes[0].file).toMatch(/Stamped|en-us|TST/);
});
