import { cardRule } from "../support/card-rule.js";

const AMOUNTS = { weakness: 2, resistance: 30 };

export const weaknessResistance = cardRule({
  id: "weakness-resistance",
  severity: "error",
  doc: "A Pokémon does not resist the type that it is weak to. A weakness is ×2, and a resistance -30.",
  reads: ["weakness", "resistance"],
  *check(card) {
    const both = card.resistance?.types.find((type) => card.weakness?.types.includes(type));
    if (both) {
      const message = `The Pokémon resists ${both}, which is also its weakness.`;
      yield { path: ["resistance", "types"], message, hint: "Check both symbols on the bar at the card's foot." };
    }
    for (const field of ["weakness", "resistance"] as const) {
      const { operator = "", amount = AMOUNTS[field] } = card[field] ?? {};
      if (amount === AMOUNTS[field]) continue;
      const message = `The ${field} is ${operator}${amount}, but is always ${operator}${AMOUNTS[field]}.`;
      yield { path: [field, "amount"], message, hint: "Check the bar at the card's foot." };
    }
  },
});
