import { testRule, withAbility } from "../../../testing/duels.js";

testRule("trigger-zone", {
  reports: [
    [
      withAbility("TRIGGERED", '<TRIGGER value="ATTACKING" to_zone="ZONE_HAND" />'),
      /"ATTACKING" is no change of zone, so it cannot have to_zone/,
      "to_zone",
    ],
  ],
  allows: {
    "a change of zone": withAbility(
      "TRIGGERED",
      '<TRIGGER value="ZONECHANGE_BEGIN" from_zone="ZONE_HAND" to_zone="ZONE_ANY" />',
    ),
  },
});
