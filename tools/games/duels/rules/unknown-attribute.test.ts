import { card, inSet, testRule, withAbility } from "../../../testing/duels.js";

testRule("unknown-attribute", {
  reports: [
    [
      withAbility("TRIGGERED", '<TRIGGER value="ATTACKING" simple_qualifer="self" />'),
      /Did you mean simple_qualifier/,
      "simple_qualifer",
    ],
    [card({ POWER: '<POWER value="1" slimy="1" />' }), /POWER has the unknown attribute slimy.*ownTags/, "slimy"],
    [withAbility("ACTIVATED", '<COST type="Life" points="2" />'), /belongs to the 2013 dialect/, "points"],
  ],
  allows: {
    "a complex target, and a limit for the AI": withAbility("ACTIVATED", [
      '<TARGET tag="PICK" definition="0" compartment="0" count="1" is_complex="1" />',
      '<TARGET_DEFINITION id="0">Any()</TARGET_DEFINITION>',
      '<AI_AVAILABILITY type="restriction" restriction_type="per_turn_limit" restriction_per_turn_limit="2" />',
    ]),
    "an editor's schema": card({
      root: '<CARD_V2 ExportVersion="762" xmlns:xsi="urn:x" xsi:noNamespaceSchemaLocation="Card.xsd">',
    }),
    "a declared one": inSet(card({ POWER: '<POWER value="1" slimy="1" />' }), { ownTags: { POWER: { slimy: [] } } }),
    "any on an undocumented tag": card({ body: '<EXPLAIN slimy="1" />' }),
  },
});
