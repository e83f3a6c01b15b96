import { pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("rarity-icon", {
  reports: [
    [
      pokemon({ rarity: { designation: "RARE", icon: "SOLID_CIRCLE" } }),
      /RARE, but its icon, SOLID_CIRCLE, is that of COMMON/,
    ],
    [pokemon({ rarity: { designation: "DOUBLE_RARE", icon: "SOLID_CIRCLE" } }), /DOUBLE_RARE, but/],
  ],
  allows: { "a promo": pokemon({ rarity: { designation: "PROMO", icon: "BLACK_STAR_PROMO" } }) },
});
