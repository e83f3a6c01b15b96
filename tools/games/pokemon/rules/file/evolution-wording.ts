import { quote } from "../../../../util/wording.js";
import { isToday } from "../../eras.js";
import { cardRule } from "../support/card-rule.js";
import { EVOLVES_FROM, evolvesFrom } from "../../evolves-from.js";

export const evolutionWording = cardRule({
  id: "evolution-wording",
  severity: "warning",
  doc: 'The `stage_text` of a Stage 1 or Stage 2 Pokémon of today is its language\'s "Evolves from" and a name.',
  reads: ["lang", "stage", "stage_text"],
  *check(card, file, background) {
    const { lang, stage, stage_text: text } = card;
    if (text === undefined || !isToday(background)) return;
    if (lang !== file.lang || (stage !== "STAGE1" && stage !== "STAGE2") || evolvesFrom(card)) return;
    yield {
      path: ["stage_text"],
      message: `The evolution line is ${quote(text)}, but in ${lang} it is ${quote(EVOLVES_FROM[lang])} and a name.`,
      hint: "Copy the whole line from the card.",
    };
  },
});
