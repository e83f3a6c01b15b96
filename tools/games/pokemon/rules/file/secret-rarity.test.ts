import { number, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

const rarity = { designation: "ILLUSTRATION_RARE", icon: "GOLD_STAR" };

testRule("secret-rarity", {
  reports: [
    [pokemon({ collector_number: number(51) }), /051\/050 is a secret number, but COMMON/],
    [pokemon({ rarity }), /is not a secret number/],
  ],
  allows: {
    "the last base card": pokemon({ collector_number: number(50) }),
    "the first secret card": pokemon({ collector_number: number(51), rarity }),
  },
});
