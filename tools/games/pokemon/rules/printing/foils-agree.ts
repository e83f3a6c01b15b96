import { codeFacts, gameFacts, imprintFacts, wordingFacts } from "../support/facts.js";
import { foilRule, GUESSES } from "../support/printing-rule.js";

export const foilsAgree = foilRule({
  id: "foils-agree",
  severity: "error",
  doc: "The foils of a card have the same name, game values, rules text, regulation mark, rarity and number.",
  supersedes: GUESSES,
  values: ({ card }) => [...gameFacts(card), ...imprintFacts(card)],
  words: ({ card }) => [...codeFacts(card), ...wordingFacts(card)],
});
