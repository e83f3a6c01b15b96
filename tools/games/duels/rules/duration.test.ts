import { card2013, testRule, TRIGGER, withAbility } from "../../../testing/duels.js";

const LASTING = '<CONTINUOUS_ACTION layer="6">Hop()</CONTINUOUS_ACTION>';

testRule("duration", {
  reports: [
    [withAbility("SPELL", LASTING), /SPELL_ABILITY has a CONTINUOUS_ACTION, but no DURATION/, "<SPELL"],
    [withAbility("TRIGGERED", [TRIGGER, LASTING], card2013), /TRIGGERED_ABILITY has a CONTINUOUS_ACTION/, "<TRIGGERED"],
    [withAbility("SPELL", [LASTING, "<DURATION />"]), /does not say when/, "<DURATION"],
  ],
  allows: {
    "a static ability": withAbility("STATIC", LASTING),
    "a duration in Lua": withAbility("SPELL", [LASTING, "<DURATION>return false</DURATION>"]),
    "a duration alone": withAbility("SPELL", '<DURATION simple_duration="UntilEOT" />'),
  },
});
