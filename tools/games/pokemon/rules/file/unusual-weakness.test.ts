import { pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

const weakTo = (type, changes) => pokemon({ weakness: { types: [type], operator: "×", amount: 2 }, ...changes });

testRule("unusual-weakness", {
  reports: [
    [weakTo("COLORLESS", { types: ["DRAGON"] }), /no Dragon of today has a weakness/],
    [weakTo("WATER", { types: ["DRAGON"] }), /This Dragon is weak to WATER/],
    [weakTo("COLORLESS"), /weak to COLORLESS, but no card of today is/],
    [weakTo("FAIRY"), /weak to FAIRY/],
  ],
  allows: {
    "an older Dragon": weakTo("DRAGON", {
      types: ["DRAGON"],
      regulation_mark: undefined,
      copyright: { text: "©2013 The Cardstock project", year: 2013 },
    }),
    "a weakness to its own type": weakTo("LIGHTNING", { types: ["LIGHTNING"] }),
  },
});
