import { number, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

const numbered = (changes) => pokemon({ collector_number: { ...number(1), ...changes } });

testRule("collector-number", {
  reports: [
    [numbered({ numeric: 2 }), /"numeric" is 2, but "001\/050" makes it 1/],
    [numbered({ denominator: "051" }), /"denominator" is "051"/],
    [numbered({ denominator: undefined }), /"denominator" is missing/],
    [numbered({ full: "001" }), /"001" has none/],
    [numbered({ full: "002/050" }), /"002\/050" in full, but its numerator is "001"/],
  ],
  allows: {
    letters: numbered({ full: "TG01/TG30", numerator: "TG01", denominator: "TG30" }),
    "a number in words": numbered({ full: "ONE", numerator: "ONE", denominator: undefined }),
  },
  repairs: [
    ...[
      { numeric: 2 },
      { numeric: "1" },
      { numeric: undefined },
      { numerator: "1" },
      { numerator: undefined },
      { denominator: "50" },
      { denominator: 50 },
      { denominator: undefined },
      { full: undefined },
    ].map((changes) => [numbered(changes), pokemon()]),
    // Either side could be the wrong one.
    ...[
      { full: "002/050" },
      { full: "1/50" },
      { denominator: "051" },
      { full: "001" },
      { full: undefined, numeric: 2 },
      { full: undefined, denominator: undefined },
      { full: "001/", denominator: undefined },
      { full: "001 of 050", numeric: undefined },
    ].map((changes) => [numbered(changes), numbered(changes)]),
  ],
});
