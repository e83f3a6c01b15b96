import { attack, EFFECT, ex, RULE_BOX } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

const [tags, text] = [
  ["EX_LOWER", "TERA"],
  [EFFECT, attack(), RULE_BOX],
];

testRule("tera-effect", {
  reports: [
    [ex({ tags }), /tagged TERA, but has no Tera effect/],
    [ex({ text }), /is not tagged TERA/],
  ],
  allows: { both: ex({ tags, text }) },
});
