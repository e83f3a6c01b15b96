import { evolved, inLanguage } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("evolution-wording", {
  reports: [
    [evolved({ stage_text: "Mossmite" }), /"Evolves from" and a name/],
    [evolved({ stage_text: "Evolves from" }), /and a name/],
    [evolved(inLanguage("it-IT")), /"Si evolve da"/],
  ],
  allows: {
    "the French colon": evolved({ ...inLanguage("fr-FR"), stage_text: "Évolution de\u00a0: Mossmite" }),
    "a French elision": evolved({ ...inLanguage("fr-FR"), stage_text: "Évolution d’Algue" }),
  },
});
