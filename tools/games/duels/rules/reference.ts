import { unique } from "../../../util/collections.js";
import { listOf } from "../../../util/wording.js";
import { cardRule } from "./support/card-rule.js";
import { danglingIn, linksIn, numberOf } from "./support/links.js";

export const reference = cardRule({
  id: "reference",
  severity: "error",
  only: "2014",
  doc: "In the 2014 dialect, what a tag names is in the same ability: the definition of a `TARGET` or `COST`, the `FILTER` of an action's `filter_id`, and the `TARGET` or `COST` with a targeting hint's `compartment`.",
  inspect: ({ card }) =>
    linksIn(card).flatMap((link) => {
      const { by, to, id, definitions } = link;
      const held = unique(definitions.map((tag) => String(numberOf(tag, id))));
      return danglingIn(link).map((tag) => ({
        tag,
        part: by,
        message: `This ${tag.name} has the ${by} ${numberOf(tag, by)}, but its ability has no ${to} with that ${id}.`,
        hint: held.length > 0 ? `Did you mean ${listOf(held, "or")}?` : `Add the ${to} to the same ability.`,
      }));
    }),
});
