import { evolved } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("evolution", {
  reports: [
    [evolved({ stage: "BASIC" }), /stage is BASIC, but the card says "Evolves from Mossmite"/],
    [evolved({ name: "Mossmite" }), /from itself/],
  ],
  allows: { "a longer name": evolved({ name: "Mossmiter" }) },
});
