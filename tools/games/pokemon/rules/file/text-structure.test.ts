import { ABILITY, attack, energy, pokemon, REMINDER, TEXT_BOX, trainer } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("text-structure", {
  reports: [
    [pokemon({ text: [ABILITY] }), /has no attack/],
    [pokemon({ text: [attack(), ABILITY] }), /The attack "Nibble" comes before the Ability "Damp"/],
    [pokemon({ text: [attack(), REMINDER] }), /one reminder more/],
    [trainer({ text: [REMINDER] }), /no text box/],
    [trainer({ text: [TEXT_BOX] }), /lacks the reminder/],
    [trainer({ text: [REMINDER, TEXT_BOX] }), /The reminder comes before the text box/],
    [trainer({ text: [TEXT_BOX, attack(), REMINDER] }), /one attack more/],
    [trainer({ text: [TEXT_BOX, ABILITY, REMINDER] }), /one Ability more/],
    [energy({ text: [TEXT_BOX] }), /Basic Energy has no text/],
  ],
  allows: {
    "a Tool's attack": trainer({ subtype: "TOOL", tags: ["TOOL"], text: [TEXT_BOX, attack(), REMINDER] }),
    "an Ability above an attack": pokemon({ text: [ABILITY, attack()] }),
  },
});
