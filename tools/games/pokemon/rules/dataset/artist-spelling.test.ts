import { credit, pokemon } from "../../../../testing/cards.js";
import { setOf, testRule } from "../../../../testing/rules.js";

const by = (...names) => setOf(pokemon, ...names.map((name) => ({ artists: credit(name) })));

testRule("artist-spelling", {
  reports: ["Cardstok", "Cardstocks", "Cardstack", "Cradstock", "CARDSTOCK"].map((slip) => [
    by("Cardstock", slip, "Cardstock"),
    /is on 1 card, and "Cardstock" on 2/,
    ["tst/en-US/002"],
  ]),
  allows: {
    "two slips": by("Cardstock", "Cardstock", "Cordstack"),
    "a tie": by("Cardstock", "Cardstack"),
    "short pen names": by("cs1", "cs1", "cs2"),
  },
});
