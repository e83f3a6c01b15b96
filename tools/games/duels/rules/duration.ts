import { childOf, hasText, isAbility } from "../card.js";
import { tagRule } from "./support/card-rule.js";

export const duration = tagRule({
  id: "duration",
  severity: "error",
  doc: "An ability with a `CONTINUOUS_ACTION` has a `DURATION`, unless it is static. A `DURATION` has `simple_duration` or Lua.",
  inspect(tag) {
    if (tag.name === "DURATION" && tag.attributes.size === 0 && !hasText(tag)) {
      const hint = 'Give it simple_duration="UntilEOT", or Lua that returns true once the effect is over.';
      return { tag, message: "This DURATION does not say when the effect ends.", hint };
    }
    if (!isAbility(tag) || tag.name === "STATIC_ABILITY") return undefined;
    if (!childOf(tag, "CONTINUOUS_ACTION") || childOf(tag, "DURATION")) return undefined;
    return {
      tag,
      part: "DURATION",
      message: `This ${tag.name} has a CONTINUOUS_ACTION, but no DURATION to end it.`,
      hint: 'Add <DURATION simple_duration="UntilEOT" />, or a DURATION whose Lua returns true once the effect is over.',
    };
  },
});
