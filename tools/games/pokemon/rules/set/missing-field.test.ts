import { credit, energy, ex, inLanguage, number, pokemon } from "../../../../testing/cards.js";
import { setOf, testRule } from "../../../../testing/rules.js";

const flavored = { flavor_text: "It naps." };
const credited = { artists: credit("Cardstock") };

testRule("missing-field", {
  reports: [
    [setOf(pokemon, flavored, flavored, {}), /no flavor text, unlike 2 of 3 such en-US cards/, ["tst/en-US/003"]],
    [setOf(pokemon, {}, credited, credited), /no artist's credit/, ["tst/en-US/001"]],
    [setOf(pokemon, {}, {}, { regulation_mark: undefined }), /no regulation mark/, ["tst/en-US/003"]],
  ],
  allows: {
    "a field that only some have": setOf(pokemon, flavored, {}, {}),
    "an ex without flavor text": {
      ...setOf(pokemon, flavored, flavored),
      "tst/en-US/003": ex({ collector_number: number(3) }),
    },
    "an Energy without an artist": {
      ...setOf(pokemon, credited, credited),
      "tst/en-US/003": energy({ collector_number: number(3) }),
    },
    "another language": setOf(pokemon, flavored, flavored, inLanguage("it-IT")),
  },
});
