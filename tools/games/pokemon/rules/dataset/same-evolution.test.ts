import { attack, evolved } from "../../../../testing/cards.js";
import { acrossSets, testRule } from "../../../../testing/rules.js";

const other = { text: [attack({ name: "Gnash" })] };

testRule("same-evolution", {
  reports: [
    [
      acrossSets(evolved, {}, { ...other, stage_text: "Evolves from Mossmint" }),
      /"Evolves from Mossmint" here, but "Evolves from Mossmite"/,
      ["s1/en-US/001"],
    ],
    [acrossSets(evolved, {}, { ...other, stage: "STAGE2" }), /stage is STAGE2 here/, ["s1/en-US/001"]],
  ],
  allows: { "other attacks": acrossSets(evolved, {}, other) },
});
