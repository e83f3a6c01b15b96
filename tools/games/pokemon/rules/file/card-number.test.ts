import { imported, number, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("card-number", {
  reports: [
    [
      imported("tst_1", pokemon({ collector_number: number(7) })),
      /"007\/050", but the cardID says that this is card 1/,
    ],
  ],
  allows: {
    "an alt set's counter": { "tstalt/en-US/001": imported("tstalt_1", pokemon({ collector_number: number(7) })) },
  },
});
