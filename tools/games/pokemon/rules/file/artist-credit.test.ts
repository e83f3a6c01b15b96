import { credit, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

const by = (text, ...list) => pokemon({ artists: { text, list } });

testRule("artist-credit", {
  reports: [
    [by("Illus. Cardstock Studio", "Sample Desk"), /does not name the listed artist "Sample Desk"/],
    [by("Illus. Cardstock Studio", "Cardstock Studi"), /does not name/],
    [by("Illus. Cardstock Studio", "Studio"), /does not name/],
    [by("Illus. Cardstock Studio", "Illus. Cardstock Studio"), /no opening word/],
    [by("Illus. Cardstock Studio & Sample Desk", "Cardstock Studio"), /goes on with "& Sample Desk"/],
    [by("Illus. Cardstock Studio & Sample Desk", "Sample Desk", "Cardstock Studio"), /does not name/],
  ],
  allows: {
    "two artists": pokemon({ artists: credit("Cardstock Studio", "Sample Desk") }),
    "another kind of credit": by("Photo by Cardstock", "Cardstock"),
    "a name that is also in the opening word": by("Illus. us", "us"),
  },
});
