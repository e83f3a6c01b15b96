import { childOf, hasType, typesOf } from "../card.js";
import { cardRule } from "./support/card-rule.js";

export const strayPower = cardRule({
  id: "stray-power",
  severity: "warning",
  doc: "Only a creature, a Vehicle or a back face without a type has power and toughness.",
  inspect({ card, table }) {
    const [tag, types] = [childOf(card.root, "POWER"), typesOf(card, "TYPE")];
    const known = table.types.get("cardType")?.values ?? [];
    // A misspelt "Creature" has a finding of its own.
    if (!tag || !childOf(card.root, "TOUGHNESS") || types.length === 0 || !types.every((type) => known.includes(type)))
      return undefined;
    if (types.includes("Creature") || hasType(card, "SUB_TYPE", "Vehicle")) return undefined;
    const message = `This ${types.join(" ")} has POWER and TOUGHNESS, but is not a creature.`;
    return { tag, part: "value", message, hint: 'Add <TYPE metaname="Creature" />, or remove them.' };
  },
});
