import { evolved, number, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

const line = (changes) => ({
  "tst/en-US/001": pokemon(),
  "tst/en-US/002": evolved({ collector_number: number(2), ...changes }),
});

testRule("evolution-stage", {
  reports: [
    [line({ stage: "STAGE2" }), /"Mossmoth" is STAGE2, but evolves from "Mossmite", which is BASIC/, ["tst/en-US/002"]],
    [
      {
        ...line({}),
        "tst/en-US/003": evolved({
          name: "Mossking",
          stage_text: "Evolves from Mossmoth",
          collector_number: number(3),
        }),
      },
      /which is STAGE1/,
      ["tst/en-US/003"],
    ],
  ],
  allows: {
    "a whole line": line({}),
    "a card that the dataset lacks": line({ stage: "STAGE2", stage_text: "Evolves from Mosspupa" }),
  },
});
