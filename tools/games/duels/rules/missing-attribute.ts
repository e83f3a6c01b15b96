import { nearestWord } from "../../../util/wording.js";
import { hasText, isSet } from "../card.js";
import { formOf } from "../values.js";
import { tagRule } from "./support/card-rule.js";

export const missingAttribute = tagRule({
  id: "missing-attribute",
  severity: "error",
  doc: "A tag has its required attributes. A `TARGET` has a `count`, unless it has `up_to`, `any_number_of` or Lua.",
  inspect(tag, _context, { attributes }) {
    const isCounted = tag.name === "TARGET" && !isSet(tag, "up_to") && !isSet(tag, "any_number_of") && !hasText(tag);
    return [...attributes]
      .filter(([name, { required }]) => (required || (isCounted && name === "count")) && !tag.attributes.has(name))
      .map(([part, { type }]) => {
        const unknown = [...tag.attributes.keys()].filter((name) => !attributes.has(name));
        const typo = nearestWord(part, unknown);
        const addIt = (type.form ?? type.values) ? `Add it, with ${formOf(type, false)}.` : "Add it.";
        const hint = typo ? `Correct the spelling of ${typo}.` : addIt;
        return { tag, part, message: `${tag.name} lacks the attribute ${part}.`, hint };
      });
  },
});
