import { attack, ex, RULE_BOX } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

const THREE = { kind: "RULE_BOX", name: "Test Mega rule", text: "Losing it costs 3 Prize cards." };
const mega = (...boxes) =>
  ex({ name: "Mega Mossmite ex", tags: ["EX_LOWER", "MEGA_EVOLUTION"], text: [attack(), ...boxes] });

testRule("rule-box-text", {
  reports: [
    [mega(RULE_BOX, THREE), /2 rule boxes that disagree: they give 2 and 3 Prize cards/],
    [mega(RULE_BOX), /gives 2 Prize cards, but a Mega Evolution Pokémon ex gives 3/],
    [ex({ text: [attack(), THREE] }), /gives 3 Prize cards/],
    [ex({ text: [attack(), { ...RULE_BOX, name: "Note" }] }), /without the word "rule"/],
  ],
  allows: {
    "a Mega Evolution": mega(THREE),
    "a number in words, and French": ex({ text: [attack(), { ...RULE_BOX, name: "Règle", text: "It costs two." }] }),
  },
});
