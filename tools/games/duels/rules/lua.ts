import { hasText } from "../card.js";
import { luaErrorIn } from "../lua.js";
import { anySpecOf } from "../tag-table.js";
import { offsetInText } from "../xml/offsets.js";
import { cardRule, type TagProblem } from "./support/card-rule.js";

export const lua = cardRule({
  id: "lua",
  severity: "error",
  doc: "Every block of Lua is valid Lua 5.1. It is parsed and never run, so a wrong function name passes.",
  inspect: ({ card }) =>
    card.tags.flatMap((tag): TagProblem | [] => {
      const error = anySpecOf(tag.name)?.content === "lua" && hasText(tag) ? luaErrorIn(tag.text) : undefined;
      if (!error) return [];
      const message = `The Lua in ${tag.name} does not parse: ${error.cause}.`;
      return { tag, offset: offsetInText(card, tag, error.index), message, hint: error.hint, isFinal: true };
    }),
});
