import { knownValues } from "../../shape.js";
import { cardRule } from "../support/card-rule.js";

const IN_THE_GAME = { size: "STANDARD", back: "POKEMON_1999" } as const;

export const finish = cardRule({
  id: "finish",
  severity: "warning",
  doc: "A variant named `_ph`, `_ph2`, `_sph` or `_mph` has a foil. An imported card has the standard size and back, or one that its set declares.",
  reads: ["foil", "size", "back", "ext"],
  *check(card, file) {
    if (!card.foil && /_(ph2?|[sm]ph)$/.test(file.name)) {
      const message = `The file's name, ${file.name}, is that of a foil variant, but the card has no foil.`;
      yield { path: ["foil"], message, hint: 'Add "foil", or rename the file.' };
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
