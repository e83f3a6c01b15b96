import { ex, imported, pokemon, REVERSE } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("finish", {
  reports: [
    [imported("tst_1", ex()), /every DOUBLE_RARE card has/],
    [{ "tst/en-US/001_ph": pokemon({ foil: { ...REVERSE, mask: "HOLO" } }) }, /foil on the picture/],
    [{ "tst/en-US/001_ph": pokemon() }, /has no foil/],
    [imported("tst_1", pokemon({ size: "OVERSIZED" })), /size is OVERSIZED/],
    [imported("tst_1", pokemon({ back: "POKEMON_2001" })), /back is POKEMON_2001/],
  ],
  allows: {
    "a large card typed by hand": pokemon({ size: "OVERSIZED" }),
    "a reverse holo": { "tst/en-US/001_ph": pokemon({ foil: REVERSE }) },
  },
});
