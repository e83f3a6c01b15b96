import { pokemon } from "../../../../testing/cards.js";
import { saying, testRule } from "../../../../testing/rules.js";

testRule("spacing", {
  reports: [
    [pokemon({ name: "Mossmite " }), /"name" ends in blank space/],
    [saying(" It  naps."), /starts with blank space and has several spaces in a row/],
    [saying("It naps. \nIt wakes."), /a space beside a line break/],
    [saying("It naps.\n\n\nIt wakes."), /three or more line breaks/],
    [saying("It\u00a0naps."), /no-break/],
    [saying("It naps.\r\nIt wakes."), /not a plain \\n/],
  ],
  allows: {
    "French punctuation": saying("Choisissez\u00a0: «\u202fdormir\u202f»\u202f!", "fr-FR"),
    "a number kept with its noun": saying("Draw 2\u00a0cards."),
  },
  repairs: [
    [saying("\tIt  naps. \r\n \n\n It\u00a0wakes.\n"), saying("It naps.\n\nIt wakes.")],
    [pokemon({ flavor_text: " " }), pokemon()],
  ],
});
