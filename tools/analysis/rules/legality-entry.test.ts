import { expect, test } from "vitest";
import { fix } from "../../index.js";
import { ban, rules, season, source } from "../../testing/legality.js";
import { pretty, textAtFinding, workspace } from "../../testing/workspace.js";

const FILE = "cards/legality.json";

test.each([
  [{ asOf: "2025-02-30" }, "There is no day 2025-02-30.", '"2025-02-30"'],
  [{ seasons: [season("2025-04-11", "I")] }, '"seasons" has two entries for 2025-04-11.', '"2025-04-11"'],
  [{ seasons: [season("2026-04-10", "F")] }, "Standard would allow the mark F from 2026-04-10, though", '"F"'],
  [{ seasons: [season("2026-04-10")] }, "The season of Standard from 2026-04-10 allows no card.", "{"],
  [{ bans: [ban("Fern", ["a/1"], "2024-05-01", { until: "2024-01-05" })] }, "ends on 2024-01-05, but", '"2024-01-05"'],
  [{ exclusions: [{ cards: ["a/1"], formats: ["Standard"], source }] }, 'no format "Standard"', '"Standard"'],
])("reports %j once, at its place", async (changes, message, written) => {
  const space = workspace({ [FILE]: rules(changes) });
  const findings = await space.findings();
  expect(findings).toMatchObject([{ rule: "legality-entry", message: expect.stringContaining(message) }]);
  expect(textAtFinding(space.read(FILE), findings[0]).slice(0, written.length)).toBe(written);
});

test("a fact without a source, or with another dataset's id, breaks the schema", async () => {
  const bans = [ban("Fern", ["xy4-99"], "2024-05-01"), { name: "Fern", cards: ["xy4/099"], from: "2024-05-01" }];
  expect(await workspace({ [FILE]: rules({ bans }) }).findings()).toMatchObject([
    { rule: "schema", message: expect.stringContaining("xy4-99") },
    { rule: "schema", message: expect.stringContaining('source" is missing') },
  ]);
});

test("fix keeps the bans of both sides of a git conflict", async () => {
  const withBan = (name) => ({ [FILE]: pretty(rules({ bans: [ban(name, [`a/${name}`], "2024-05-01")] })) });
  const space = workspace().commit({ [FILE]: rules() });
  space.git("switch", "--create", "other");
  space.commit(withBan("Fern")).git("switch", "main");
  expect(() => space.commit(withBan("Moss")).git("merge", "other")).toThrow();
  await fix({ root: space.root });
  expect(space.json(FILE).formats.standard.bans.map(({ name }) => name)).toEqual(["Moss", "Fern"]);
});
