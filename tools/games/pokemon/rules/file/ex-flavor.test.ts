import { ex, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("ex-flavor", {
  reports: [[ex({ flavor_text: "It naps." }), /no flavor text/]],
  allows: { "flavor on others": pokemon({ flavor_text: "It naps." }) },
});
