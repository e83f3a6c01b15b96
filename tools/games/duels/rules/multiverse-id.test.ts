import { card, card2013, testRule } from "../../../testing/duels.js";

const numbered = (id, make = card) => make({ MULTIVERSEID: `<MULTIVERSEID value="${id}" />` });

testRule("multiverse-id", {
  reports: [
    [numbered("99999999999"), /fits 32 bits/, '"9'],
    [numbered("TST_1"), /"TST_1"/, '"TST_1"'],
  ],
  allows: { "the largest": numbered("2147483647"), "any text in 2013": numbered("TST_1", card2013) },
});
