import { ACTION, card, testRule, texts, withAbility } from "../../../testing/duels.js";

testRule("misplaced-tag", {
  reports: [
    [
      withAbility("STATIC", '<DURATION simple_duration="UntilEOT" />'),
      /DURATION cannot be inside STATIC_ABILITY. A static ability never ends/,
      "<DURATION",
    ],
    [withAbility("STATIC", ACTION), /belongs in SPELL_ABILITY/, "<RESOLUTION"],
    [card({ body: ACTION }), /cannot be inside CARD_V2/, "<RESOLUTION"],
  ],
  allows: {
    "availability in a trigger": withAbility("TRIGGERED", [
      '<TRIGGER value="BEGINNING_OF_STEP" />',
      "<AVAILABILITY>return IsDamp()</AVAILABILITY>",
    ]),
    "text in a prompt": card({ body: `<QUERYTEXT tag="PICK">${texts({ "en-US": "Pick a pond." })}</QUERYTEXT>` }),
  },
});
