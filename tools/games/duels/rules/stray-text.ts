import { listOf, quote } from "../../../util/wording.js";
import { hasText } from "../card.js";
import { childNamesOf } from "../tag-table.js";
import { offsetInText } from "../xml/offsets.js";
import { tagRule } from "./support/card-rule.js";

export const strayText = tagRule({
  id: "stray-text",
  severity: "error",
  doc: "There is no Lua, or other text, in a tag that holds nothing or only other tags.",
  inspect(tag, { card, table }, { content }) {
    if ((content !== "none" && content !== "tags") || !hasText(tag)) return undefined;
    const homes = childNamesOf(table, tag.name).map((name) => table.tags.get(name)?.content);
    const moves = [
      homes.includes("lua") && "Lua into an action or another tag that takes it",
      homes.includes("text") && tag.parent && "text into LOCALISED_TEXT",
    ];
    const advice = moves.flatMap((move) => move || []);
    const [line] = tag.text.trim().split("\n", 1);
    return {
      tag,
      offset: offsetInText(card, tag, tag.text.search(/\S/)),
      message: `${tag.name} takes no Lua or text of its own, but has ${quote(line)}.`,
      hint: advice.length > 0 ? `Move ${listOf(advice)}, or remove it.` : "Remove it.",
    };
  },
});
