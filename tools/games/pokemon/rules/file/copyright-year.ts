import { latestYearIn } from "../../copyright.js";
import { withoutInvisible } from "../../tidy.js";
import { cardRule } from "../support/card-rule.js";

export const copyrightYear = cardRule({
  id: "copyright-year",
  severity: "error",
  doc: "The copyright's `year` is the latest year in its `text`.",
  supersedes: ["implausible-value"],
  reads: ["copyright"],
  *check({ copyright }) {
    if (!copyright) return;
    const latest = latestYearIn(withoutInvisible(copyright.text)) ?? 0;
    if (latest === copyright.year) return;
    yield {
      path: ["copyright", "year"],
      message: `The copyright year is ${copyright.year}, but the copyright line ${latest ? `says ${latest}` : "has no year"}.`,
      hint: "Copy the line from the card, and give the latest year in it.",
    };
  },
});
