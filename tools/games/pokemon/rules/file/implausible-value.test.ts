import { attack, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("implausible-value", {
  reports: [
    [pokemon({ hp: 600 }), /HP is 600, which is implausibly high/],
    [pokemon({ hp: 10 }), /implausibly low/],
    [pokemon({ retreat: 10 }), /retreat cost is 10/],
    [pokemon({ text: [attack({ damage: { amount: 2000 } })] }), /damage of "Nibble" is 2000/],
    [pokemon({ text: [attack({ cost: Array(7).fill("GRASS") })] }), /symbols for "Nibble" is 7/],
    [pokemon({ copyright: { text: "©2205 Cardstock", year: 2205 } }), /year is 2205/],
  ],
  allows: { "the extremes in print": pokemon({ hp: 380, retreat: 5, types: ["GRASS", "FAIRY"] }) },
});
