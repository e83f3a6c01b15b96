import { expect, test } from "vitest";
import { settle } from "../../index.js";
import { imported, pokemon } from "../../testing/cards.js";
import { textAtFinding, workspace } from "../../testing/workspace.js";

const FILE = "cards/tst/en-US/001.json";
const withHp = (hp) => imported("tst_1", pokemon({ hp }));

test("an open conflict is a warning on its field, until it is settled", async () => {
  const space = workspace();
  await space.import([withHp(60)]);
  space.write({ [FILE]: withHp(70) });
  await space.import([withHp(80)]);
  const findings = await space.findings();
  expect(findings).toMatchObject([{ rule: "upstream-conflict", message: expect.stringMatching(/70 here.* to 80/) }]);
  expect(textAtFinding(space.read(FILE), findings[0])).toBe("70,");
  await settle({ root: space.root, side: "ours" });
  expect(await space.findings()).toEqual([]);
});
