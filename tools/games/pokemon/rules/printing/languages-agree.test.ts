import { attack } from "../../../../testing/cards.js";
import { printingOf, testRule } from "../../../../testing/rules.js";

const says = (text) => ({ text: [attack({ text })] });
const translated = (italian, english = {}) => printingOf({ "en-US/001": english, "it-IT/001": italian });

testRule("languages-agree", {
  reports: [
    [
      printingOf({ "en-US/001": { hp: 70 }, "de-DE/001": {}, "fr-FR/001": {} }),
      /HP is 70 here, but 60 in de-DE and fr-FR/,
      ["tst/en-US/001"],
    ],
    // Foils are copies of each other, so two of them do not outvote English.
    [
      printingOf({ "en-US/001": {}, "it-IT/001": { retreat: 2 }, "it-IT/001_ph": { retreat: 2 } }),
      /retreat cost is 2 here, but 1 in en-US/,
      ["tst/it-IT/001", "tst/it-IT/001_ph"],
    ],
    [translated({ regulation_mark: "G" }), /regulation mark is G/],
    [translated({ rarity: { designation: "RARE", icon: "SOLID_STAR" } }), /rarity is RARE/],
    [translated({ text: [attack({ cost: ["WATER"] })] }), /cost of the attack "Nibble" is WATER here, but GRASS/],
    [translated(says("Cura 20 e {G}."), says("Heal 30 and {G}.")), /has 20 and \{G\} here, but 30 and \{G\}/],
    [translated(says("Cura 30 e {W}."), says("Heal 30 and {G}.")), /\{W\} here/],
    [translated({}, says("Nap.")), /has nothing here/],
    [
      translated({}, { text: [attack({ name: "Gnash", cost: ["FREE"] }), attack()] }),
      /has an attack here, but an attack and an attack/,
    ],
  ],
  allows: {
    "another word order, and a small number in words": translated(
      says("Per due {G}, cura 30."),
      says("Heal 30 for 2 {G}."),
    ),
    "a variant that one language lacks": printingOf({
      "en-US/001": {},
      "en-US/001_ph": {},
      "it-IT/001": { name: "Muschietto" },
    }),
  },
});
