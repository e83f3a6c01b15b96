import { expect, test } from "vitest";
import { bundle } from "../../../../index.js";
import { bothSources, importCommunity } from "../../../../testing/community-sources.js";
import { workspace } from "../../../../testing/workspace.js";

test("a hand-typed copy of a community card is typed to validate and to bundle, and its gaps are a warning", async () => {
  const [space, file] = [workspace(), "cards/tst/en-US/001_staff.json"];
  await importCommunity(space, bothSources());
  const card = { ...space.json("cards/tst/en-US/001.json"), stamps: ["STAFF"] };
  space.write({ [file]: card });
  await space.run(["fix"]);
  expect(await space.findings()).toMatchObject([
    { rule: "typed-gap", severity: "warning", file, message: expect.stringContaining("copyright") },
  ]);
  await bundle({ root: space.root, only: ["json"] });
  // A language that only the community sources fill is in the zip alone.
  expect(["en-US", "fr-FR"].map((lang) => space.has(`dist/tst.${lang}.json`))).toEqual([true, false]);

  space.write({ [file]: { ...card, copyright: { text: "©2026 The Cardstock project", year: 2026 } } });
  await space.run(["fix"]);
  expect(await space.findings()).toEqual([]);
});
