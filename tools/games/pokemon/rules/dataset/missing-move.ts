import { isTodayInFull } from "../../eras.js";
import { entriesOf } from "../support/card-rule.js";
import { fact } from "../support/facts.js";
import { MOVE_KINDS } from "../../kinds.js";
import { namesakeRule } from "../support/namesake-rule.js";

export const missingMove = namesakeRule({
  id: "missing-move",
  severity: "warning",
  doc: "Official and hand-typed Pokémon of today that share their name, HP, type, retreat cost and a whole attack or Ability have as many attacks and Abilities.",
  groupsOf: (card, background) =>
    (isTodayInFull(background) ? entriesOf(card, ...MOVE_KINDS) : []).map(({ entry }) => {
      const { name, text, cost, damage } = entry;
      return [card.name, card.hp, card.types, card.retreat, name, text, cost, damage?.amount].join("|");
    }),
  comparisons: [
    (card) => {
      const { length } = entriesOf(card, ...MOVE_KINDS);
      const phrase = length === 1 ? "1 attack or Ability" : `${length} attacks or Abilities`;
      return [{ ...fact("The card has", phrase, "text"), size: length }];
    },
  ],
  advice: "They are alike in much else, so one is probably a reprint that lacks an entry. Check both printed cards.",
});
