import { energy, pokemon, trainer } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("card-name", {
  reports: [
    [pokemon({ name: "mossmite" }), /small letter/],
    [pokemon({ name: "Nidoran F" }), /gender symbol/],
    [trainer({ name: "Ruler (Steel)" }), /has parentheses/],
    [trainer({ name: "Ruler Steel", subtitle: "Steel" }), /includes the subtitle/],
    [trainer({ subtitle: "(Steel)" }), /subtitle is in parentheses/],
    [energy({ name: "Water" }), /lacks the symbol/],
  ],
  allows: { "a subtitle": trainer({ subtitle: "Steel" }), "a gender": pokemon({ name: "Mossmite♀" }) },
});
