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
    if (hasTag(card, "TERA") === hasEffect) return;
    if (hasEffect ? !isToday(background) : background.hasGaps) return;
    yield hasEffect
      ? {
          path: ["tags"],
          message: "The card has an effect, which only Tera Pokémon have, but is not tagged TERA.",
          hint: "Add the tag. If the text is an Ability, correct its kind instead.",
        }
      : {
          path: ["tags"],
          message: "The card is tagged TERA, but has no Tera effect.",
          hint: 'Add the effect as the first entry of the text, with "kind": "EFFECT", or remove the tag.',
        };
  },
});
