import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bundle, dedupe, findCards, importCards, validate } from "../index.js";
import { HAND_TYPED, samples } from "../testing/samples.js";
import { schemaViolations } from "../testing/schemas.js";
import { unzipJson } from "../testing/tables.js";
import { md5, workspace } from "../testing/workspace.js";

// Real cards, which are not ours to ship. See "The corpus" in docs/accuracy.md.
const corpus = process.env.CARDSTOCK_CORPUS ?? "";
const SOURCES = ["pokemon-tcg-data.zip", "tcgdex.zip"].map((name) => join(corpus, "community", name));
const OFFICIAL = join(corpus, "malie", "index.json");
const SETS = {
  base: ["base1", "gym2"],
  neo: ["neo1", "neo4"],
  "e-card": ["ecard2", "bp"],
  ex: ["ex10", "pop1"],
  "diamond-pearl": ["dp5", "pl2"],
  "heartgold-soulsilver": ["hgss2", "col1"],
  "black-white": ["bw10", "dv1"],
  xy: ["xy12", "dc1"],
  "sun-moon": ["sm3-5", "sm11-5"],
  "sword-shield": ["swsh4-5", "cel25c"],
  today: ["sv6-5", "sve", "mee"],
};
const only = Object.values(SETS).flat();
const lang = ["en-US", "fr-FR"];
const printingOf = (id) => id.replace(/^cards\/|\.json$/g, "").replace(/\/.*\/([^_]*).*/, "/$1");

describe.skipIf(corpus === "")("some real sets of each era", () => {
  let space, removeSpace, report;
  beforeAll(async () => {
    space = workspace({}, (remove) => (removeSpace = remove));
    report = await importCards({ root: space.root, sources: SOURCES, only, lang });
  });
  afterAll(() => removeSpace());

  test("have their eras, and every card of pokemon-tcg-data with its name, HP and damage", () => {
    const theirs = Object.values(unzipJson(SOURCES[0], (name) => /cards\/en\/[^/]*\.json$/.test(name))).flat();
    const byId = new Map(theirs.map((card) => [card.id, card]));
    const setOf = (id) => id.split("-")[0];
    const linked = new Set();
    for (const [era, keys] of Object.entries(SETS)) {
      for (const key of keys) {
        expect(space.json(`cards/${key}/set.json`).era ?? "today", key).toBe(era);
        const { printings } = space.json(`cards/${key}/links.json`);
        for (const name of space.list(`cards/${key}/en-US`)) {
          const source = byId.get(printings[name.split(/[_.]/)[0]].pokemontcg_id);
          if (source) linked.add(source.id);
          if (source?.supertype !== "Pokémon") continue;
          const card = space.json(`cards/${key}/en-US/${name}`);
          const damage = card.text.filter(({ kind }) => kind === "ATTACK").map((it) => it.damage?.amount ?? 0);
          expect([card.name, card.hp, damage], source.id).toEqual([
            source.name,
            Number(source.hp),
            (source.attacks ?? []).map((attack) => parseInt(attack.damage) || 0),
          ]);
        }
      }
    }
    const sets = new Set([...linked].map(setOf));
    expect(linked.size).toBeGreaterThan(1500);
    expect(theirs.filter(({ id }) => sets.has(setOf(id)) && !linked.has(id))).toEqual([]);
  });

  test("have no error and no duplicate, and a warning on less than a tenth of their printings", async () => {
    const { findings, summary } = await validate({ root: space.root });
    expect(summary).toMatchObject({ files: report.added.length, errors: 0 });
    expect(await dedupe({ root: space.root })).toEqual({ duplicates: [], conflicts: [] });
    const warned = new Set(findings.map(({ file }) => printingOf(file)));
    expect(warned.size).toBeLessThan(new Set(report.added.map(printingOf)).size / 10);
    const onAbra = findings.filter(({ file }) => file === "cards/base1/en-US/043.json");
    expect(onAbra).toMatchObject([{ rule: "sources-disagree" }]);
  });

  test("are found by the sources' ids", async () => {
    const { cards } = await findCards({ root: space.root, query: "base1-4", lang: ["en-US"] });
    expect(cards.map(({ id }) => id)).toContain("base1/en-US/004_1st-edition-shadowless");
  });

  test("stay as they are when the sources come again, in the other order", async () => {
    const before = space.hashes("cards");
    const again = await importCards({ root: space.root, sources: SOURCES.toReversed(), only, lang });
    expect(again).toMatchObject({ added: [], updated: [], dropped: [], conflicts: [] });
    expect(space.hashes("cards")).toEqual(before);
  });

  test("are bundled in zips that fit the published schemas", async () => {
    const { manifest } = await bundle({ root: space.root, only: ["json", "ndjson", "schema"] });
    expect(JSON.stringify(manifest)).toContain("pokemon.fr-FR.zip");
    expect(schemaViolations(space)).toEqual([]);
  });
});

test.skipIf(corpus === "")(
  "real official exports take over from the community, and come back byte for byte",
  async () => {
    const space = samples(HAND_TYPED);
    const options = { root: space.root, only: ["sv3-5", "sve", "mee"], lang: ["en-US", "it-IT", "de-DE"] };
    for (const sources of [SOURCES, [OFFICIAL]])
      expect((await importCards({ ...options, sources })).conflicts).toEqual([]);
    expect(await dedupe({ root: space.root })).toEqual({ duplicates: [], conflicts: [] });
    await bundle({ root: space.root, only: ["json"] });
    for (const name of ["sv3-5.en-US.json", "sv3-5.it-IT.json", "sve.en-US.json", "sve.de-DE.json", "mee.en-US.json"]) {
      expect(md5(space.read(`dist/${name}`)), name).toBe(md5(readFileSync(join(corpus, "malie", name))));
    }
  },
);
