import { tidy } from "../../tidy.js";
import { familyFacts, trimmingFacts, wordingFacts } from "../support/facts.js";
import { foilRule } from "../support/printing-rule.js";

export const foilDetails = foilRule({
  id: "foil-details",
  severity: "warning",
  doc: "The foils of a card have the same subtitle, credits, flavor text, tags, reminders and rule boxes, and the same capitals, accents and spaces.",
  values: ({ card }) => familyFacts(card),
  words: ({ card }) => [...trimmingFacts(card), ...wordingFacts(card, tidy)],
});
