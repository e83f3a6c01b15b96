import { card, testRule, texts, withAbility } from "../../../testing/duels.js";

testRule("empty-block", {
  reports: [
    [withAbility("SPELL", "<RESOLUTION_TIME_ACTION />"), /RESOLUTION_TIME_ACTION is empty/, "<RESOLUTION"],
    [card({ body: "<STATIC_ABILITY> </STATIC_ABILITY>" }), /STATIC_ABILITY is empty/, "<STATIC"],
  ],
  allows: {
    "an empty translation": withAbility("STATIC", texts({ "en-US": "Hop", "fr-FR": "" })),
    "a bare MAY": withAbility("SPELL", "<MAY />"),
  },
});
