import { attack, EFFECT, ex, pokemon, RULE_BOX } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("rule-box", {
  reports: [
    [ex({ text: [attack()] }), /tagged EX_LOWER, but has no rule box/],
    [ex({ tags: undefined }), /has a rule box, but is not tagged/],
    [pokemon({ tags: ["EX_LOWER"] }), /no rule box/],
    [ex({ tags: ["TERA"], text: [EFFECT, attack(), RULE_BOX] }), /not tagged EX_LOWER/],
  ],
  allows: { both: ex() },
});
