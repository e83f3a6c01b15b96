import { attack, credit, ex, pokemon, REMINDER, TEXT_BOX, trainer } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("repeated-entry", {
  reports: [
    [ex({ tags: ["EX_LOWER", "SHINY", "EX_LOWER"] }), /tag EX_LOWER is listed twice/],
    [pokemon({ text: [attack(), attack()] }), /attack "Nibble" is on the card twice/],
    [trainer({ text: [TEXT_BOX, REMINDER, REMINDER] }), /reminder is on the card twice/],
    [
      pokemon({ artists: { ...credit("Cardstock"), list: ["Cardstock", "Cardstock"] } }),
      /artist "Cardstock" is listed twice/,
    ],
  ],
  allows: { "two attacks that differ only in name": pokemon({ text: [attack(), attack({ name: "Gnash" })] }) },
});
