import { number, pokemon } from "../../../../testing/cards.js";
import { setOf, testRule } from "../../../../testing/rules.js";

testRule("set-imprint", {
  reports: [
    [setOf(pokemon, {}, { set_icon: "TWO_EN" }, {}), /icon is TWO, but TST on 2 of 3 cards/, ["tst/en-US/002"]],
    [
      setOf(pokemon, {}, {}, { collector_number: { ...number(3), full: "003/051", denominator: "051" } }),
      /denominator is "051", but "050" on 2 of 3/,
      ["tst/en-US/003"],
    ],
  ],
  allows: {
    "a tie": setOf(pokemon, {}, { set_icon: "TWO_EN" }),
    "an alt set": Object.fromEntries(
      Object.entries(setOf(pokemon, {}, { set_icon: "TWO_EN" }, {})).map(([id, card]) => [
        id.replace("tst", "tstalt"),
        card,
      ]),
    ),
    "a lettered series": {
      ...setOf(pokemon, {}, {}),
      "tst/en-US/TG1": pokemon({
        collector_number: { full: "TG1/TG9", numerator: "TG1", denominator: "TG9", numeric: 1 },
      }),
    },
  },
});
