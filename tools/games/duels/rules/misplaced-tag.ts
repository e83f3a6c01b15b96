import { tagRule } from "./support/card-rule.js";
import { isOutOfPlace, placeHint } from "./support/placement.js";

export const misplacedTag = tagRule({
  id: "misplaced-tag",
  severity: "error",
  only: "2014",
  doc: "In the 2014 dialect, a tag is in a parent that may hold it. A static ability has no `DURATION`.",
  inspect(tag, { table }) {
    if (!tag.parent || !isOutOfPlace(tag, table)) return undefined;
    return { tag, message: `${tag.name} cannot be inside ${tag.parent.name}.`, hint: placeHint(tag, table) };
  },
});
