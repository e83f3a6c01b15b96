import { quote } from "../../../../util/wording.js";
import { cardRule } from "../support/card-rule.js";

export const costOrder = cardRule({
  id: "cost-order",
  severity: "warning",
  doc: "`COLORLESS` comes last in a cost.",
  reads: ["text"],
  ignoresWords: true,
  *check({ text = [] }) {
    for (const [index, { name, cost = [] }] of text.entries()) {
      const late = cost.find((symbol, at) => cost[at - 1] === "COLORLESS" && symbol !== "COLORLESS");
      if (!late || late === "FREE") continue;
      yield {
        path: ["text", index, "cost"],
        message: `The cost of the attack ${quote(name)} has ${late} after COLORLESS, which is always printed last.`,
        hint: "List the symbols from left to right.",
      };
    }
  },
});
