import { card, card2013, testRule, withAbility } from "../../../testing/duels.js";

const DEFINITION = '<TARGET_DEFINITION id="0">Any()</TARGET_DEFINITION>';
const target = (definition) => `<TARGET tag="PICK" definition="${definition}" compartment="5" count="1" />`;
const hint = (compartment) => `<AI_SIMPLIFIED_TARGETING compartment="${compartment}" hint="HINT_ENEMY" />`;

testRule("reference", {
  reports: [
    [
      withAbility("SPELL", [target(1), DEFINITION]),
      /definition 1, but its ability has no TARGET_DEFINITION with that id. Did you mean 0/,
      '"1"',
    ],
    [
      card({
        body: `<SPELL_ABILITY>${target(0)}${DEFINITION}</SPELL_ABILITY><SPELL_ABILITY>${target(0)}</SPELL_ABILITY>`,
      }),
      /Add the TARGET_DEFINITION to the same ability/,
      '"0"',
    ],
    [withAbility("ACTIVATED", '<COST type="Discard" definition="3" />'), /no COST_DEFINITION/, '"3"'],
    [
      withAbility("STATIC", '<CONTINUOUS_ACTION layer="6" filter_id="2">Hop()</CONTINUOUS_ACTION>'),
      /no FILTER with that filter_id/,
      '"2"',
    ],
    [
      withAbility("SPELL", [target(0), DEFINITION, hint(0)]),
      /no TARGET with that compartment. Did you mean 5/,
      '"0" hint',
    ],
  ],
  allows: {
    "a target with its definition and hint": withAbility("SPELL", [DEFINITION, target(0), hint(5)]),
    "a hint on a cost, whose definition has no number": withAbility("ACTIVATED", [
      '<COST type="Discard" definition="0" compartment="3" />',
      "<COST_DEFINITION>Any()</COST_DEFINITION>",
      hint(3),
    ]),
    "a definition alone in 2013": withAbility("SPELL", DEFINITION, card2013),
  },
});
