import { EX_IN_NAME } from "../../card.js";
import { cardRule, entriesOf, hasTag } from "../support/card-rule.js";
import { isEx } from "../support/ex.js";

export const ruleBox = cardRule({
  id: "rule-box",
  severity: "error",
  doc: "A card has a rule box exactly when it is tagged `EX_LOWER`.",
  supersedes: ["tag-fits"],
  reads: ["name", "tags", "text"],
  *check(card) {
    if (isEx(card) !== undefined) return;
    // The name says which of the two is wrong.
    const isNamedEx = EX_IN_NAME.test(card.name ?? "");
    const [box] = entriesOf(card, "RULE_BOX");
    if (hasTag(card, "EX_LOWER")) {
      const hint = isNamedEx ? "Add the Pokémon ex rule as the last entry of the text." : "Remove the tag.";
      yield { path: [isNamedEx ? "text" : "tags"], message: "The card is tagged EX_LOWER, but has no rule box.", hint };
    } else if (box) {
      const hint = isNamedEx ? 'Add "EX_LOWER" to its tags.' : "Remove the rule box, or correct its kind.";
      const message = "The card has a rule box, but is not tagged EX_LOWER.";
      yield { path: isNamedEx ? ["tags"] : ["text"], message, hint };
    }
  },
});
