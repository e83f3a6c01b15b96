import { hasRunOn, UNCLOSED_CDATA } from "../xml/syntax-errors.js";
import { tagRule } from "./support/card-rule.js";

export const unclosedCdata = tagRule({
  id: "unclosed-cdata",
  severity: "warning",
  doc: "No CDATA section runs on into the next one. That is still well-formed XML, but it loses a translation or an action.",
  inspect(tag, { card }) {
    const piece = tag.pieces.find(({ start, end, isCdata }) => isCdata && hasRunOn(card.source.slice(start, end)));
    return piece && { tag, offset: piece.start, ...UNCLOSED_CDATA };
  },
});
