import { attack, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

const costing = (...cost) => pokemon({ text: [attack({ cost })] });

testRule("cost-order", {
  reports: [[costing("GRASS", "COLORLESS", "GRASS"), /GRASS after COLORLESS/]],
  allows: { "Colorless last": costing("WATER", "GRASS", "COLORLESS", "COLORLESS") },
});
