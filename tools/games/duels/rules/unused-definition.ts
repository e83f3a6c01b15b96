import { groupBy } from "../../../util/collections.js";
import type { Tag } from "../card.js";
import { cardRule } from "./support/card-rule.js";
import { danglingIn, linksIn, numberOf } from "./support/links.js";

export const unusedDefinition = cardRule({
  id: "unused-definition",
  severity: "warning",
  only: "2014",
  doc: "In the 2014 dialect, each `TARGET_DEFINITION`, `COST_DEFINITION` and `FILTER` has a number of its own, which a tag of its ability names.",
  inspect: ({ card, table }) =>
    linksIn(card)
      // A wrong number leaves its definition unused as well, and so does a misspelt tag.
      .filter((link) => link.needsUser && danglingIn(link).length === 0)
      .filter(({ definitions }) => definitions[0]?.parent?.children.every(({ name }) => table.tags.has(name)))
      .flatMap(({ by, users, to, id, definitions }) => {
        const used = new Set(users.map((tag) => numberOf(tag, by)));
        return [...groupBy(definitions, (tag) => numberOf(tag, id))].flatMap(([number, [first, ...repeats]]) => {
          const problem = (tag: Tag, message: string, hint: string) => ({ tag, part: id, message, hint });
          return [
            ...(used.has(number)
              ? []
              : [
                  problem(
                    first,
                    `Nothing in this ability uses the ${to} ${number}.`,
                    `Give the tag that needs it ${by}="${number}", or remove it.`,
                  ),
                ]),
            ...repeats.map((tag) =>
              problem(tag, `This ability has more than one ${to} ${number}.`, "Give each its own number."),
            ),
          ];
        });
      }),
});
