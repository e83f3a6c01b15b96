import type { SoundCard } from "../../check-schema.js";
import { fold } from "../../gameplay.js";
import { fact, inLanguage, type Fact } from "../support/facts.js";
import { namesakeRule } from "../support/namesake-rule.js";

/** The community sources write "Mossmite-V" as often as "Mossmite V". */
const foldName = (name: string) => fold(name.replaceAll("-", " "));

const ifGiven = (card: SoundCard, it: Fact, folded: Fact["fold"]) => (it.value ? inLanguage(card, [it], folded) : []);

export const sameEvolution = namesakeRule({
  id: "same-evolution",
  severity: "warning",
  doc: "All Pokémon of one name and era, LV.X aside, have the same stage, and evolve from the same Pokémon.",
  groupsOf: ({ name, stage }) => (name && stage && stage !== "LEVEL_UP" && stage !== "UNKNOWN" ? [name] : []),
  comparisons: [
    ({ stage }) => [fact("The stage is", stage, "stage")],
    (card) => ifGiven(card, fact("The evolution line is", card.stage_text, "stage_text"), fold),
    (card) => ifGiven(card, fact("The Pokémon that it evolves from is", card.evolves_from, "evolves_from"), foldName),
  ],
  advice: "Check the top left of the printed card, and the name.",
});
