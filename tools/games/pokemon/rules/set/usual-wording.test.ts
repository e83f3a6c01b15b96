import { attack, ex, REMINDER, RULE_BOX, TEXT_BOX, trainer } from "../../../../testing/cards.js";
import { setOf, testRule } from "../../../../testing/rules.js";

const reworded = { text: [TEXT_BOX, { ...REMINDER, text: "Items run out." }] };

testRule("usual-wording", {
  reports: [
    [
      setOf(trainer, {}, reworded, {}),
      /reminder is "Items run out.", but "Items never run out." on 2 of 3/,
      ["tst/en-US/002"],
    ],
    [
      setOf(ex, {}, {}, { text: [attack(), { ...RULE_BOX, name: "Best ex rule" }] }),
      /name of the rule box/,
      ["tst/en-US/003"],
    ],
  ],
  allows: {
    "another subtype's reminder": setOf(trainer, {}, {}, { ...reworded, subtype: "SUPPORTER", tags: undefined }),
  },
});
