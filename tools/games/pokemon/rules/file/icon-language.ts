import { quote } from "../../../../util/wording.js";
import { iconFor, iconPrefix } from "../../card.js";
import { cardRule } from "../support/card-rule.js";

export const iconLanguage = cardRule({
  id: "icon-language",
  severity: "error",
  doc: "The set icon ends in the code of the card's language.",
  reads: ["set_icon", "lang"],
  *check({ set_icon: icon, lang }, file) {
    const expected = iconFor(iconPrefix({ set_icon: icon }), file.lang);
    // A card in another language's folder is the path rule's finding.
    if (!expected || lang !== file.lang || icon === expected) return;
    yield {
      path: ["set_icon"],
      message: `The set icon is ${quote(icon)}, but on a card in ${lang} it ends in ${expected.slice(-3)}.`,
      hint: `Write ${quote(expected)}.`,
    };
  },
});
