import { layoutProblems } from "../../../../util/json/layout.js";
import { listOf, quote } from "../../../../util/wording.js";
import type { FileRule } from "../../../rule.js";
import type { RawCard } from "../../card.js";
import { misplacedKey } from "../../print.js";

export const layout: FileRule<RawCard> = {
  id: "layout",
  severity: "warning",
  scope: "file",
  doc: "A card file has the usual layout: keys in the export's order, two spaces of indent, LF line ends, a final newline and no needless escapes.",
  fixes: "Formats it.",
  check(card, file) {
    // A spare comma or a repeated key departs from the layout too, and has been reported.
    if (file.problems.some(({ rule }) => rule !== "encoding")) return [];
    const problems = file.printsBack ? [] : layoutProblems(file.text, card);
    const early = misplacedKey(card);
    if (early) {
      const cause = `has its keys out of order (${quote(early.path.at(-1))} comes before ${quote(early.expected)})`;
      problems.push({ ...file.at(early.path, "key"), cause });
    }
    const [first] = problems;
    if (!first) return [];
    const message = `The file ${listOf(problems.map(({ cause }) => cause))}.`;
    const hint = "The card reads the same, but one layout keeps changes easy to review.";
    return [{ file: file.path, line: first.line, column: first.column, message, hint, repair: [] }];
  },
};
