import { expect, test } from "vitest";
import { imported, number, pokemon } from "../../testing/cards.js";
import { REPOSITORY, runAsync, workspace } from "../../testing/workspace.js";
import { median } from "./measure.js";

const bench = (...args) =>
  runAsync(process.execPath, ["--import", "tsx", "tools/dev/bench/bench.ts", ...args], { cwd: REPOSITORY });

test("the benchmark copies the sets of its sources, and reports on the jobs that are asked for", async () => {
  const cards = [1, 2, 3].map((n) => imported(`tst_${n}`, pokemon({ collector_number: number(n) })));
  const space = workspace({ "exports/tst.en-US.json": cards });
  const flags = ["--copies", "3", "--runs", "1", "--only", "validate"];
  const { status, stdout, stderr } = await bench(space.path("exports"), ...flags);
  expect(status, stderr).toBe(0);
  const [heading, , ...rows] = stdout.trimEnd().split("\n");
  expect(heading).toMatch(/^9 card files, 1 run, /);
  expect(rows.map((row) => /^(.+?) +[\d.]+ s .* [1-9]\d+ MiB$/.exec(row)?.[1])).toEqual(["floor", "validate"]);
});

test("a median is the middle value, or the mean of the two", () => {
  expect([median([9, 1, 2]), median([10, 1, 2, 4])]).toEqual([2, 3]);
});
