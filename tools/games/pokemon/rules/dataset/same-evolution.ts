import { fold } from "../../gameplay.js";
import { fact, inLanguage } from "../support/facts.js";
import { namesakeRule } from "../support/namesake-rule.js";

/** The community sources write "Mossmite-V" as often as "Mossmite V". */
const foldName = (name: string) => fold(name.replaceAll("-", " "));

export const sameEvolution = namesakeRule({
  id: "same-evolution",
  severity: "warning",
  doc: "All Pokémon of one name and era, LV.X aside, have the same stage, and evolve from the same Pokémon.",
  groupsOf: ({ name, stage }) => (name && stage && stage !== "LEVEL_UP" && stage !== "UNKNOWN" ? [name] : []),
  factsOf(card) {
    const line = fact("The evolution line is", card.stage_text, "stage_text");
    const parent = fact("The Pokémon that it evolves from is", card.evolves_from, "evolves_from");
    return [
      fact("The stage is", card.stage, "stage"),
      ...(line.value ? inLanguage(card, [line], fold) : []),
      ...(parent.value ? inLanguage(card, [parent], foldName) : []),
    ];
  },
  summaryOf: ({ stage, stage_text: line, evolves_from: parent }) => [
    stage,
    line && fold(line),
    parent && foldName(parent),
  ],
  advice: "Check the top left of the printed card, and the name.",
});
