import { hasText } from "../card.js";
import { tagRule } from "./support/card-rule.js";

export const emptyBlock = tagRule({
  id: "empty-block",
  severity: "warning",
  doc: "A tag that must be a block, such as an ability or an action, holds something.",
  inspect(tag, _context, { block, content, requires }) {
    if (block !== "always" || requires || tag.children.length > 0 || hasText(tag)) return undefined;
    const hint = `Give it its ${content === "lua" ? "Lua" : content}, or remove it.`;
    return { tag, message: `${tag.name} is empty, so it does nothing.`, hint };
  },
});
