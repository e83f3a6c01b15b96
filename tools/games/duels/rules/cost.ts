import { childOf } from "../card.js";
import { tagRule } from "./support/card-rule.js";

export const cost = tagRule({
  id: "cost",
  severity: "error",
  name: "COST",
  doc: "A Mana cost says how much mana. In the 2014 dialect, a Generic cost has a `PREREQUISITE`, and no other cost holds tags.",
  inspect(tag, { dialect, table }) {
    const written = tag.attributes.get("type") ?? "";
    const type = table.types.get("costType")?.values?.find((known) => known.toLowerCase() === written.toLowerCase());
    const amount = dialect === "2014" ? "mana_cost" : "cost";
    if (type === "Mana" && !tag.attributes.has(amount)) {
      return {
        tag,
        part: amount,
        message: `This Mana cost lacks the attribute ${amount}.`,
        hint: `Add it, as in ${amount}="{1}{G}".`,
      };
    }
    if (dialect === "2013" || type === undefined) return undefined;
    if (type === "Generic") {
      if (childOf(tag, "PREREQUISITE")) return undefined;
      const hint = "Add one, with Lua that returns true when the cost can be paid.";
      return { tag, part: "PREREQUISITE", message: "This Generic cost has no PREREQUISITE.", hint };
    }
    const [child] = tag.children;
    if (!child) return undefined;
    const message = `This ${type} cost holds ${child.name}, but only a Generic cost can be a block.`;
    return { tag, part: "type", message, hint: 'Make it type="Generic", or move that out of it.' };
  },
});
