import { attack, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("tens", {
  reports: [
    [pokemon({ hp: 65 }), /HP is 65/],
    [pokemon({ hp: 6 }), /HP is 6,/],
    [pokemon({ text: [attack({ damage: { amount: 25 } })] }), /"Nibble" does 25 damage/],
  ],
  allows: { "an attack without damage": pokemon({ text: [attack({ text: "Nap.", damage: undefined })] }) },
});
