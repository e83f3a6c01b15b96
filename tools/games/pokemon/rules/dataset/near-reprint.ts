import { isTodayInFull } from "../../eras.js";
import { entriesOf } from "../support/card-rule.js";
import { fact, gameFacts, wordingFacts } from "../support/facts.js";
import { MOVE_KINDS } from "../../kinds.js";
import { namesakeRule } from "../support/namesake-rule.js";

export const nearReprint = namesakeRule({
  id: "near-reprint",
  severity: "warning",
  doc: "Official and hand-typed cards of today with the same name and the same attack and Ability names play the same. A card that differs in more than three values counts as a different card.",
  groupsOf(card, background) {
    // The community sources reword reprints, and older cards often shared all their names with a different card.
    if (!isTodayInFull(background)) return [];
    const moves = entriesOf(card, ...MOVE_KINDS).map(({ entry }) => entry.name);
    return card.name && card.text ? [[card.name, ...moves].join("|")] : [];
  },
  comparisons: [
    (card) => [
      ...gameFacts(card),
      ...wordingFacts(card),
      fact("The Tera effect is", entriesOf(card, "EFFECT").length > 0 ? "present" : undefined, "text"),
    ],
  ],
  advice: "They have the same names, so one is probably a reprint with a mistake. Check both printed cards.",
});
