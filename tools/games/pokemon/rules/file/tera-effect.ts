import { isToday } from "../../eras.js";
import { cardRule, entriesOf, hasTag } from "../support/card-rule.js";

export const teraEffect = cardRule({
  id: "tera-effect",
  severity: "error",
  doc: "A card of today has an `EFFECT` exactly when it is tagged `TERA`. One from the community sources may lack the effect.",
  supersedes: ["tag-fits"],
  reads: ["tags", "text"],
  ignoresWords: true,
  *check(card, _file, background) {
    const hasEffect = entriesOf(card, "EFFECT").length > 0;
    const isTagged = hasTag(card, "TERA");
    if (hasEffect && !isTagged && isToday(background)) {
      const message = "The card has an effect, which only Tera Pokémon have, but is not tagged TERA.";
      yield { path: ["tags"], message, hint: "Add the tag. If the text is an Ability, correct its kind instead." };
    } else if (isTagged && !hasEffect && !background.hasGaps) {
      const hint = 'Add the effect as the first entry of the text, with "kind": "EFFECT", or remove the tag.';
      yield { path: ["tags"], message: "The card is tagged TERA, but has no Tera effect.", hint };
    }
  },
});
