import { attack, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

const costing = (...cost) => pokemon({ text: [attack({ cost })] });

testRule("free-cost", {
  reports: [
    [costing("FREE", "GRASS"), /"Nibble" is FREE, but/],
    [costing("COLORLESS", "FREE"), /is FREE/],
  ],
  allows: { "FREE alone": costing("FREE") },
});
