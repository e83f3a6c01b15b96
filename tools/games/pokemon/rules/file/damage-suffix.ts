import { quote } from "../../../../util/wording.js";
import { cardRule } from "../support/card-rule.js";

export const damageSuffix = cardRule({
  id: "damage-suffix",
  severity: "warning",
  doc: "An attack whose damage has a `+`, `-` or `×` has text that explains it.",
  reads: ["text"],
  *check({ text: entries = [] }) {
    for (const [index, { name, text, damage }] of entries.entries()) {
      if (!damage?.suffix || text !== undefined) continue;
      yield {
        path: ["text", index],
        message: `The attack ${quote(name)} does ${damage.amount}${damage.suffix} damage, but has no text to explain the sign.`,
        hint: "Add the attack's text, or remove the suffix.",
      };
    }
  },
});
