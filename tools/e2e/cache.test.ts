import fc from "fast-check";
import fs from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { gameById } from "../games/index.js";
import { bundle, deck, findCards, release, review, showCard, validate } from "../index.js";
import * as tools from "../io/tools-digest.js";
import { inLanguage, number, pokemon, REVERSE } from "../testing/cards.js";
import { ban, rules, season } from "../testing/legality.js";
import { pretty, workspace } from "../testing/workspace.js";

const CACHE = ".cardstock-cache";
const SETS = ["one", "two", "six"];
const SLOTS = ["en-US/001", "en-US/001_ph", "it-IT/001", "en-US/002"];

function cardAt(set, slot, changes = {}) {
  const [lang, name] = slot.split("/");
  return pokemon({
    ...inLanguage(lang),
    set_icon: `${set.toUpperCase()}_${lang.slice(0, 2).toUpperCase()}`,
    collector_number: number(parseInt(name)),
    foil: name.endsWith("_ph") ? REVERSE : undefined,
    ...changes,
  });
}

const infoOf = (changes = {}) => ({ format: "pokemon", releaseDate: "2025-01-01", official: true, ...changes });

function repository() {
  const cards = SETS.flatMap((set) => SLOTS.map((slot) => [`cards/${set}/${slot}.json`, cardAt(set, slot)]));
  const infos = SETS.map((set) => [`cards/${set}/set.json`, infoOf()]);
  return workspace().commit(Object.fromEntries([...cards, ...infos]));
}

const ruleNamed = (id) => gameById("pokemon").rules.find((rule) => rule.id === id);

/** Gives a function that tells which sets were checked since it was last asked. */
function watchChecks() {
  const spy = vi.spyOn(ruleNamed("language-folder"), "check");
  return () => spy.mock.calls.splice(0).map(([set]) => set.key);
}

/** The times of files that were saved a moment ago are not trusted, so this is needed to test those. */
const letFilesSettle = () => vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000 });

async function withoutCache(job) {
  vi.stubEnv("CARDSTOCK_NO_CACHE", "1");
  return job().finally(() => vi.unstubAllEnvs());
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test("a second run checks only the set that changed, and git does not see the cache", async () => {
  const [space, checked] = [repository(), watchChecks()];
  await space.findings();
  expect(checked()).toEqual(["one", "six", "two"]);
  await space.findings();
  expect(checked()).toEqual([]);
  expect(space.git("status", "--porcelain")).toBe("");
  space.write({ "cards/two/it-IT/001.json": cardAt("two", "it-IT/001", { hp: 70 }) });
  expect(await space.findings()).toContainEqual(expect.objectContaining({ rule: "languages-agree" }));
  expect(checked()).toEqual(["two"]);
});

test.each([true, false])("an edit that keeps a file's size and time is seen (settled: %s)", async (isSettled) => {
  const space = repository();
  const [path, time] = [space.path("cards/one/en-US/002.json"), new Date(2020, 0, 1)];
  fs.utimesSync(path, time, time);
  if (isSettled) letFilesSettle();
  await findCards({ root: space.root, query: "Mossmite" });
  fs.writeFileSync(path, pretty(cardAt("one", "en-US/002", { name: "Fernmite" })));
  fs.utimesSync(path, time, time);
  const { cards } = await findCards({ root: space.root, query: "Fernmite" });
  expect(cards.map(({ id }) => id)).toEqual(["one/en-US/002"]);
});

test("a review checks an unchanged set once, even without a cache, and the workflow's next step checks none", async () => {
  const [space, checked] = [repository(), watchChecks()];
  space.write({ "cards/two/it-IT/001.json": cardAt("two", "it-IT/001", { hp: 70 }) });
  for (const run of [withoutCache, (job) => job()]) {
    await run(() => review({ root: space.root, base: "HEAD" }));
    expect(checked()).toEqual(["one", "six", "two", "two"]);
  }
  const { findings } = await validate({ root: space.root, since: "HEAD" });
  expect(findings[0]).toMatchObject({ rule: "languages-agree", introduced: true });
  expect(checked()).toEqual([]);
});

test.each([
  ["cut short", (bytes) => bytes.subarray(0, -5)],
  ["empty", () => ""],
  ["changed in one word", (bytes) => Buffer.from(bytes.toString("latin1").replaceAll("here", "HERE"), "latin1")],
])("entries that are %s are passed over, and written again", async (_, damage) => {
  const [space, checked] = [repository(), watchChecks()];
  space.write({ "cards/two/it-IT/001.json": cardAt("two", "it-IT/001", { hp: 70 }) });
  letFilesSettle();
  const findings = await space.findings();
  for (const name of fs.readdirSync(space.path(CACHE), { recursive: true })) {
    const path = space.path(join(CACHE, name));
    if (fs.statSync(path).isFile()) fs.writeFileSync(path, damage(fs.readFileSync(path)));
  }
  checked();
  expect(await space.findings()).toEqual(findings);
  expect(checked()).toContain("two");
  await space.findings();
  expect(checked()).toEqual([]);
  expect(space.git("status", "--porcelain")).not.toContain(CACHE);
});

test("what other threads work out is kept, and is the same", async () => {
  const [space, checked] = [repository(), watchChecks()];
  space.write({ "cards/two/it-IT/001.json": cardAt("two", "it-IT/001", { hp: 70 }) });
  const threaded = await space.run(["validate"], { env: { ...process.env, CARDSTOCK_THREADS: "2" } });
  expect(await space.run(["validate"])).toEqual(threaded);
  expect(checked()).toEqual([]);
  expect(await withoutCache(() => space.run(["validate"]))).toEqual(threaded);
});

test("a set with a merge conflict in its bookkeeping is checked each time, since git has a say in it", async () => {
  const [space, checked] = [repository(), watchChecks()];
  const side = (code) => pretty(infoOf({ code }));
  space.write({ "cards/two/set.json": `<<<<<<< ours\n${side("A")}=======\n${side("B")}>>>>>>> theirs\n` });
  await space.findings();
  checked();
  await space.findings();
  expect(checked()).toEqual(["two"]);
});

test("a cache that cannot be written is passed over in silence", async () => {
  const space = repository();
  const expected = await withoutCache(() => space.run(["find", "ONE 1"]));
  expect(space.has(CACHE)).toBe(false);
  space.write({ [CACHE]: "a file, where the folder would be" });
  expect(await space.run(["find", "ONE 1"])).toEqual({ ...expected, status: 0, stderr: "" });
});

test("bundle and release neither read the cache nor write it", async () => {
  const [space, checked] = [repository(), watchChecks()];
  const { root } = space;
  space.commit({ "cards/legality.json": rules() }, "v1.0.0");
  space.commit({ "cards/legality.json": rules({ seasons: [season("2025-05-01", "I")] }) });
  const jobs = [() => bundle({ root, only: ["json"], since: "previous" }), () => release({ root, dryRun: true })];
  for (const job of jobs) await job();
  expect(space.has(CACHE)).toBe(false);
  await space.findings();
  checked();
  for (const job of jobs) {
    await job();
    expect(checked()).toEqual(["one", "six", "two"]);
  }
});

const [set, slot] = [fc.constantFrom(...SETS), fc.constantFrom(...SLOTS)];
const change = fc.constantFrom(
  {},
  { hp: 70 },
  { hp: "70" },
  { name: "Mossmyte" },
  { name: "Fern " },
  { regulation_mark: "F" },
);
const step = fc.oneof(
  { arbitrary: fc.record({ kind: fc.constant("edit"), set, slot, change }), weight: 4 },
  fc.record({ kind: fc.constantFrom("remove", "break", "copy", "stray"), set, slot }),
  fc.record({ kind: fc.constant("info"), set, change: fc.constantFrom({}, { code: "ONE" }, { era: "xy" }) }),
  fc.record({ kind: fc.constant("ban"), set }),
  fc.record({ kind: fc.constant("checkout"), back: fc.nat(3) }),
  fc.record({ kind: fc.constantFrom("commit", "rule") }),
);

test("a warm run gives what a cold one does, after any edits, checkouts and changed rules", async () => {
  letFilesSettle();
  // It stands for a rule that someone edits, which changes the digest of the tools too.
  let version = 0;
  vi.spyOn(tools, "toolsDigest").mockImplementation(() => `version ${version}`);
  vi.spyOn(ruleNamed("language-folder"), "check").mockImplementation(({ cards }) =>
    cards.slice(0, version % 2).map((file) => ({ ...file.at([]), message: `Version ${version} of the rule.` })),
  );

  const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 8 }), async (steps) => {
    const space = repository();
    const { root } = space;
    const commits = [space.git("rev-parse", "HEAD")];
    const actions = {
      edit: ({ set, slot, change }) => space.write({ [`cards/${set}/${slot}.json`]: cardAt(set, slot, change) }),
      remove: ({ set, slot }) => fs.rmSync(space.path(`cards/${set}/${slot}.json`), { force: true }),
      break: ({ set, slot }) => space.write({ [`cards/${set}/${slot}.json`]: "{" }),
      copy: ({ set, slot }) => space.write({ [`cards/${set}/en-US/003.json`]: cardAt("one", slot) }),
      stray: ({ set, slot }) => space.write({ [`cards/${set}/${slot}/note.txt`]: "" }),
      info: ({ set, change }) => space.write({ [`cards/${set}/set.json`]: infoOf(change) }),
      ban({ set }) {
        const bans = [ban("Mossmite", [`${set}/002`], "2025-06-01")];
        space.write({ "cards/legality.json": rules({ bans }) });
      },
      commit: () => commits.push(space.commit().git("rev-parse", "HEAD")),
      checkout: ({ back }) => space.git("checkout", "--force", commits.at(-1 - (back % commits.length))),
      rule: () => version++,
    };
    const files = [{ file: "list", bytes: Buffer.from("4 Mossmite TWO 1\n4 Mossmite SIX 2\n1 Mossmyte\n") }];
    const jobs = [
      () => validate({ root }),
      () => findCards({ root, query: "moss" }),
      () => showCard({ root, id: "one/001" }),
      () => deck({ root, files }),
    ];
    const runAll = () => Promise.all(jobs.map((job) => job().catch(String)));
    await runAll();
    for (const it of steps) {
      actions[it.kind](it);
      expect(await runAll()).toEqual(await withoutCache(runAll));
    }
    const compare = () => validate({ root, since: commits[0] });
    expect(await compare()).toEqual(await withoutCache(compare));
  });
  await fc.assert(property, { seed: 23, numRuns: 6 });
});
