import { expect, test } from "vitest";
import { validate } from "../../index.js";
import { imported, number, pokemon } from "../../testing/cards.js";
import { dataset, pretty, textAtFinding } from "../../testing/workspace.js";

const card = imported("tst_1");

test("a copy is one error, which names the original", async () => {
  const { root, findings } = dataset({ "tst/en-US/001": card, "tst/en-US/001 (1)": card });
  const copy = { rule: "duplicate", severity: "error", file: "cards/tst/en-US/001 (1).json" };
  expect(await findings()).toMatchObject([{ ...copy, related: [{ file: "cards/tst/en-US/001.json", line: 1 }] }]);
  expect((await validate({ root, paths: ["cards/tst/en-US/001.json"] })).findings).toMatchObject([copy]);
});

test("a conflict points at the first field that differs", async () => {
  const edited = { ...card, hp: 70 };
  const findings = await dataset({ "tst/en-US/001": card, "tst/en-US/001_b": edited }).findings();
  expect(findings).toMatchObject([{ rule: "duplicate", file: "cards/tst/en-US/001_b.json" }]);
  expect(textAtFinding(pretty(edited), findings[0])).toBe("70,");
});

test("a mistyped language or number is explained as that, not as a conflict", async () => {
  const space = dataset({
    "tst/en-US/001": card,
    "tst/de-DE/001": { ...card, name: "Moosmilbe" },
    "tst/en-US/002": pokemon({ name: "Fernfly", collector_number: number(2) }),
    "tst/en-US/003": pokemon({ name: "Barkbug", collector_number: number(2) }),
  });
  expect(await space.findings()).toMatchObject([
    { rule: "path", file: "cards/tst/de-DE/001.json" },
    { rule: "path", file: "cards/tst/en-US/003.json" },
  ]);
});
