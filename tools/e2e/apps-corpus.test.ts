import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bundle, deck, importCards, openDecks } from "../index.js";
import { decode } from "../io/decode.js";
import { query, unzipJson } from "../testing/tables.js";
import { REPOSITORY, workspace } from "../testing/workspace.js";
import { addDays } from "../util/days.js";

// Real cards, which are not ours to ship. See "The corpus" in docs/accuracy.md.
const corpus = process.env.CARDSTOCK_CORPUS ?? "";
const community = (name) => join(corpus, "community", name);
const SOURCES = ["pokemon-tcg-data.zip", "tcgdex.zip"].map(community);
const LEGALITY = "cards/legality.json";

function cardsIn(zip) {
  const files = Object.entries(unzipJson(zip, (name) => !name.includes("decks/")));
  const sets = files.find(([name]) => name.endsWith("sets/en.json"))[1];
  return sets.flatMap((set) =>
    files.find(([name]) => name.endsWith(`/${set.id}.json`))[1].map((card) => ({ card, set })),
  );
}

/** The share of pokemon-tcg-data's cards that a bundle gives back, in all the fields that `compared` keeps. */
function shareEqual(space, theirs, compared) {
  const ours = new Map(cardsIn(space.path("dist/pokemon-tcg-data.zip")).map(({ card }) => [card.id, card]));
  const equal = theirs.filter(({ card }) => {
    const [a, b] = [card, ours.get(card.id)].map(compared);
    return Object.keys(a).every(
      (key) => ["legalities", "evolvesTo"].includes(key) || isDeepStrictEqual(a[key], b[key]),
    );
  });
  console.log(`${equal.length} of ${theirs.length} cards are equal.`);
  return equal.length / theirs.length;
}

describe.skipIf(corpus === "")("every English card of the community sources", () => {
  let space, removeSpace, theirs, report;
  beforeAll(async () => {
    space = workspace({ [LEGALITY]: readFileSync(join(REPOSITORY, LEGALITY)) }, (remove) => (removeSpace = remove));
    await importCards({ root: space.root, sources: SOURCES, lang: ["en-US"] });
    report = await bundle({ root: space.root, only: ["json", "sqlite", "pokemontcg"] });
    theirs = cardsIn(SOURCES[0]);
  }, 600_000);
  afterAll(() => removeSpace(), 120_000);

  const ask = (sql, ...values) => query(space.path("dist/cards.sqlite"), sql, ...values);
  const ON = "format = ? AND status = ? AND from_date <= ?3 AND ?3 < coalesce(until_date, '~')";

  test("comes back in pokemon-tcg-data's shape", () => {
    expect(shareEqual(space, theirs, (card) => card)).toBeGreaterThan(0.98);
  });

  test.each([
    ["2024-07-01", "F"],
    ["2025-07-01", "G"],
  ])("is in Standard on %s as the marks from %s on and the print groups say", (day, lowest) => {
    const rows = readFileSync(community("print-groups.tsv"), "utf8").trim().split("\n");
    const groups = new Map(rows.map((row) => row.split("\t")).map(([id, , group]) => [id, group]));
    const cards = theirs.flatMap(({ card, set }) =>
      groups.has(card.id)
        ? { ...card, group: groups.get(card.id), released: set.releaseDate.replaceAll("/", "-") }
        : [],
    );
    const marked = cards.filter((card) => card.regulationMark >= lowest && addDays(card.released, 14) <= day);
    const legalGroups = new Set(marked.map(({ group }) => group));
    const isEnergy = ({ supertype, subtypes, name }) =>
      supertype === "Energy" && subtypes.includes("Basic") && !name.includes("Fairy");
    const found = ask(
      `SELECT pokemontcg_id FROM legality JOIN pokemon USING (printing_id) WHERE ${ON}`,
      "standard",
      "legal",
      day,
    );
    const ours = new Set(found.map((row) => row.pokemontcg_id));
    const agreed = cards.filter(
      (card) => ours.has(card.id) === (card.released <= day && (legalGroups.has(card.group) || isEnergy(card))),
    );
    console.log(`${agreed.length} of ${cards.length} cards agree on ${day}.`);
    expect(agreed.length / cards.length).toBeGreaterThan(0.99);
  });

  test("resolves the lines of real deck lists", async () => {
    const folder = join(corpus, "decks");
    const names = readdirSync(folder, { recursive: true }).filter((name) => /[/\\]/.test(name));
    const files = names.map((name) => join(folder, name));
    const { decks } = await deck({ files, bundle: space.path("dist"), rules: "unlimited" });
    expect([decks.length, decks.filter(({ total }) => total === 60).length]).toEqual([234, 220]);

    // The yardstick is pokemon-tcg-data: the lines with one of its cards' names, and that card's id or code and number.
    const plain = (text) =>
      text
        .normalize("NFD")
        .toLowerCase()
        .replace(/[^a-z\d]/g, "");
    const cited = theirs.flatMap(({ card, set }) =>
      [card.id, `${set.ptcgoCode} ${card.number}`].map((reference) => [plain(card.name + reference), card.id]),
    );
    const meant = new Map(cited);
    const ours = new Map(ask("SELECT printing_id, pokemontcg_id FROM pokemon").map(Object.values));
    const outcomes = decks.flatMap(({ file, total, entries }) => {
      const lines = decode(readFileSync(file)).text.split(/\r?\n/);
      const counts = lines.map((line) => Number(/^\s*(?:\* )?(\d+)x? /.exec(line)?.[1] ?? 0));
      expect(total, file).toBe(counts.reduce((sum, count) => sum + count));
      return entries.flatMap(({ line, printing }) => {
        const id = meant.get(plain(lines[line - 1].replace(/^\D*\d+x? | PH\s*$/g, "")));
        return id ? ours.get(printing) === id : [];
      });
    });
    const right = outcomes.filter(Boolean).length;
    console.log(`${right} of ${outcomes.length} lines resolve to the card that they name.`);
    expect(outcomes.length).toBeGreaterThan(4000);
    expect(right / outcomes.length).toBeGreaterThan(0.99);
  });

  test("finds no false problem in the theme decks", async () => {
    const checker = await openDecks({ bundle: space.path("dist") });
    const known = new Map(theirs.map(({ card, set }) => [card.id, { card, set }]));
    const themes = Object.values(unzipJson(SOURCES[0], (name) => name.includes("decks/"))).flat();
    const whole = themes.filter(({ cards }) => cards.every(({ id }) => known.has(id)));
    const problems = whole.flatMap(({ id, cards }) => {
      const lines = cards.map(({ id, count }) => {
        const { card, set } = known.get(id);
        return `${count} ${card.name} ${set.ptcgoCode ? `${set.ptcgoCode} ${card.number}` : id}`;
      });
      return checker.check(lines.join("\n"), { rules: "unlimited" }).problems.map(({ message }) => `${id} ${message}`);
    });
    console.log(`${whole.length} of ${themes.length} theme decks have only cards of the corpus.`);
    expect(whole.length).toBeGreaterThan(150);
    expect(problems).toEqual(["d-base1-1", "d-base4-1"].map((id) => `${id} The deck has 61 cards, and must have 60.`));
  });

  test("has each shipped ban from its first day to its last, under the right name", () => {
    expect(report.findings.filter(({ rule }) => rule.startsWith("legality"))).toEqual([]);
    const isBanned = (format, id, day) =>
      ask(`SELECT 1 FROM legality WHERE ${ON} AND printing_id = ?4`, format, "banned", day, id).length === 1;
    const { asOf, formats } = space.json(LEGALITY);
    for (const [format, { bans }] of Object.entries(formats)) {
      for (const { name, cards, from, until } of bans) {
        const days = [addDays(from, -1), from, addDays(until ?? asOf, -1), until ?? asOf];
        for (const id of cards) {
          expect(
            days.map((day) => isBanned(format, id, day)),
            `${name} ${id}`,
          ).toEqual([false, true, true, !until]);
        }
      }
    }
  });
});

test.skipIf(corpus === "")("an official set equals pokemon-tcg-data's in all but wording and images", async () => {
  const space = workspace();
  const sources = [join(corpus, "malie", "index.json"), ...SOURCES];
  await importCards({ root: space.root, sources, only: ["sv3-5"], lang: ["en-US"] });
  await bundle({ root: space.root, only: ["pokemontcg"] });
  const theirs = cardsIn(SOURCES[0]).filter(({ set }) => set.id === "sv3pt5");
  const unworded = (key, value) => (key === "rules" ? value.length : /^(text|flavorText|images)$/.test(key) || value);
  expect(shareEqual(space, theirs, (card) => JSON.parse(JSON.stringify(card, unworded)))).toBeGreaterThan(0.97);
});
