import { expect, test } from "vitest";
import { number, pokemon } from "../../testing/cards.js";
import { workspace } from "../../testing/workspace.js";

test("a set without set.json gets one warning that says what to write", async () => {
  const space = workspace({
    "cards/tst/en-US/001.json": pokemon(),
    "cards/tst/en-US/002.json": pokemon({ collector_number: number(2) }),
  });
  const findings = await space.findings();
  expect(findings).toMatchObject([{ rule: "set-info", severity: "warning" }]);

  space.write({ "cards/tst/set.json": /\{.*\}/.exec(findings[0].hint)[0] });
  expect(await space.findings()).toEqual([]);
});
