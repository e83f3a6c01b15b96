import { threadId } from "node:worker_threads";
import { afterEach, expect, test, vi } from "vitest";
import { bundle, site, validate } from "../index.js";
import { inThreads } from "../io/threads.js";
import { imported, number, pokemon } from "../testing/cards.js";
import { numbered, run } from "../testing/history.js";
import { rules } from "../testing/legality.js";
import { hasSamples, samples } from "../testing/samples.js";
import { telling } from "../testing/task.js";
import { dataset, workspace } from "../testing/workspace.js";

async function tell(items, plan = {}) {
  const results = [];
  for await (const result of inThreads(telling, plan, items, 2)) results.push(result);
  return results;
}

test("other threads share the items, and the results keep their order", async () => {
  const results = await tell(["a", "b", "c", "d"]);
  expect(results.map(({ item }) => item)).toEqual(["a", "b", "c", "d"]);
  expect(new Set(results.map(({ thread }) => thread)).size).toBe(2);
});

test("what another thread fails at is done again, with all that is left", async () => {
  const results = await tell(["a", "b", "c"], { onlyOn: threadId });
  expect(results).toEqual(["a", "b", "c"].map((item) => ({ item, thread: threadId })));
});

/** What a job gives on one thread, and on two. */
async function aloneAndShared(job) {
  const results = [];
  vi.stubEnv("CARDSTOCK_NO_CACHE", "1");
  for (const threads of ["1", "2"]) {
    vi.stubEnv("CARDSTOCK_THREADS", threads);
    let isShared = false;
    const notice = () => (isShared = true);
    process.on("worker", notice);
    results.push(await job().finally(() => process.off("worker", notice)));
    expect(isShared, "whether another thread started").toBe(threads === "2");
  }
  return results;
}

afterEach(() => vi.unstubAllEnvs());

test("the number of threads changes no finding", async () => {
  const keys = Array.from({ length: 30 }, (_, index) => `s${index}`);
  const card = (key, index) => imported(`${key}_1`, pokemon({ hp: index % 10 ? 60 : 70, collector_number: number(1) }));
  const accepted = [{ card: "001", rule: "tens", field: "hp", value: 65, reason: "Left over." }];
  const space = dataset(
    Object.fromEntries(keys.map((key, index) => [`${key}/en-US/001`, card(key, index)])),
    Object.fromEntries(keys.map((key) => [key, { accepted }])),
  );
  const [alone, shared] = await aloneAndShared(() => validate({ root: space.root }));
  expect(new Set(alone.findings.map(({ rule }) => rule))).toEqual(new Set(["near-reprint", "unused-acceptance"]));
  expect(shared).toEqual(alone);
});

test.runIf(hasSamples)("the number of threads changes no byte of a bundle or a site, for any game or era", async () => {
  const space = samples().commit(
    { "cards/legality.json": rules(), ...run("tst", 1, 2), "cards/tst/set.json": { format: "pokemon" } },
    "v1.0.0",
  );
  const { root } = space.commit(run("tst", 2, 3, { hp: 70 }), "v1.1.0");
  const [alone, shared] = await aloneAndShared(async () => {
    const out = workspace();
    await bundle({ root, out: out.path("dist"), since: "previous" });
    await site({ root, out: out.path("site") });
    return out.hashes(".");
  });
  expect(Object.keys(alone)).toEqual(
    expect.arrayContaining(["dist/changes.json", "dist/cards.sqlite", "site/index.html"]),
  );
  expect(shared).toEqual(alone);
});

test("a number of threads that makes no sense is refused", async () => {
  vi.stubEnv("CARDSTOCK_THREADS", "many");
  const { status, stderr } = await dataset({ "tst/en-US/001": pokemon() }).run(["validate"]);
  expect([status, stderr]).toEqual([2, 'error: CARDSTOCK_THREADS is "many", but must be a number from 1 to 99.\n']);
});

test("the number of threads changes nothing that an import writes or reports", async () => {
  // Sets that were released together are imported together, on one thread.
  const cards = (set) =>
    Array.from({ length: 5 }, (_, at) =>
      imported(`s${set}_${at + 1}`, numbered(at + 1), { reldate: `${2024 + set}-03-01 17:00:00+00:00` }),
    );
  const source = [0, 1, 2].flatMap(cards);
  const [alone, shared] = await aloneAndShared(async () => {
    const space = workspace();
    return { report: await space.import(source), files: space.hashes("cards") };
  });
  expect(alone.report.added).toHaveLength(15);
  expect(shared).toEqual(alone);
});
