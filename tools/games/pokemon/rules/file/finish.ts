import { knownValues } from "../../shape.js";
import type { RarityDesignation } from "../../../../generated/pokemon.js";
import { cardRule } from "../support/card-rule.js";

const IN_THE_GAME = { size: "STANDARD", back: "POKEMON_1999" } as const;
const ALWAYS_FOIL: RarityDesignation[] = [
  "DOUBLE_RARE",
  "ILLUSTRATION_RARE",
  "ULTRA_RARE",
  "SPECIAL_ILLUSTRATION_RARE",
  "HYPER_RARE",
  "SHINY_RARE",
  "SHINY_ULTRA_RARE",
  "ACE_SPEC_RARE",
];

export const finish = cardRule({
  id: "finish",
  severity: "warning",
  doc: "A variant named `_ph`, `_ph2`, `_sph` or `_mph` has a foil around its picture. An imported card has a foil if its rarity always has one, and has the standard size and back, or one that its set declares.",
  reads: ["foil", "rarity", "size", "back", "ext"],
  *check(card, file) {
    const isFoilVariant = /_(ph2?|[sm]ph)$/.test(file.name);
    if (isFoilVariant && (!card.foil || card.foil.mask === "HOLO")) {
      const state = card.foil ? "has its foil on the picture" : "has no foil";
      const message = `The file's name, ${file.name}, is that of a reverse holo, but the card ${state}.`;
      yield { path: ["foil"], message, hint: 'Correct "foil", or rename the file.' };
    }
    const designation = card.ext?.tcgl && card.rarity?.designation;
    if (!card.foil && !isFoilVariant && designation && ALWAYS_FOIL.includes(designation)) {
      yield {
        path: ["foil"],
        message: `The card has no foil, but every ${designation} card has.`,
        hint: 'Add "foil".',
      };
    }
    for (const field of ["size", "back"] as const) {
      const value = card[field];
      if (!card.ext?.tcgl || value === IN_THE_GAME[field] || !knownValues(field).includes(value)) continue;
      yield {
        path: [field],
        message: `The ${field} is ${value ?? ""}, but every card in Pokémon TCG Live has ${IN_THE_GAME[field]}.`,
        hint: 'Correct it. If this is another variant, give it a file of its own, without "ext" and "images".',
      };
    }
  },
});
