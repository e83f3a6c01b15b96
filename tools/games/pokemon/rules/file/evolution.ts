import { quote } from "../../../../util/wording.js";
import { fold } from "../../gameplay.js";
import { cardRule } from "../support/card-rule.js";
import { evolvesFrom } from "../support/evolves-from.js";

export const evolution = cardRule({
  id: "evolution",
  severity: "error",
  doc: "A Basic Pokémon evolves from nothing, and no Pokémon evolves from itself.",
  supersedes: ["evolution-wording"],
  reads: ["name", "lang", "stage", "stage_text"],
  *check(card) {
    const { name = "", stage, stage_text: text } = card;
    const parent = evolvesFrom(card);
    if (stage === "BASIC" && text) {
      const message = `The stage is BASIC, but the card says ${quote(text)}.`;
      yield { path: ["stage"], message, hint: 'Correct the stage, or remove "stage_text".' };
    } else if (stage && parent && fold(parent) === fold(name)) {
      const message = `${quote(name)} cannot evolve from itself.`;
      yield { path: ["stage_text"], message, hint: "Copy the line under the card's name." };
    }
  },
});
