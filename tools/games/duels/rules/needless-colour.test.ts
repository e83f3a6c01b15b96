import { card, testRule } from "../../../testing/duels.js";

testRule("needless-colour", {
  reports: [[card({ body: '<COLOUR value="G" />' }), /casting cost "\{1\}\{G\}" gives it its colour/, '"G"']],
  allows: { "a cost of nothing": card({ CASTING_COST: '<CASTING_COST cost="{0}" />', body: '<COLOUR value="GW" />' }) },
});
