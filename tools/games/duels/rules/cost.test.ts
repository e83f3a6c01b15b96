import { ACTION, card2013, testRule, withAbility } from "../../../testing/duels.js";

const PREREQUISITE = "<PREREQUISITE>return true</PREREQUISITE>";
const paying = (cost, make) => withAbility("ACTIVATED", cost, make);

testRule("cost", {
  reports: [
    [paying(`<COST type="generic">${ACTION}</COST>`), /Generic cost has no PREREQUISITE/, "<COST"],
    [paying(`<COST type="Life">${PREREQUISITE}</COST>`), /only a Generic cost can be a block/, '"Life"'],
    [paying('<COST type="Mana" />'), /lacks the attribute mana_cost/, "<COST"],
    [paying('<COST type="mana" />', card2013), /lacks the attribute cost/, "<COST"],
  ],
  allows: {
    "a generic cost": paying(`<COST type="Generic">${ACTION}${PREREQUISITE}</COST>`),
    "no prerequisite in 2013": paying(`<COST type="generic">${ACTION}</COST>`, card2013),
  },
});
