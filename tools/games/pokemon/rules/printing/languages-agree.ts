import { gameFacts, imprintFacts, tokenFacts } from "../support/facts.js";
import { GUESSES, languageRule } from "../support/printing-rule.js";

export const languagesAgree = languageRule({
  id: "languages-agree",
  severity: "error",
  doc: "The languages of a card have the same game values, attacks and Abilities, regulation mark, rarity and number. Their texts have the same energy symbols, and the same numbers of two or more digits.",
  supersedes: GUESSES,
  factsOf: ({ card }) => [...gameFacts(card), ...imprintFacts(card), ...tokenFacts(card)],
});
