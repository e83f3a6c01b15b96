import { listOf } from "../../../util/wording.js";
import { childOf, hasType } from "../card.js";
import { cardRule } from "./support/card-rule.js";

export const powerToughness = cardRule({
  id: "power-toughness",
  severity: "error",
  doc: "A creature has both `POWER` and `TOUGHNESS`, and no card has only one of them.",
  inspect({ card }) {
    const [power, toughness] = [childOf(card.root, "POWER"), childOf(card.root, "TOUGHNESS")];
    const isCreature = hasType(card, "TYPE", "Creature");
    if ((power && toughness) || (!power && !toughness && !isCreature)) return undefined;
    const missing = [...(power ? [] : ["POWER"]), ...(toughness ? [] : ["TOUGHNESS"])];
    return {
      tag: card.root,
      part: missing[0],
      offset: (power ?? toughness ?? childOf(card.root, "TYPE"))?.start,
      message: `This ${isCreature ? "creature" : "card"} has no ${listOf(missing, "or")}.`,
      hint: isCreature ? `Add ${listOf(missing.map((name) => `<${name} value="…" />`))}.` : "Give it both, or neither.",
    };
  },
});
