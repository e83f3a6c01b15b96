import { expect, test } from "vitest";
import { move } from "../../index.js";
import { imported } from "../../testing/cards.js";
import { workspace } from "../../testing/workspace.js";

test("reports a set that an import was writing, and no card of it moves until the import is run again", async () => {
  const space = workspace();
  await space.import([imported("tst_1")]);
  space.write({ "cards/tst/upstream-next.json": space.read("cards/tst/upstream.json") });
  expect(await space.findings()).toMatchObject([{ rule: "unfinished-import", file: "cards/tst/upstream-next.json" }]);
  await expect(move({ root: space.root, from: "tst/001", to: "tst/002" })).rejects.toThrow(/Run it again first/);

  await space.import([imported("other_1", { ...imported("other_1"), set_icon: "OTH_EN" })]);
  expect(await space.findings()).toEqual([]);
});
