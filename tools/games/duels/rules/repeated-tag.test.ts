import { card, testRule, texts, TRIGGER, withAbility } from "../../../testing/duels.js";

testRule("repeated-tag", {
  reports: [
    [card({ body: '<POWER value="7" />' }), /POWER is given more than once/, '<POWER value="7"'],
    [
      withAbility("STATIC", [texts({ "en-US": "One" }), texts({ "en-US": "Two" })]),
      /text in en-US is given more/,
      '<LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Two',
    ],
  ],
  allows: {
    "several types": card({ body: '<TYPE metaname="Artifact" />' }),
    "two triggers": withAbility("TRIGGERED", [TRIGGER, TRIGGER]),
  },
});
