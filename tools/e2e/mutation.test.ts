import fc from "fast-check";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { games } from "../games/index.js";
import { importCards } from "../index.js";
import { PLAUSIBLE, SELF_EVIDENT } from "../testing/mistakes.js";
import { hasSamples, samples } from "../testing/samples.js";
import { workspace } from "../testing/workspace.js";
import { groupBy } from "../util/collections.js";

// Plants mistakes in cards, and counts those that validate pins on the right card. See docs/accuracy.md.
const corpus = process.env.CARDSTOCK_CORPUS ?? "";
const SEED = 20261225;
const KINDS = { ...SELF_EVIDENT, ...PLAUSIBLE };

/** Each card in each of its languages, with all of its foils. */
function cardsIn(space) {
  const files = space.list("cards").filter((path) => path.split("/").length === 3);
  const printingOf = (path) => path.replace(/\/.*\//, "/").replace(/(_.*)?\.json$/, "");
  return [...groupBy(files, printingOf)].flatMap(([printing, inPrinting]) => {
    const languages = groupBy(inPrinting, (path) => path.split("/")[1]);
    const english = languages.has("en-US") ? space.json(`cards/${languages.get("en-US")[0]}`) : undefined;
    return [...languages.values()].map((foils) => {
      const paths = foils.map((path) => `cards/${path}`);
      return { printing, paths, card: space.json(paths[0]), english, isTranslated: languages.size > 1 };
    });
  });
}

/** Draws cards for each kind, and sorts them into rounds in which no two are of one family, or likely to be compared. */
function planRounds(cards, kinds, mayTake, perKind = 10) {
  const rounds = [];
  Object.keys(kinds).forEach((kind, index) => {
    const fits = (target) => mayTake(kind, target) && kinds[kind](structuredClone(target.card), target.english);
    const pool = cards.filter(fits);
    const length = Math.min(perKind, pool.length);
    const size = { minLength: length, maxLength: length };
    const [drawn] = fc.sample(fc.shuffledSubarray(pool, size), { seed: SEED + index, numRuns: 1 });
    for (const target of drawn) {
      const { printing, card, paths } = target;
      // The same mistake twice in a small set could become its majority.
      const inSet = kind in SELF_EVIDENT && `${kind} ${paths[0].split("/")[1]}`;
      const keys = [printing, card.name, card.stage_text?.split(" ").at(-1), inSet];
      let round = rounds.find(({ taken }) => !keys.some((key) => key && taken.has(key)));
      if (!round) rounds.push((round = { taken: new Set(), plants: [] }));
      for (const key of keys) round.taken.add(key);
      round.plants.push({ kind, ...target });
    }
  });
  return rounds.map(({ plants }) => plants);
}

/** Caught means a new finding in every foil of the card, and none in another file that names it. */
async function measure(space, rounds) {
  const idOf = ({ file, rule, accept }) => `${file} ${rule} ${accept?.field.replace(/\d+/, "") ?? ""}`;
  const known = groupBy(await space.findings(), idOf);
  const [results, unexplained] = [[], []];
  for (const plants of rounds) {
    const originals = Object.fromEntries(plants.flatMap(({ paths }) => paths.map((path) => [path, space.read(path)])));
    for (const { kind, paths, english } of plants) {
      for (const path of paths) {
        const card = space.json(path);
        KINDS[kind](card, english);
        space.write({ [path]: games[0].files.print(card) });
      }
    }
    const fresh = [...groupBy(await space.findings(), idOf)].flatMap(([id, all]) => all.slice(known.get(id)?.length));
    const astray = fresh.filter(({ file }) => !(file in originals));
    const names = (paths) => (finding) => finding.related?.some(({ file }) => paths.includes(file));
    for (const { kind, paths } of plants) {
      const isFound = paths.every((path) => fresh.some(({ file }) => file === path));
      const blamesOther = astray.some(names(paths));
      results.push({ kind, isCaught: isFound && !blamesOther, blamesOther });
    }
    unexplained.push(...astray.filter((finding) => !names(Object.keys(originals))(finding)));
    space.write(originals);
  }
  const missed = results.filter(({ isCaught }) => !isCaught);
  const byKind = [...groupBy(missed, ({ kind }) => kind)].map(([kind, { length }]) => `${kind} (${length})`);
  const caught = results.length - missed.length;
  const blamed = results.filter(({ blamesOther }) => blamesOther).length;
  const summary = `caught ${caught} of ${results.length}, ${blamed} blamed on another card; missed: ${byKind.join(", ")}`;
  return { planted: results.length, missed: missed.length, blamed, unexplained, summary };
}

const canBeShown = (kind, { isTranslated }) => isTranslated || kind in SELF_EVIDENT;

/** A rule that gets better passes. */
async function expectNoWorse(space, rounds, most, annotate) {
  const { planted, missed, blamed, unexplained, summary } = await measure(space, rounds);
  await annotate(summary);
  // Otherwise a run that plants next to nothing would stay within the limits.
  expect(planted, summary).toBeGreaterThan(2 * most.missed);
  expect(missed, summary).toBeLessThanOrEqual(most.missed);
  expect(blamed, summary).toBeLessThanOrEqual(most.blamed);
  expect(unexplained).toEqual([]);
}

describe.skipIf(corpus === "")("mistakes planted in real cards", { timeout: 600_000 }, () => {
  let space, cards, removeSpace;
  beforeAll(async () => {
    space = workspace({}, (remove) => (removeSpace = remove));
    await importCards({ root: space.root, sources: [join(corpus, "malie", "index.json")] });
    cards = cardsIn(space);
  });
  afterAll(() => removeSpace());

  // The limits are the counts in docs/accuracy.md.
  test("are caught without blaming another card", async ({ annotate }) => {
    await expectNoWorse(space, planRounds(cards, KINDS, canBeShown), { missed: 4, blamed: 0 }, annotate);
  });

  test("that are plausible need a reprint, in a card of one language", async ({ annotate }) => {
    const rounds = planRounds(cards, PLAUSIBLE, (_kind, { isTranslated }) => !isTranslated);
    await expectNoWorse(space, rounds, { missed: 76, blamed: 0 }, annotate);
  });

  // It goes last, since it removes files.
  test("can be blamed on the other of two languages, without the record of what was imported", async ({ annotate }) => {
    for (const name of space.list("cards")) if (name.includes("/upstream.")) rmSync(space.path(`cards/${name}`));
    await expectNoWorse(space, planRounds(cards, KINDS, canBeShown), { missed: 61, blamed: 55 }, annotate);
  });
});

test.runIf(hasSamples)("mistakes planted in the sample set are caught", async ({ annotate }) => {
  const space = samples(["sample"]);
  await expectNoWorse(space, planRounds(cardsIn(space), KINDS, canBeShown, 2), { missed: 2, blamed: 0 }, annotate);
});
