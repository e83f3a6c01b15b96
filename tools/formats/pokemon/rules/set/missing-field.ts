import type { CardKey } from "../../card.js";
import type { SoundCard } from "../../check-schema.js";
import { fact } from "../support/facts.js";
import { hasTag } from "../support/card-rule.js";
import { EX_IN_NAME } from "../support/ex.js";
import { majorityRule } from "../support/set-rule.js";

const isAnyCard = () => true;
const isNotBasicEnergy = ({ subtype }: SoundCard) => subtype !== "BASIC";
const isOrdinaryPokemon = (card: SoundCard) =>
  card.card_type === "POKEMON" && !hasTag(card, "EX_LOWER") && !EX_IN_NAME.test(card.name ?? "");

const EXPECTED: [CardKey, string, (card: SoundCard) => boolean][] = [
  ["artists", "artist's credit", (card) => card.card_type !== "ENERGY"],
  ["regulation_mark", "regulation mark", isNotBasicEnergy],
  ["collector_number", "collector number", isAnyCard],
  ["rarity", "rarity", isNotBasicEnergy],
  ["copyright", "copyright line", isAnyCard],
  ["flavor_text", "flavor text", isOrdinaryPokemon],
];

export const missingField = majorityRule({
  id: "missing-field",
  severity: "warning",
  doc: "A card has each of these that most cards of its set and language have: copyright, number, artists (Energy aside), flavor text (on Pokémon, ex aside), and regulation mark and rarity (Basic Energy aside).",
  factsOf({ card, file, doubtful }) {
    if (doubtful.includes("card_type") || doubtful.includes("subtype")) return [];
    return EXPECTED.filter(([, , isExpectedOn]) => isExpectedOn(card)).map(([key, noun]) => ({
      ...fact(noun, card[key] === undefined ? undefined : "present", key),
      topic: `${file.lang} ${key}`,
    }));
  },
  explain: ({ label, value, path, witness }, _usual, share) =>
    value === undefined
      ? {
          message: `The card has no ${label}, unlike ${share} such ${witness.file.lang} cards in this set.`,
          hint: `Copy it from the card, as "${path.join(".")}".`,
        }
      : undefined,
});
