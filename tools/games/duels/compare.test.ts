import fc from "fast-check";
import { expect, test } from "vitest";
import { differencesBetween } from "../../dataset/stored-game.js";
import { ACTION, card, texts } from "../../testing/duels.js";
import { duels } from "./index.js";

const parsed = (parts) => duels.files.parse(card({ body: parts.join("\n") })).value;
const compare = (before, after) =>
  duels.files.compare(parsed(before), parsed(after)).map(({ path, before, after }) => [path.join("."), before, after]);
const ability = (kind, text, more = "") => `<${kind}_ABILITY>${texts({ "en-US": text })}${more}</${kind}_ABILITY>`;
const subtype = (name) => `<SUB_TYPE metaname="${name}" />`;

test("a tag that comes or goes does not count as an edit to the others of its kind", () => {
  expect(compare([subtype("Frog"), subtype("Druid")], [subtype("Druid")])).toEqual([
    ["SUB_TYPE.metaname", "Frog", undefined],
  ]);
  const [hop, skip] = [ability("STATIC", "Hop"), ability("SPELL", "Skip")];
  expect(compare([hop, ability("SPELL", "Croak", ACTION)], [hop, skip, ability("SPELL", "Croak!", ACTION)])).toEqual([
    ["SPELL_ABILITY", undefined, skip],
    ["SPELL_ABILITY#2.en-US", "Croak", "Croak!"],
  ]);
});

test("a new order of abilities is a change", () => {
  const parts = [ability("STATIC", "Hop"), ability("SPELL", "Skip")];
  expect(compare(parts, parts.toReversed()).map(([field]) => field)).toEqual(["abilities"]);
});

test("two cards have a difference exactly when their fields do", () => {
  const part = fc.constantFrom(
    ...["Hop", ""].flatMap((text) => [ability("STATIC", text), ability("SPELL", text, ACTION)]),
    ability("SPELL", "Hop", `<COST />${ACTION}`),
    ability("SPELL", "Hop", `${ACTION}<COST />`),
    subtype("Frog"),
    "<STATIC_ABILITY />",
    "<TOKEN />",
    "<!-- A note. -->",
  );
  const parts = fc.array(part, { maxLength: 3 });
  fc.assert(
    fc.property(parts, parts, (before, after) => {
      const fields = differencesBetween(duels, parsed(before), parsed(after));
      expect(compare(before, after).length > 0).toBe(fields.length > 0);
    }),
    { seed: 5, numRuns: 1500 },
  );
});
