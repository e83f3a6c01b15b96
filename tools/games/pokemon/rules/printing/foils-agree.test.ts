import { ABILITY, attack } from "../../../../testing/cards.js";
import { printingOf, testRule } from "../../../../testing/rules.js";

testRule("foils-agree", {
  reports: [
    [
      printingOf({ "en-US/001": { hp: 70 }, "en-US/001_ph": {}, "en-US/001_ph2": {} }),
      /HP is 70 here, but 60 in 001_ph and 001_ph2 \(cards\/tst\/en-US\/001_ph.json:\d+\)/,
      ["tst/en-US/001"],
    ],
    [printingOf({ "en-US/001": { hp: 70 }, "en-US/001_ph": {}, "de-DE/001": {} }), /HP is 70/, ["tst/en-US/001"]],
    [
      printingOf({ "en-US/001": {}, "en-US/001_ph": { name: "Mossmint" } }),
      /name is "Mossmint" here, but "Mossmite"/,
      ["tst/en-US/001_ph"],
    ],
    [printingOf({ "en-US/001": { hp: 600 }, "en-US/001_ph": {} }), /HP is 600/, ["tst/en-US/001"]],
    [
      printingOf({ "en-US/001": {}, "en-US/001_ph": { text: [ABILITY, attack()] } }),
      /has an attack here, but an Ability and an attack/,
      ["tst/en-US/001"],
    ],
    [
      printingOf({ "en-US/001": {}, "en-US/001_ph": { name: "Puddle", hp: 90, types: ["WATER"], retreat: 2 } }),
      /another card than in 001: it differs in "hp"/,
      ["tst/en-US/001_ph"],
    ],
  ],
  allows: {
    "what makes a variant": printingOf({
      "en-US/001": {},
      "en-US/001_ph": {},
      "en-US/001_large": { size: "OVERSIZED", back: "POKEMON_2001" },
    }),
  },
});
