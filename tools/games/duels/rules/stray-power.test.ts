import { card, testRule } from "../../../testing/duels.js";

testRule("stray-power", {
  reports: [[card({ TYPE: '<TYPE metaname="Instant" />' }), /This Instant has POWER and TOUGHNESS/, '"1"']],
  allows: { "a Vehicle": card({ TYPE: '<TYPE metaname="Artifact" /><SUB_TYPE metaname="Vehicle" />' }) },
});
