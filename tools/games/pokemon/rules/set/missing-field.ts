import { expectedFields } from "../../expected-fields.js";
import { fact, within } from "../support/facts.js";
import { majorityRule } from "../support/set-rule.js";

export const missingField = majorityRule({
  id: "missing-field",
  severity: "warning",
  doc: "A card has each of these that most cards of its set and language have: copyright, number, artists (Energy aside), flavor text (on Pokémon, ex and other such mechanics aside), and regulation mark and rarity (Basic Energy aside). Cards from the community sources are left out, since those have many gaps.",
  factsOf({ card, file, doubtful, background }) {
    if (background.hasGaps) return [];
    if (doubtful.includes("card_type") || doubtful.includes("subtype")) return [];
    return expectedFields(card, background.era).map(({ key, noun }) =>
      within(file.lang, fact(noun, card[key] === undefined ? undefined : "present", key)),
    );
  },
  explain: ({ label, value, path, variant }, _usual, share) =>
    value === undefined
      ? {
          message: `The card has no ${label}, unlike ${share} such ${variant.file.lang} cards in this set.`,
          hint: `Copy it from the card, as "${path.join(".")}".`,
        }
      : undefined,
});
