import { eras, isToday } from "../../eras.js";
import { numberFacts } from "../support/facts.js";
import { languageRule } from "../support/printing-rule.js";

/** Before these, one language often gives the total damage where the next gives what is added. */
const TRANSLATED_CLOSELY = eras("black-white", "today");

export const translatedNumbers = languageRule({
  id: "translated-numbers",
  severity: "warning",
  doc: "In an older set from 2011 on, or one that the community sources fill, the languages of a card have the same numbers of two or more digits in their texts.",
  words: ({ card, set, background }) =>
    TRANSLATED_CLOSELY.includes(background.era) && (set.info.sources || !isToday(background)) ? numberFacts(card) : [],
});
