import { listOf } from "../../../util/wording.js";
import { isSet } from "../card.js";
import { tagRule } from "./support/card-rule.js";

/** Official cards have `in_response` with neither of these. */
const RESPONSES = ["response_source", "response_target"];
/** One of these must come with each type. */
const NEEDS = new Map([
  ["restriction", ["restriction_type"]],
  ["window", ["window_step", "window_turn", "window_in_combat"]],
]);

export const aiAvailability = tagRule({
  id: "ai-availability",
  severity: "error",
  only: "2014",
  name: "AI_AVAILABILITY",
  doc: "In the 2014 dialect, an `AI_AVAILABILITY` of the type `restriction` names the restriction, one of the type `window` names a step or a turn, and one `in_response` does not switch off every response.",
  inspect(tag) {
    const type = tag.attributes.get("type") ?? "";
    const responses = RESPONSES.filter((name) => tag.attributes.has(name));
    if (type === "in_response" && responses.length > 0 && !responses.some((name) => isSet(tag, name))) {
      const hint = `Set ${listOf(RESPONSES, "or")} to 1.`;
      return { tag, part: responses[0], message: "This AI_AVAILABILITY responds to nothing.", hint };
    }
    const needs = NEEDS.get(type);
    if (!needs || needs.some((name) => tag.attributes.has(name))) return undefined;
    const message = `This AI_AVAILABILITY is a ${type}, but does not say which.`;
    return { tag, part: "type", message, hint: `Add ${listOf(needs, "or")}.` };
  },
});
