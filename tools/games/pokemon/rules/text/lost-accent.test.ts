import { trainer } from "../../../../testing/cards.js";
import { saying, testRule } from "../../../../testing/rules.js";

testRule("lost-accent", {
  reports: [
    ...["Pokmon", "Poke´mon", "PokÉmon", "POKEMON"].map((word) => [saying(`Wake a ${word}.`), new RegExp(word)]),
    [saying("Wake a Pokemon."), /"Pokemon" without its acute accent/],
    [saying("Wake a Pokèmon."), /"Pokèmon"/],
    [trainer({ name: "Poke Ball Polish" }), /"Poke Ball"/],
  ],
  allows: { "the verb": saying("Poke a Pokémon.") },
  // The card may be misprinted.
  repairs: [[saying("Wake a Pokemon."), saying("Wake a Pokemon.")]],
});
