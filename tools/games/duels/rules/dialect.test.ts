import { ACTION, card, card2013, inSet, testRule, withAbility } from "../../../testing/duels.js";

const old = withAbility("ACTIVATED", ['<COST type="Mana" cost="{G}" />', ACTION], card2013);

testRule("dialect", {
  reports: [
    [inSet(card(), { dialect: "2013" }), /2014 dialect .* set is for 2013/, '"1"'],
    [inSet(old, { dialect: "2014" }), /2013 dialect .* set is for 2014/, "<CARD_V2>"],
  ],
  allows: {
    "either, in a set that states none": {
      "tst/MOSS_TOAD_1": old,
      "tst/NEW": card({ name: "NEW" }),
      info: { dialect: undefined },
    },
  },
});
