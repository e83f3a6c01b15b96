import fc from "fast-check";
import { format, resolveConfig } from "prettier";
import { join } from "node:path";
import { expect, test } from "vitest";
import { imported, pokemon, REVERSE, trainer } from "../../testing/cards.js";
import { pretty, REPOSITORY } from "../../testing/workspace.js";
import { printCard } from "./print.js";

const SEEDED = { seed: 151, numRuns: 60 };

/** The same value with the keys of every object in an order drawn from `ranks`. */
function shuffled(value, ranks) {
  if (Array.isArray(value)) return value.map((item) => shuffled(item, ranks));
  if (typeof value !== "object") return value;
  const entries = Object.entries(value).map(([key, child]) => [key, shuffled(child, ranks), ranks.next().value]);
  return Object.fromEntries(entries.sort((a, b) => a[2] - b[2]));
}

test("keys come out in export order however they went in", () => {
  const card = imported("tst_1_ph", pokemon({ foil: REVERSE, stage_text: "Evolves from Sporelet" }));
  fc.assert(
    fc.property(fc.infiniteStream(fc.nat()), (ranks) => {
      expect(printCard(shuffled(card, ranks))).toBe(pretty(card));
    }),
    SEEDED,
  );
});

test("a Trainer has hp before stage_text", () => {
  expect(printCard(trainer({ stage_text: "Evolves into Mossmite", hp: 60 }))).toMatch(/"hp": 60,\s+"stage_text"/);
});

test("Prettier, as configured for cards/, leaves a printed card as it is", async () => {
  const filepath = join(REPOSITORY, "cards/tst/en-US/001.json");
  const options = { ...(await resolveConfig(filepath)), filepath };
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: "binary" }), fc.jsonValue({ maxDepth: 2 }), async (name, extra) => {
      const text = printCard({ ...pokemon({ name }), ext: { extra } });
      expect(await format(text, options)).toBe(text);
    }),
    SEEDED,
  );
});
