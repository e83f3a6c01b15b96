import { positionAt } from "../../../util/problem.js";
import type { FileRule } from "../../rule.js";
import type { DuelsCard } from "../card.js";

export const layout: FileRule<DuelsCard> = {
  id: "layout",
  severity: "warning",
  scope: "file",
  doc: "A card file has LF line ends. The rest of its layout is its author's choice.",
  fixes: "Converts them.",
  check({ source }, file) {
    const offset = source.indexOf("\r");
    if (offset < 0) return [];
    const message = `The file has ${source[offset + 1] === "\n" ? "CRLF" : "CR"} line ends.`;
    const hint = "The card reads the same, but LF keeps changes easy to review.";
    return [{ file: file.path, line: positionAt(source, offset).line, column: 1, message, hint, repair: [] }];
  },
};
