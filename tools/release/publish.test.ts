import { rmSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { bundle, publish } from "../index.js";
import { gitHub } from "../testing/actions.js";
import { mossmites, repository } from "../testing/history.js";
import { startPacer } from "./rate-limit.js";

const SECONDARY = { status: 403, message: "You have exceeded a secondary rate limit." };

function useClock() {
  vi.useFakeTimers({ toFake: ["setTimeout", "Date"], now: Date.UTC(2026, 0, 1) });
  return (_reason, seconds) => vi.advanceTimersByTime(seconds * 1000);
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

// The stand-in for gh is a shell script.
describe.skipIf(process.platform === "win32")("where GitHub refuses after five files", () => {
  async function refusing(refusal) {
    const space = repository("v1.0.0");
    const { store, env, takeCalls } = gitHub(space);
    for (const [name, value] of Object.entries({ ...env, GH_TOKEN: "token" })) vi.stubEnv(name, value);
    const build = () => bundle({ root: space.root, since: "previous" });
    await build();
    store.write({ "refusal.json": { after: 5, ...refusal } });
    const [pass, waits] = [useClock(), []];
    const relent = () => rmSync(store.path("refusal.json"), { force: true });
    const run = (afterWait = () => undefined) =>
      publish({
        root: space.root,
        dir: space.path("dist"),
        onWait(reason, seconds) {
          waits.push(seconds);
          afterWait();
          pass(reason, seconds);
        },
      });
    const uploads = () => takeCalls().filter((call) => call.includes("POST")).length;
    const expectPublished = () =>
      expect([store.has("v1.0.0.draft"), store.hashes("v1.0.0")]).toEqual([false, space.hashes("dist")]);
    return { space, store, build, run, relent, waits, uploads, expectPublished };
  }

  test.each([
    [{ ...SECONDARY, header: "Retry-After: 90" }, 90],
    [SECONDARY, 60],
    [
      { ...SECONDARY, header: `X-Ratelimit-Remaining: 0\r\nX-Ratelimit-Reset: ${Date.UTC(2026, 0, 1, 0, 5) / 1000}` },
      300,
    ],
    [{ status: 502, message: "Bad Gateway" }, 0.5],
  ])("publish waits out %j, and sends only that file again", async (refusal, seconds) => {
    const { run, relent, waits, uploads, expectPublished } = await refusing(refusal);
    const { created, assets } = await run(relent);
    expect([created, waits, uploads()]).toEqual([true, [seconds], assets.length + 1]);
    expectPublished();
  });

  test("a run that gives up keeps its draft for the next", async () => {
    const { store, run, relent, waits, uploads, expectPublished } = await refusing({
      status: 502,
      message: "Bad Gateway",
    });
    await expect(run()).rejects.toThrow(/HTTP 502.*Run this again/);
    expect([waits, store.has("v1.0.0.draft"), uploads()]).toEqual([[0.5, 1, 2, 4], true, 10]);
    relent();
    expect((await run()).assets.length - 5).toBe(uploads());
    expectPublished();
  });

  test("the draft of another bundle is not built on", async () => {
    const { space, build, run, relent, waits, expectPublished } = await refusing({ status: 403, message: "No access" });
    await expect(run()).rejects.toThrow("No access");
    space.commit(mossmites({ hp: 70 })).git("tag", "--force", "v1.0.0");
    // simple-git waits on a timer when git prints nothing.
    vi.useRealTimers();
    await build();
    relent();
    await run();
    expect(waits).toEqual([]);
    expectPublished();
  });
});

test("1,000 requests stay under 80 in any minute and 500 in any hour, and take no longer than that needs", async () => {
  const [pacer, times] = [startPacer(useClock()), []];
  while (times.length < 1000) await pacer.send(() => times.push(Date.now() / 1000));
  const shortestSpanOf = (many) => Math.min(...times.slice(many - 1).map((time, at) => time - times[at]));
  expect([shortestSpanOf(80) >= 60, shortestSpanOf(500) >= 3600]).toEqual([true, true]);
  expect([times[239] - times[0], times[999] - times[0]]).toEqual([180, 7200]);
});
