import fc from "fast-check";
import fs from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { bundle, deck, findCards, release, review, showCard, validate, dedupe, fix, stats } from "../index.js";
import { inLanguage, number, pokemon, REVERSE } from "../testing/cards.js";
import { ban, rules } from "../testing/legality.js";
import { AS_USER, canRunAsUser, shell } from "../testing/shell.js";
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
const MISTAKE = { "cards/two/it-IT/001.json": cardAt("two", "it-IT/001", { hp: 70 }) };

function repository() {
  const cards = SETS.flatMap((set) => SLOTS.map((slot) => [`cards/${set}/${slot}.json`, cardAt(set, slot)]));
  const infos = SETS.map((set) => [`cards/${set}/set.json`, infoOf()]);
  return workspace().commit(Object.fromEntries([...cards, ...infos]));
}

const LONG_AGO = Date.UTC(2020, 0, 1) / 1000;
let saves = 0;

/**
 * Writes some files, and makes every card look as if it was saved long ago, since the times of a fresh file are not
 * trusted. Each save gets a time of its own, however coarse the disk's clock is.
 */
function settle(space, changes = {}) {
  space.write(changes);
  const time = LONG_AGO + ++saves;
  for (const path of space.list("cards").map((name) => space.path(`cards/${name}`))) {
    if (fs.statSync(path).mtimeMs > time * 1000) fs.utimesSync(path, time, time);
  }
  // The time of a file's last change of status cannot be put back, so the clock goes forward.
  vi.useFakeTimers({ toFake: ["Date"], now: vi.getRealSystemTime() + 3_600_000 });
  return space;
}

const DECK = [{ file: "list", bytes: Buffer.from("4 Mossmite TWO 1\n4 Mossmite SIX 2\n1 Mossmyte\n") }];
const JOBS = {
  validate,
  find: (options) => findCards({ ...options, query: "moss" }),
  show: (options) => showCard({ ...options, id: "one/001" }),
  deck: (options) => deck({ ...options, files: DECK }),
};
const reviewing = (options) => review({ ...options, base: "HEAD" });

/** The report of each job, or its error. */
async function answers({ root }) {
  const all = {};
  for (const [name, job] of Object.entries(JOBS)) all[name] = await job({ root }).catch(String);
  return all;
}

async function setsRead({ root }, job = validate) {
  let sets = 0;
  await job({ root, onStep: (_done, _total, what) => /^sets (read|checked)/.test(what) && sets++ });
  return sets;
}

async function withVariable(name, value, job) {
  vi.stubEnv(name, value);
  return job().finally(() => vi.unstubAllEnvs());
}

const withoutCache = (job) => withVariable("CARDSTOCK_NO_CACHE", "1", job);

async function expectTrueAnswers(space, message = undefined) {
  const found = await answers(space);
  expect(found, message).toEqual(await withoutCache(() => answers(space)));
  return found;
}

afterEach(() => vi.useRealTimers());

describe("the cache saves reading", () => {
  test.each(Object.keys(JOBS))("for %s, of every set but the one that changed", async (name) => {
    const space = settle(repository());
    expect(await setsRead(space, JOBS[name])).toBe(3);
    expect(await setsRead(space, JOBS[name])).toBe(0);
    expect(await setsRead(settle(space, MISTAKE), JOBS[name])).toBe(1);
  });

  test.each([findCards, showCard, deck, stats, dedupe, fix])("for $name, after a validation", async (job) => {
    const space = settle(repository());
    await validate({ root: space.root });
    expect(await setsRead(space, (it) => job({ ...it, query: "moss", id: "one/001", files: DECK }))).toBe(0);
  });

  test("for the validation that follows a review, which itself reads an unchanged set only once", async () => {
    const space = settle(repository(), MISTAKE);
    expect(await withoutCache(() => setsRead(space, reviewing))).toBe(4);
    expect(await setsRead(space, reviewing)).toBe(4);
    expect(await setsRead(space, (options) => validate({ ...options, since: "HEAD" }))).toBe(0);
    expect(await reviewing({ root: space.root })).toEqual(await withoutCache(() => reviewing({ root: space.root })));
  });

  test("of the sets that other threads have read", async () => {
    const space = settle(repository(), MISTAKE);
    const threaded = await withVariable("CARDSTOCK_THREADS", "2", () => validate({ root: space.root }));
    expect(await setsRead(space)).toBe(0);
    expect((await expectTrueAnswers(space)).validate).toEqual(threaded);
  });

  test("for neither bundle nor release, and they do not write it", async () => {
    const space = settle(repository());
    const jobs = [(it) => bundle({ ...it, only: ["json"] }), (it) => release({ ...it, dryRun: true })];
    for (const job of jobs) await job({ root: space.root });
    expect(space.has(CACHE)).toBe(false);
    await answers(space);
    for (const job of jobs) expect(await setsRead(space, job)).toBe(3);
  });
});

test("git does not see the cache, and CARDSTOCK_NO_CACHE makes none", async () => {
  const space = settle(repository());
  await withoutCache(() => answers(space));
  expect(space.has(CACHE)).toBe(false);
  await answers(space);
  expect([space.has(CACHE), space.git("status", "--porcelain")]).toEqual([true, ""]);
});

describe("the answers are the same with a cache that is", () => {
  const rewriting = (damage) => (space) => {
    const paths = space.list(CACHE).map((name) => space.path(`${CACHE}/${name}`));
    const contents = paths.map((path) => fs.readFileSync(path));
    expect(paths).not.toEqual([]);
    paths.forEach((path, at) => fs.writeFileSync(path, damage(contents[at], contents.at(at - 1))));
  };
  const reworded = (bytes) => Buffer.from(bytes.toString("latin1").replace(/here|Moss/g, "Fern"), "latin1");

  test.each([
    ["cut short", rewriting((bytes) => bytes.subarray(0, -5))],
    ["emptied", rewriting(() => "")],
    ["changed in its words", rewriting(reworded)],
    ["changed in one bit of each file", rewriting((bytes) => bytes.map((it, at) => it ^ (at === bytes.length >> 1)))],
    ["mixed up among its files", rewriting((_bytes, others) => others)],
    ["deleted", (space) => fs.rmSync(space.path(CACHE), { recursive: true })],
  ])("%s, which is then written again", async (_name, damage) => {
    const space = settle(repository(), MISTAKE);
    const expected = await answers(space);
    expect(expected.validate.findings).toContainEqual(expect.objectContaining({ rule: "languages-agree" }));
    damage(space);
    expect(await answers(space)).toEqual(expected);
    expect(await setsRead(space)).toBe(0);
    expect(await answers(space)).toEqual(expected);
  });

  test("emptied, which git still does not see", async () => {
    const space = settle(repository());
    await answers(space);
    rewriting(() => "")(space);
    await expectTrueAnswers(space);
    expect(space.git("status", "--porcelain")).toBe("");
  });

  test("a file, where its folder would be", async () => {
    const space = settle(repository(), { [CACHE]: "Mine" });
    expect((await expectTrueAnswers(space)).find.cards).not.toEqual([]);
    expect(space.read(CACHE)).toBe("Mine");
  });

  test.runIf(canRunAsUser())("read-only and out of date", async () => {
    const space = settle(repository());
    await answers(space);
    const before = settle(space, MISTAKE).hashes(CACHE);
    const script = `chmod -R a-w ${CACHE}; cardstock validate --format json; chmod -R u+w ${CACHE}`;
    const { stdout, stderr } = shell(space, script, AS_USER);
    expect(JSON.parse(stdout)).toEqual(await withoutCache(() => validate({ root: space.root })));
    // A slow run tells of its progress.
    expect(stderr.replace(/^\d+ of \d+ .*\n/gm, "")).toBe("");
    expect(space.hashes(CACHE)).toEqual(before);
  });
});

test("a merge conflict is judged by what git now says of it, though no file has changed", async () => {
  const [space, file] = [repository(), "cards/two/set.json"];
  space.commit({ [file]: infoOf({ code: "OLD" }) }).git("switch", "--create", "other");
  space.commit({ [file]: infoOf({ code: "OLD", aliases: ["T"] }) }).git("switch", "main");
  space.commit({ [file]: infoOf({ code: "NEW" }) });
  expect(() => space.git("merge", "other")).toThrow();
  const during = await expectTrueAnswers(settle(space));
  // Git then no longer knows that only one side changed the code.
  space.git("add", file);
  expect((await expectTrueAnswers(space)).validate).not.toEqual(during.validate);
});

const CHANGES = {
  edit: (space, set, slot) => space.write({ [`cards/${set}/${slot}.json`]: cardAt(set, slot, { hp: 70 }) }),
  misspell: (space, set, slot) =>
    space.write({ [`cards/${set}/${slot}.json`]: cardAt(set, slot, { name: "Mossmyte" }) }),
  mistype: (space, set, slot) => space.write({ [`cards/${set}/${slot}.json`]: cardAt(set, slot, { hp: "70" }) }),
  break: (space, set, slot) => space.write({ [`cards/${set}/${slot}.json`]: "{" }),
  remove: (space, set, slot) => fs.rmSync(space.path(`cards/${set}/${slot}.json`), { force: true }),
  copy: (space, set, slot) => space.write({ [`cards/${set}/en-US/003.json`]: cardAt("one", slot) }),
  stray: (space, set, slot) => space.write({ [`cards/${set}/${slot}/note.txt`]: "" }),
  "set's code": (space, set) => space.write({ [`cards/${set}/set.json`]: infoOf({ code: "ONE" }) }),
  "set's era": (space, set) => space.write({ [`cards/${set}/set.json`]: infoOf({ era: "xy" }) }),
  ban: (space, set) =>
    space.write({ "cards/legality.json": rules({ bans: [ban("Mossmite", [`${set}/001`], "2025-06-01")] }) }),
  redirect: (space, set, slot) => space.write({ "cards/redirects.json": { [`${set}/${slot}`]: "one/en-US/009" } }),
  "new set": (space, _set, slot) =>
    space.write({ "cards/ten/set.json": infoOf(), [`cards/ten/${slot}.json`]: cardAt("ten", slot) }),
  "renamed set": (space, set) =>
    space.has(`cards/${set}`) && fs.renameSync(space.path(`cards/${set}`), space.path(`cards/${set}${++saves}`)),
  "removed set": (space, set) => fs.rmSync(space.path(`cards/${set}`), { recursive: true, force: true }),
};

describe.each([
  ["were saved a moment ago", (space) => space],
  ["were saved long ago", settle],
])("where the files %s, the cache hides", (_name, age) => {
  test("no kind of change, nor its undoing", async () => {
    const space = age(repository());
    const original = await expectTrueAnswers(space);
    for (const [kind, change] of Object.entries(CHANGES)) {
      change(space, "two", "en-US/001");
      expect(await expectTrueAnswers(age(space), kind), kind).not.toEqual(original);
      space.git("stash", "--include-untracked");
      expect(await answers(age(space)), kind).toEqual(original);
    }
  });

  test("no edit that keeps a file's size and time", async () => {
    const space = repository();
    const path = space.path("cards/one/en-US/002.json");
    fs.utimesSync(path, LONG_AGO, LONG_AGO);
    await answers(age(space));
    const { ctimeMs } = fs.statSync(path);
    do {
      fs.writeFileSync(path, pretty(cardAt("one", "en-US/002", { name: "Fernmite" })));
      fs.utimesSync(path, LONG_AGO, LONG_AGO);
    } while (fs.statSync(path).ctimeMs === ctimeMs);
    const { cards } = await findCards({ root: space.root, query: "Fernmite" });
    expect(cards.map(({ id }) => id)).toEqual(["one/en-US/002"]);
  });

  test("nothing in any series of changes, commits and checkouts", async () => {
    const change = fc.tuple(...[Object.keys(CHANGES), SETS, SLOTS].map((values) => fc.constantFrom(...values)));
    const step = fc.oneof({ arbitrary: change, weight: 3 }, fc.tuple(fc.constantFrom("commit", "checkout"), fc.nat(3)));
    const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 8 }), async (steps) => {
      const space = age(repository());
      const commits = [space.git("rev-parse", "HEAD")];
      const actions = {
        ...CHANGES,
        commit: () => commits.push(space.commit().git("rev-parse", "HEAD")),
        checkout: (_space, back) => space.git("checkout", "--force", commits.at(-1 - (back % commits.length))),
      };
      await answers(space);
      for (const [kind, ...where] of steps) {
        actions[kind](space, ...where);
        await expectTrueAnswers(age(space));
      }
      const compare = () => validate({ root: space.root, since: commits[0] });
      expect(await compare()).toEqual(await withoutCache(compare));
    });
    await fc.assert(property, { seed: age === settle ? 23 : 24, numRuns: 3 });
  });
});
