import { quote } from "../../../util/wording.js";
import { childOf, valueOf } from "../card.js";
import { cardRule } from "./support/card-rule.js";

export const needlessColour = cardRule({
  id: "needless-colour",
  severity: "warning",
  doc: "`COLOUR` is only on a card whose casting cost shows no colour.",
  inspect({ card }) {
    const tag = childOf(card.root, "COLOUR");
    const [colours = "", cost = ""] = [tag?.attributes.get("value"), valueOf(card, "CASTING_COST", "cost")];
    if (!tag || !/^[WUBRG]+$/.test(colours) || !/[{/][WUBRG][/}]/.test(cost)) return undefined;
    const message = `The card has the COLOUR ${colours}, although its casting cost ${quote(cost)} gives it its colour.`;
    return { tag, part: "value", message, hint: "Remove COLOUR, or correct the cost." };
  },
});
