import { afterEach, expect, test, vi } from "vitest";
import { bundle, dedupe, fix, validate } from "../../index.js";
import { imported } from "../../testing/cards.js";
import { workspace } from "../../testing/workspace.js";
import { withProgress } from "./progress.js";

afterEach(() => vi.restoreAllMocks());

test("the long jobs tell of each set", async () => {
  const space = workspace();
  async function stepsOf(job) {
    const steps = [];
    await job({ root: space.root, onStep: (...step) => steps.push(step.join(" ")) });
    return steps;
  }
  const importing = (options) => space.import([imported("a_1"), imported("b_1")], options);
  expect(await stepsOf(importing)).toEqual(["1 2 sets imported", "2 2 sets imported"]);
  expect(await stepsOf(validate)).toEqual(["1 2 sets checked", "2 2 sets checked"]);
  for (const job of [dedupe, fix]) expect(await stepsOf(job)).toEqual(["1 2 sets checked", "2 2 sets checked"]);
  expect(await stepsOf((options) => bundle({ ...options, only: ["json"] }))).toEqual([
    "1 2 sets checked",
    "2 2 sets checked",
    "1 2 sets written",
    "2 2 sets written",
  ]);
});

test("a log gets a line only now and then", async () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  await withProgress(async (onStep) => {
    for (let done = 1; done <= 4; done++) {
      clock.mockReturnValue(done * 10_000);
      onStep(done, 4, "sets checked");
    }
  });
  expect(write.mock.calls.map(([text]) => text)).toEqual(["2 of 4 sets checked.\n", "4 of 4 sets checked.\n"]);
});
