import fc from "fast-check";
import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { editCard, importCards, validate } from "../index.js";
import { LAST_VERSION, NAMES, SOURCES } from "../testing/changing-sources.js";
import { copyOf, momentsOf } from "../testing/faults.js";
import { contentOf, idsIn } from "../testing/imports.js";
import { workspace } from "../testing/workspace.js";

const importing = fc.record({
  sources: fc.shuffledSubarray(Object.keys(SOURCES), { minLength: 1 }),
  version: fc.nat(LAST_VERSION),
  lang: fc.constantFrom(undefined, undefined, "en", "it", "en,fr,de"),
  killedAt: fc.option(fc.nat(150), { nil: undefined, freq: 2 }),
});
const correcting = fc.record({ name: fc.constantFrom(...NAMES), edit: fc.constantFrom("hp=200", "regulation_mark=G") });
const renumbering = fc.record({ name: fc.constantFrom("Birch", "Damson"), to: fc.constant("040") });
const histories = fc.record({
  steps: fc.array(fc.oneof({ arbitrary: importing, weight: 4 }, { arbitrary: correcting, weight: 2 }, renumbering), {
    minLength: 2,
    maxLength: 8,
  }),
  last: fc.shuffledSubarray(Object.keys(SOURCES), { minLength: 4 }),
  split: fc.nat(4),
});

function offer(space, sources, version) {
  for (const name of sources) {
    rmSync(space.path(name), { recursive: true, force: true });
    space.write(SOURCES[name](version));
  }
  return sources.map(space.path);
}

/** Does what a person would to the card of that name, and tells whether there was one to do it to. */
async function work(space, { name, edit, to }) {
  const id = idsIn(space).find((it) => space.json(`cards/${it}.json`).name.startsWith(name));
  if (id === undefined) return false;
  const [set, , file] = id.split("/");
  if (edit) await editCard({ root: space.root, id, edits: [edit] });
  if (edit) return true;
  const { status, stderr } = await space.run(["move", `${set}/${file.split("_")[0]}`, `${set}/${to}`]);
  expect(stderr).toMatch(/^$|An import was cut short/);
  return status === 0;
}

async function follow({ steps, last, split }) {
  let space = workspace({ "cards/redirects.json": {} });
  const [written, done] = [new Set(), []];
  for (const step of steps) {
    if (step.sources) {
      const paths = offer(space, step.sources, step.version);
      const args = ["import", ...paths, ...(step.lang ? ["--lang", step.lang] : [])];
      const { moments, stderr } = await momentsOf(space.root, args, (at) => at === step.killedAt);
      expect(stderr).toMatch(/^$|--lang|language/);
      if (moments.length > 0) space = copyOf(moments[0]);
    } else if (!(step.to && done.some(({ to }) => to)) && (await work(space, step))) done.push(step);
    // Cards that trade places have such names only while the import writes.
    for (const id of idsIn(space).filter((it) => !it.includes("--moving"))) written.add(id);
  }
  for (const sources of [last.slice(0, split), last.slice(split)].filter(({ length }) => length > 0)) {
    await importCards({ root: space.root, sources: offer(space, sources, LAST_VERSION) });
    for (const id of idsIn(space)) written.add(id);
  }
  return { space, written, done };
}

test("any orders and splits of imports, with corrections, moves and kills among them, end in the same dataset", async () => {
  const property = fc.asyncProperty(histories, async (history) => {
    const { space, written, done } = await follow(history);
    const direct = workspace();
    await importCards({ root: direct.root, sources: offer(direct, Object.keys(SOURCES), LAST_VERSION) });
    for (const step of done) await work(direct, step);

    expect(Object.keys(contentOf(space))).toEqual(Object.keys(contentOf(direct)));
    expect(contentOf(space)).toEqual(contentOf(direct));
    const [live, redirects] = [idsIn(space), space.json("cards/redirects.json")];
    expect([...written].filter((id) => !live.includes(id) && !live.includes(redirects[id]))).toEqual([]);
    expect((await validate({ root: space.root })).findings.filter(({ severity }) => severity === "error")).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
