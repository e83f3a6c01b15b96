import { quote } from "../../../../util/wording.js";
import { cardRule } from "../support/card-rule.js";

const HINT = "Check the printed card.";

export const tens = cardRule({
  id: "tens",
  severity: "error",
  doc: "HP and damage are multiples of 10.",
  supersedes: ["implausible-value"],
  reads: ["hp", "text"],
  ignoresWords: true,
  *check({ hp = 0, text = [] }) {
    if (hp % 10 !== 0) yield { path: ["hp"], message: `HP is ${hp}, but is always a multiple of 10.`, hint: HINT };
    for (const [index, { name, damage }] of text.entries()) {
      if (!damage || damage.amount % 10 === 0) continue;
      const message = `The attack ${quote(name)} does ${damage.amount} damage, but damage is always a multiple of 10.`;
      yield { path: ["text", index, "damage", "amount"], message, hint: HINT };
    }
  },
});
