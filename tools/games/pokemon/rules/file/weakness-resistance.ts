import { listOf } from "../../../../util/wording.js";
import { eras, isToday, mayBeOf, type Background, type Era } from "../../eras.js";
import type { Resistance, Weakness } from "../../../../generated/pokemon.js";
import { cardRule } from "../support/card-rule.js";

/** The eras at a change have both, in their reprints. */
const RESISTANCES: [amount: number, eras: Era[]][] = [
  [20, eras("diamond-pearl", "sword-shield")],
  [30, [...eras("base", "diamond-pearl"), ...eras("sword-shield", "today")]],
];

export const weaknessResistance = cardRule({
  id: "weakness-resistance",
  severity: "error",
  doc: "A Pokémon does not resist the type that it is weak to. A weakness is ×2, or +10 to +40 in the Diamond & Pearl era. A resistance is -30, but -20 from that era to Sun & Moon. The Diamond & Pearl and Sword & Shield eras have both.",
  reads: ["weakness", "resistance"],
  *check(card, _file, background) {
    const both = card.resistance?.types.find((type) => card.weakness?.types.includes(type));
    if (both) {
      const message = `The Pokémon resists ${both}, which is also its weakness.`;
      yield { path: ["resistance", "types"], message, hint: "Check both symbols on the bar at the card's foot." };
    }
    for (const field of ["weakness", "resistance"] as const) {
      const modifier = card[field];
      if (!modifier) continue;
      const { operator, amount } = modifier;
      const amounts = amountsAfter(operator, background);
      if (amounts.includes(amount)) continue;
      const usual = amounts.map((it) => `${operator}${it}`);
      const when = isToday(background) ? "" : " on cards of its era";
      const message = `The ${field} is ${operator}${amount}, but is always ${listOf(usual, "or")}${when}.`;
      yield { path: [field, "amount"], message, hint: "Check the bar at the card's foot." };
    }
  },
});

function amountsAfter(operator: (Weakness | Resistance)["operator"], background: Background): number[] {
  if (operator === "-") return RESISTANCES.filter(([, some]) => mayBeOf(background, some)).map(([amount]) => amount);
  return operator === "+" ? [10, 20, 30, 40] : [2];
}
