import { isTodayInFull } from "../../eras.js";
import { codeFacts, gameFacts, imprintFacts, tokenFacts } from "../support/facts.js";
import { GUESSES, languageRule } from "../support/printing-rule.js";

export const languagesAgree = languageRule({
  id: "languages-agree",
  severity: "error",
  doc: "The languages of a card have the same game values, attacks and Abilities, regulation mark, rarity and number. On official and hand-typed cards of today, their texts have the same energy symbols, and the same numbers of two or more digits.",
  supersedes: GUESSES,
  values: ({ card }) => [...gameFacts(card), ...imprintFacts(card)],
  words: ({ card, background }) => [...codeFacts(card), ...(isTodayInFull(background) ? tokenFacts(card) : [])],
});
