import { ABILITY, attack, pokemon } from "../../../../testing/cards.js";
import { acrossSets, testRule } from "../../../../testing/rules.js";

const both = { text: [ABILITY, attack()] };

testRule("missing-move", {
  reports: [[acrossSets(pokemon, {}, both), /has 1 attack or Ability here, but 2 .* in s1\/001/, ["s0/en-US/001"]]],
  allows: {
    "another second attack": acrossSets(pokemon, both, { text: [attack(), attack({ name: "Gnash" })] }),
    "another HP": acrossSets(pokemon, both, { hp: 70 }),
  },
});
