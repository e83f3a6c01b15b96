import { count, listOf, quote } from "../../../util/wording.js";
import { cardRule, type TagProblem } from "./support/card-rule.js";
import { creditsOf, dayOf, type Credit } from "./support/credits.js";

export const credits = cardRule({
  id: "credits",
  severity: "warning",
  doc: "`EDITORS` begins with the names in `AUTHOR`, and `DATE` has one day for each editor, earliest first.",
  inspect({ card }) {
    const [authors, editors, dates] = ["AUTHOR", "EDITORS", "DATE"].map((name) => creditsOf(card, name));
    return (editors && inspectEditors(editors, authors)) ?? inspectDates(dates, editors, authors);
  },
});

function inspectEditors({ tag, entries }: Credit, authors: Credit | undefined): TagProblem | undefined {
  if (!authors)
    return { tag, message: "The card has EDITORS, but no AUTHOR.", hint: "Add it. The first editor is the author." };
  if (entries.includes("")) return { tag, message: "EDITORS has an empty name.", hint: "Remove the spare comma." };
  const first = entries.slice(0, authors.entries.length);
  const missing = authors.entries.filter((author) => author !== "" && !first.includes(author));
  if (missing.length === 0) return undefined;
  const message = `EDITORS does not begin with the AUTHOR ${listOf(missing.map(quote))}.`;
  return { tag, message, hint: "List the authors first, then one name for each later edit." };
}

function inspectDates(dates?: Credit, editors?: Credit, authors?: Credit): TagProblem | undefined {
  const hint = "Give one day for each name in EDITORS, in the same order.";
  if (!dates) return editors && { tag: editors.tag, message: "The card has EDITORS, but no DATE.", hint };
  const { tag, entries } = dates;
  const days = entries.flatMap((date) => dayOf(date) ?? []);
  // A malformed date has a finding of its own, and may be two that lack a comma.
  if (days.length < entries.length) return undefined;
  const names = editors ?? authors;
  if (!names) return { tag, message: "The card has a DATE, but no AUTHOR or EDITORS.", hint };
  if (names.entries.length !== days.length) {
    return {
      tag,
      message: `DATE has ${count(days.length, "day")}, but ${names.tag.name} has ${count(names.entries.length, "name")}.`,
      hint,
    };
  }
  const early = days.findIndex((day, index) => day < (days[index - 1] ?? ""));
  if (early < 0) return undefined;
  const message = `In DATE, ${quote(entries[early])} is earlier than the ${quote(entries[early - 1])} before it.`;
  return { tag, message, hint: "Each edit follows the last. Dates are DD-MM-YY." };
}
