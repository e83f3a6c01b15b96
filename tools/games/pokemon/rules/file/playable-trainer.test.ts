import { trainer } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("playable-trainer", {
  reports: [
    [trainer({ hp: 60 }), /has HP, but is not tagged/],
    [trainer({ stage_text: "Evolves into Mossmite" }), /has an evolution line/],
  ],
  allows: { "a doll": trainer({ hp: 60, tags: ["ITEM", "PLAYABLE_TRAINER"] }) },
});
