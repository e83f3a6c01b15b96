import { expect, test } from "vitest";
import { card2013, inSet, mod, testRule, withAbility } from "../../../testing/duels.js";

const targeting = (end) =>
  withAbility("SPELL", [
    `<TARGET tag="PICK" definition="0" compartment="0"${end}`,
    '<TARGET_DEFINITION id="0">Any()</TARGET_DEFINITION>',
  ]);

testRule("missing-attribute", {
  reports: [
    [
      withAbility("STATIC", "<CONTINUOUS_ACTION>Croak()</CONTINUOUS_ACTION>"),
      /lacks the attribute layer.*7E or 8/,
      "<CONTINUOUS",
    ],
    [inSet(card2013(), { dialect: "2014" }), /CARD_V2 lacks the attribute ExportVersion/, "<CARD_V2"],
    [targeting(" />"), /TARGET lacks the attribute count/, "<TARGET "],
    [targeting(' up_to="0" />'), /lacks the attribute count\./, "<TARGET "],
  ],
  allows: {
    "no layer in 2013": withAbility("STATIC", "<CONTINUOUS_ACTION>Croak()</CONTINUOUS_ACTION>", card2013),
    "up to any number": targeting(' up_to="true" />'),
    "any number": targeting(' any_number_of="1" />'),
    "a count set by Lua": targeting(">SetCount(2)</TARGET>"),
  },
});

test("a misspelt attribute is to be corrected, not added", async () => {
  expect(await mod(targeting(' cuont="1" />')).findings()).toMatchObject([
    { rule: "missing-attribute", hint: "Correct the spelling of cuont." },
    { rule: "unknown-attribute", hint: "Did you mean count?" },
  ]);
});
