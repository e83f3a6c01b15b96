import { energy, pokemon } from "../../../../testing/cards.js";
import { saying, testRule } from "../../../../testing/rules.js";

testRule("energy-symbol", {
  reports: [
    ...["[G]", "{g}", "{Grass}", "{X}", "{GG}", "(G)", "[grass]", "🌿"].map((symbol) => [
      saying(`Attach a ${symbol} card.`),
      /in place of an energy symbol/,
    ]),
    [saying("Attach a Grass Energy."), /"Grass Energy"/],
    [saying("Attach a G Energy."), /"G Energy"/],
    [saying("Prendi Energia Fuoco.", "it-IT"), /"Energia Fuoco"/],
    [energy({ name: "Basic Water Energy" }), /"Water Energy"/],
  ],
  allows: {
    symbols: saying("Attach {G}{C} Energy."),
    "a type in flavor text": pokemon({ flavor_text: "It fears Fire Pokémon." }),
    "Pokémon V": saying("Wake a Pokémon V.", "it-IT"),
  },
});
