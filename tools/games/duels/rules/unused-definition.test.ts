import { ACTION, testRule, withAbility } from "../../../testing/duels.js";

const FILTER = '<FILTER filter_id="0">Any()</FILTER>';
const FILTERED = '<RESOLUTION_TIME_ACTION filter_id="0">Hop()</RESOLUTION_TIME_ACTION>';

testRule("unused-definition", {
  reports: [
    [
      withAbility("SPELL", '<TARGET_DEFINITION id="4">Any()</TARGET_DEFINITION>'),
      /uses the TARGET_DEFINITION 4/,
      '"4"',
    ],
    [withAbility("SPELL", [FILTER, ACTION]), /uses the FILTER 0.*filter_id="0"/, '"0"'],
    [withAbility("SPELL", [FILTER, FILTER, FILTERED]), /more than one FILTER 0/, '"0"'],
  ],
  allows: {
    "a filter that a cost's action uses": withAbility("ACTIVATED", [
      FILTER,
      `<COST type="Generic"><PREREQUISITE>return true</PREREQUISITE>${FILTERED}</COST>`,
    ]),
  },
});
