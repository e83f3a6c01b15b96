import { pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("missing-weakness", {
  reports: [[pokemon({ weakness: undefined }), /has no weakness/]],
  allows: { "a Dragon": pokemon({ types: ["DRAGON"], weakness: undefined }) },
});
