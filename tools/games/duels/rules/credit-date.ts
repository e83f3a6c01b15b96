import { listOf, quote } from "../../../util/wording.js";
import { cardRule } from "./support/card-rule.js";
import { creditsOf, dayOf } from "./support/credits.js";

export const creditDate = cardRule({
  id: "credit-date",
  severity: "error",
  doc: "Each entry of `DATE` is a real day, written DD-MM-YY.",
  inspect({ card }) {
    const dates = creditsOf(card, "DATE");
    const wrong = dates?.entries.filter((date) => dayOf(date) === undefined) ?? [];
    if (!dates || wrong.length === 0) return undefined;
    return {
      tag: dates.tag,
      message: `DATE has ${listOf(wrong.map(quote))}, which is not a real day in the form DD-MM-YY.`,
      hint: "Write the day first, with two digits in each part and commas between dates: 05-11-16, 28-02-17.",
    };
  },
});
