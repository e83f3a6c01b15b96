import { pokemon } from "../../../../testing/cards.js";
import { saying, testRule } from "../../../../testing/rules.js";

testRule("line-break", {
  reports: [
    [saying("It naps\nall day."), /in the middle of a sentence/],
    [saying("It naps,\n\nall day."), /middle/],
    [pokemon({ name: "Moss\nmite" }), /"name" has a line break/],
  ],
  allows: { "a list": saying("Choose:\n• Nap (or not)\n• Wake.") },
});
