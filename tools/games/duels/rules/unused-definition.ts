import { groupBy } from "../../../util/collections.js";
import { cardRule, type TagProblem } from "./support/card-rule.js";
import { danglingIn, linksIn, numberOf, type Link } from "./support/links.js";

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
      .flatMap((link) => [...problemsIn(link)]),
});

function* problemsIn({ by, users, to, id, definitions }: Link): Iterable<TagProblem> {
  const used = new Set(users.map((tag) => numberOf(tag, by)));
  for (const [number, [first, ...repeats]] of groupBy(definitions, (tag) => numberOf(tag, id))) {
    if (!used.has(number)) {
      const hint = `Give the tag that needs it ${by}="${number}", or remove it.`;
      yield { tag: first, part: id, message: `Nothing in this ability uses the ${to} ${number}.`, hint };
    }
    const message = `This ability has more than one ${to} ${number}.`;
    for (const tag of repeats) yield { tag, part: id, message, hint: "Give each its own number." };
  }
}
