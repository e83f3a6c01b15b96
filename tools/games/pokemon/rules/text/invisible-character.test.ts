import { pokemon } from "../../../../testing/cards.js";
import { saying, testRule } from "../../../../testing/rules.js";

testRule("invisible-character", {
  reports: [
    [pokemon({ flavor_text: "\ufeffIt naps." }), /U\+FEFF \(a byte order mark\)/],
    [pokemon({ name: "Mossmite♀\ufe0f" }), /emoji selector/],
    [saying("It naps.\u200b"), /U\+200B/],
    [saying("It\u0007 naps."), /U\+0007/],
  ],
  allows: { "a paragraph break": saying("It naps.\n\nIt wakes.") },
  repairs: [[saying("\ufeffIt na\u00adps \u200b now."), saying("It naps now.")]],
});
