import { credit } from "../../../../testing/cards.js";
import { printingOf, testRule } from "../../../../testing/rules.js";

testRule("language-details", {
  reports: [
    [
      printingOf({ "en-US/001": { tags: ["TRAINERS_POKEMON"] }, "it-IT/001": {} }),
      /tags are missing here, but TRAINERS_POKEMON in en-US/,
      ["tst/it-IT/001"],
    ],
    [
      printingOf({ "en-US/001_ph": {}, "it-IT/001_ph": { foil: { type: "TINSEL", mask: "REVERSE" } } }),
      /foil is TINSEL REVERSE here/,
      ["tst/it-IT/001_ph"],
    ],
    [printingOf({ "en-US/001": { subtitle: "Tall" }, "it-IT/001": {} }), /subtitle is missing/, ["tst/it-IT/001"]],
  ],
  allows: {
    "credits in one language only": printingOf({
      "en-US/001": { artists: credit("Cardstock"), flavor_text: "It naps." },
      "it-IT/001": {},
    }),
  },
});
