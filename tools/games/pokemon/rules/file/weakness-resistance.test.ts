import { pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

const resisting = (type, amount) => pokemon({ resistance: { types: [type], operator: "-", amount } });

testRule("weakness-resistance", {
  reports: [
    [resisting("FIRE", 30), /resists FIRE, which is also its weakness/],
    [resisting("WATER", 20), /resistance is -20, but is always -30/],
    [pokemon({ weakness: { types: ["FIRE"], operator: "×", amount: 3 } }), /weakness is ×3/],
  ],
  allows: { "another type": resisting("WATER", 30) },
});
