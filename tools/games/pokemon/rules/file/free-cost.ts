import { quote } from "../../../../util/wording.js";
import { cardRule } from "../support/card-rule.js";

export const freeCost = cardRule({
  id: "free-cost",
  severity: "error",
  doc: "`FREE` is a whole cost, with nothing beside it.",
  reads: ["text"],
  ignoresWords: true,
  *check({ text = [] }) {
    for (const [index, { name, cost = [] }] of text.entries()) {
      if (cost.length < 2 || !cost.includes("FREE")) continue;
      yield {
        path: ["text", index, "cost"],
        message: `The attack ${quote(name)} is FREE, but its cost has other symbols too.`,
        hint: 'Write ["FREE"] alone if it needs no energy. The white star is COLORLESS.',
      };
    }
  },
});
