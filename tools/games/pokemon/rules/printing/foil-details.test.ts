import { imported, inLanguage, pokemon } from "../../../../testing/cards.js";
import { printingOf, testRule } from "../../../../testing/rules.js";

testRule("foil-details", {
  reports: [
    [
      printingOf({ "en-US/001": {}, "en-US/001_ph": { flavor_text: "It naps." } }),
      /flavor text is missing here, but "It naps."/,
      ["tst/en-US/001"],
    ],
    [printingOf({ "en-US/001": {}, "en-US/001_ph": { name: "MossMite" } }), /"MossMite" here/, ["tst/en-US/001_ph"]],
    [
      printingOf({ "en-US/001": { tags: ["ANCIENT"] }, "en-US/001_ph": {} }),
      /tags are missing here, but ANCIENT/,
      ["tst/en-US/001_ph"],
    ],
  ],
  allows: {
    "credits that upstream never gives": {
      "tst/it-IT/001": imported("tst_1", pokemon({ ...inLanguage("it-IT"), copyright: undefined })),
      ...printingOf({ "it-IT/001_ph": {} }),
    },
    "tags in another order": printingOf({
      "en-US/001": { tags: ["ANCIENT", "SHINY"] },
      "en-US/001_ph": { tags: ["SHINY", "ANCIENT"] },
    }),
  },
});
