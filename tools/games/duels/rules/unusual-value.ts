import { valueRule } from "./support/value-rule.js";

export const unusualValue = valueRule({
  id: "unusual-value",
  severity: "warning",
  doc: "The same for what the game may well accept: an unlisted zone or card type, a near miss of a trigger or characteristic, mana in lower case, an empty colour, and the types and constants of 2013.",
});
