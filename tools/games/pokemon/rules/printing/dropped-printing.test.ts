import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { imported, REVERSE } from "../../../../testing/cards.js";
import { numbered } from "../../../../testing/history.js";
import { workspace } from "../../../../testing/workspace.js";

test("reports once a printing that its source has dropped, until its files are deleted", async () => {
  const [space, kept] = [workspace(), imported("tst_1", numbered(1))];
  await space.import([kept, imported("tst_2", numbered(2)), imported("tst_2_ph", numbered(2, { foil: REVERSE }))]);
  expect(await space.findings()).toEqual([]);
  await space.import([kept]);
  expect(await space.findings()).toMatchObject([{ rule: "dropped-printing", file: "cards/tst/en-US/002.json" }]);
  for (const name of ["002", "002_ph"]) rmSync(space.path(`cards/tst/en-US/${name}.json`));
  expect(await space.findings()).toEqual([]);
});
