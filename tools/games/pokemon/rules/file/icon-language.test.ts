import { inLanguage, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("icon-language", {
  reports: [
    [pokemon({ lang: "de-DE" }), /ends in _DE/],
    [pokemon({ lang: "es-419", set_icon: "TST_ES" }), /ends in _LA/],
  ],
  allows: { "Latin American Spanish": pokemon(inLanguage("es-419")) },
});
