import { expect, test } from "vitest";
import { dedupe, importCards, validate } from "../index.js";
import { credit, imported, pokemon } from "../testing/cards.js";
import { numbered } from "../testing/history.js";
import { dataset } from "../testing/workspace.js";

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
    return importCards({ root: space.root, sources: [space.path("source.json")] });
  },
  async "hand-typed variants of one card"(size) {
    const { root } = filed(size, variant, (at) => `001_v${at}`);
    return [await validate({ root }), await dedupe({ root })];
  },
};

test.each(Object.keys(JOBS))("ten times the %s give at most about ten times the report", async (name) => {
  const bytesFor = async (size) => JSON.stringify(await JOBS[name](size)).length;
  expect((await bytesFor(200)) / (await bytesFor(20))).toBeLessThan(12);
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
