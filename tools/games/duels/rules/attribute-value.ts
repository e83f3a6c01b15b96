import { valueRule } from "./support/value-rule.js";

export const attributeValue = valueRule({
  id: "attribute-value",
  severity: "error",
  doc: "An attribute's value is of [its type](duels-reference.md#types-of-value): a mana string, colours, a rarity, a type in title case, a language code, a layer, a number and so on.",
});
