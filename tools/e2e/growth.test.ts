import { expect, test } from "vitest";
import { dedupe, importCards, validate } from "../index.js";
import { credit, imported, pokemon } from "../testing/cards.js";
import { numbered } from "../testing/history.js";
import { dataset, md5 } from "../testing/workspace.js";

/** Counts the calls of some methods on strings, which stand for a job's work without a clock. */
async function workOf(job) {
  const originals = Object.fromEntries(["split", "toLowerCase"].map((name) => [name, String.prototype[name]]));
  let calls = 0;
  for (const [name, original] of Object.entries(originals)) {
    String.prototype[name] = function (...args) {
      calls++;
      return original.apply(this, args);
    };
  }
  try {
    const report = await job();
    return { calls, bytes: JSON.stringify(report).length };
  } finally {
    Object.assign(String.prototype, originals);
  }
}

const each = (length, make) => Array.from({ length }, (_, at) => make(at + 1));
const filed = (length, make, nameOf = (at) => String(at).padStart(3, "0")) =>
  dataset(Object.fromEntries(each(length, (at) => [`tst/en-US/${nameOf(at)}`, make(at)])));
const variant = (at) => pokemon({ hp: 60 + 10 * (at % 2), flavor_text: `It hums ${at} times.` });

const JOBS = {
  async "conflicts in an import"(size) {
    const version = (hp) => (at) => imported(`tst_${at}`, numbered(at, { hp }));
    const space = dataset({});
    await space.import(each(size, version(60)));
    space.write({ ...filed(size, version(70)).snapshot(), "source.json": each(size, version(80)) });
    return () => importCards({ root: space.root, sources: [space.path("source.json")] });
  },
  artists(size) {
    const { root } = filed(size, (at) => numbered(at, { artists: credit(md5(String(at))), rarity: undefined }));
    return () => validate({ root });
  },
  "hand-typed variants of one card"(size) {
    const { root } = filed(size, variant, (at) => `001_v${at}`);
    return async () => [await validate({ root }), await dedupe({ root })];
  },
};

test.each(Object.keys(JOBS))("ten times the %s take about ten times the work and the report", async (name) => {
  // The first run also loads the schemas.
  await workOf(await JOBS[name](2));
  const [small, large] = [await workOf(await JOBS[name](60)), await workOf(await JOBS[name](600))];
  expect(large.calls / small.calls).toBeLessThan(12);
  expect(large.bytes / small.bytes).toBeLessThan(12);
});

test("very long names are not compared letter by letter, nor printed whole", async () => {
  const long = (at) => `${"Cardstock ".repeat(40_000)}${"ab"[at % 2]}`;
  const space = filed(3, (at) =>
    numbered(at, { artists: credit(long(at)), flavor_text: "It hums ".repeat(999).trim() }),
  );
  const { stdout } = await space.run(["validate"]);
  expect(stdout).toContain("run: cardstock accept tst/en-US/001 sentence --field flavor_text");
  expect([stdout.includes("artist-spelling"), stdout.length < 5000]).toEqual([false, true]);
});

test("an import gives each of many look-alikes one file, however often it runs", async () => {
  const space = dataset({});
  const importing = () => space.import(each(30, variant), { set: "tst" });
  expect([(await importing()).added.length, (await importing()).unchanged]).toEqual([30, 30]);
});
