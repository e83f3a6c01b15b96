import { saying, testRule } from "../../../../testing/rules.js";

testRule("typography", {
  reports: [
    [saying("It does 20 x that."), /"20 x"/],
    [saying("It naps all day. It naps all day."), /a sentence twice/],
    [saying("Its Weakness is now x3."), /the letter x for a multiplication sign, in "x3"/],
    [saying("It provides ."), /a space before its punctuation/],
    [saying("It naps.Then it wakes."), /no space after/],
    [saying("It naps.."), /doubled/],
  ],
  allows: { "the real sign, an ellipsis and an abbreviation": saying("It is ×3, e.g. on Box 3.0 ... or not.") },
});
