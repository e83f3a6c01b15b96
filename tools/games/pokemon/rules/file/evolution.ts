import { quote } from "../../../../util/wording.js";
import { eras, mayBeOf } from "../../eras.js";
import { fold } from "../../gameplay.js";
import { cardRule } from "../support/card-rule.js";
import { evolvesFrom } from "../../evolves-from.js";

export const evolution = cardRule({
  id: "evolution",
  severity: "error",
  doc: "A Basic Pokémon evolves from nothing, and no Pokémon but a LV.X evolves from one of its own name.",
  supersedes: ["evolution-wording"],
  reads: ["name", "lang", "stage", "stage_text", "evolves_from"],
  *check(card, _file, background) {
    const { name = "", stage, stage_text: text } = card;
    // The community sources' "evolves_from" is often wrong, which evolution-stage warns of. The card is still of use.
    const parent = evolvesFrom(background.hasGaps ? { lang: card.lang, stage_text: text } : card);
    // A Basic Pokémon of the time of the Baby Pokémon may say what it evolves into.
    if (stage === "BASIC" && text && (parent || !mayBeOf(background, eras("base", "e-card")))) {
      const message = `The stage is BASIC, but the card says ${quote(text)}.`;
      yield { path: ["stage"], message, hint: 'Correct the stage, or remove "stage_text".' };
    } else if (stage === "BASIC" && parent) {
      const message = `The stage is BASIC, but the card evolves from ${quote(parent)}.`;
      yield { path: ["stage"], message, hint: 'Correct the stage, or remove "evolves_from".' };
    } else if (stage && stage !== "LEVEL_UP" && parent && fold(parent) === fold(name)) {
      const message = `${quote(name)} cannot evolve from itself.`;
      yield { path: [text ? "stage_text" : "evolves_from"], message, hint: "Copy the line under the card's name." };
    }
  },
});
