import { pokemon } from "../../../../testing/cards.js";
import { saying, testRule } from "../../../../testing/rules.js";

testRule("sentence", {
  reports: [
    [saying("It naps all"), /stops short, at "It naps all"/],
    [saying("It naps,"), /stops short/],
    [pokemon({ flavor_text: "t naps." }), /starts with a small letter/],
  ],
  allows: {
    "closing marks": saying('It says "Nap!"'),
    "a symbol first": saying("{G} ones nap. (All do.)"),
    Spanish: saying("¡Duerme!", "es-ES"),
  },
});
