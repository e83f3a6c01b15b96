import { ex, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("rarity-fits", {
  reports: [
    [ex({ rarity: pokemon().rarity }), /not for a Pokémon ex/],
    [pokemon({ rarity: ex().rarity }), /only for a Pokémon ex/],
  ],
  allows: { "a promo ex": ex({ rarity: { designation: "PROMO", icon: "BLACK_STAR_PROMO" } }) },
});
