import { ex, inLanguage, pokemon } from "../../../../testing/cards.js";
import { saying, testRule } from "../../../../testing/rules.js";

testRule("ex-name", {
  reports: [
    [ex({ name: "Mossmite-ex" }), /has "-ex", but en-US writes " ex"/],
    [ex({ name: "Mossmite EX" }), /has " EX"/],
    [ex(inLanguage("it-IT")), /it-IT writes "-ex"/],
    [ex({ name: "Mossmite" }), /lacks " ex"/],
    [pokemon({ name: "Mossmite ex" }), /neither the tag EX_LOWER nor a rule box/],
    [saying("Tickle a Pokémon-ex."), /en-US writes "Pokémon ex"/],
  ],
  allows: {
    "an owner after it": ex({ ...inLanguage("it-IT"), name: "Mossmite-ex di Carta" }),
    "either way in es-419": ex({ ...inLanguage("es-419"), name: "Mossmite-ex" }),
    "a name that only contains the letters": pokemon({ name: "Apex Exmite" }),
    "the older Pokémon-EX": saying("Tickle a Pokémon-EX."),
  },
});
