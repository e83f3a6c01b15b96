import { threadId } from "node:worker_threads";
import { expect, test } from "vitest";
import { buildSet } from "../bundle/build-set.js";
import { chooseKinds } from "../bundle/kinds.js";
import { readWorkingTree } from "../games/open-dataset.js";
import { inThreads } from "../io/threads.js";
import { imported, number, pokemon } from "../testing/cards.js";
import { telling } from "../testing/task.js";
import { dataset, REPOSITORY, workspace } from "../testing/workspace.js";

async function run(items, plan = {}) {
  const results = [];
  for await (const result of inThreads(telling, plan, items, 2)) results.push(result);
  return results;
}

test("other threads share the items, and the results keep their order", async () => {
  const results = await run(["a", "b", "c", "d"]);
  expect(results.map(({ item }) => item)).toEqual(["a", "b", "c", "d"]);
  expect(new Set(results.map(({ thread }) => thread)).size).toBe(2);
});

test("what another thread fails at is done again, with all that is left", async () => {
  const results = await run(["a", "b", "c"], { onlyOn: threadId });
  expect(results).toEqual(["a", "b", "c"].map((item) => ({ item, thread: threadId })));
});

const withThreads = (threads) => ({ env: { ...process.env, CARDSTOCK_THREADS: threads } });

test("the number of threads changes no finding and no byte of a bundle", async () => {
  const keys = Array.from({ length: 30 }, (_, index) => `s${index}`);
  const card = (key, index) => imported(`${key}_1`, pokemon({ hp: index % 10 ? 60 : 70, collector_number: number(1) }));
  const accepted = [{ card: "001", rule: "tens", field: "hp", value: 65, reason: "Left over." }];
  const space = dataset(
    Object.fromEntries(keys.map((key, index) => [`${key}/en-US/001`, card(key, index)])),
    Object.fromEntries(keys.map((key) => [key, { accepted }])),
  );
  async function reportWith(threads) {
    return JSON.parse((await space.run(["bundle", "--format", "json"], withThreads(threads))).stdout);
  }
  const [alone, shared] = [await reportWith("1"), await reportWith("2")];
  expect(new Set(alone.findings.map(({ rule }) => rule))).toEqual(new Set(["near-reprint", "unused-acceptance"]));
  expect(shared).toEqual(alone);
});

/** A Buffer arrives in another thread as a plain Uint8Array, which serves as well. */
function withPlainBytes(value) {
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (value instanceof Map) return new Map(withPlainBytes([...value]));
  if (Array.isArray(value)) return value.map(withPlainBytes);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, withPlainBytes(it)]));
}

test("all that is kept of a set can pass between threads", async () => {
  const cards = readWorkingTree(REPOSITORY);
  const plan = { kinds: chooseKinds(), needs: "rows", folder: workspace().root };
  expect(cards.keys).not.toEqual([]);
  for await (const set of cards.sets()) {
    const built = await buildSet(set, cards, plan);
    expect(withPlainBytes(structuredClone(built))).toEqual(withPlainBytes(built));
  }
});

test("a number of threads that makes no sense is refused", async () => {
  const { status, stderr } = await dataset({ "tst/en-US/001": pokemon() }).run(["validate"], withThreads("many"));
  expect([status, stderr]).toEqual([2, 'error: CARDSTOCK_THREADS is "many", but must be a number from 1 to 99.\n']);
});

test("the number of threads changes nothing that an import writes or reports", async () => {
  const cards = (key) =>
    Array.from({ length: 25 }, (_, at) => imported(`${key}_${at + 1}`, pokemon({ collector_number: number(at + 1) })));
  const source = Array.from({ length: 12 }, (_, index) => cards(`s${index}`)).flat();
  async function importWith(threads) {
    const space = workspace({ "source.json": source });
    const { stdout } = await space.run(["import", "source.json", "--format", "json"], withThreads(threads));
    return { report: JSON.parse(stdout), files: space.hashes("cards") };
  }
  const [alone, shared] = [await importWith("1"), await importWith("2")];
  expect(alone.report.added).toHaveLength(300);
  expect(shared).toEqual(alone);
});
