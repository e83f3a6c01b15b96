import { card, testRule } from "../../../testing/duels.js";

const credited = (AUTHOR, EDITORS, DATE) =>
  card({
    body: Object.entries({ AUTHOR, EDITORS, DATE })
      .map(([tag, text]) => text && `<${tag}>${text}</${tag}>`)
      .join(""),
  });

testRule("credits", {
  reports: [
    [credited("A", "B, A", "01-01-15, 02-01-15"), /does not begin with the AUTHOR "A"/, "<EDITORS"],
    [credited("A", "A, B", "01-01-15"), /DATE has 1 day, but EDITORS has 2 names/, "<DATE"],
    [credited("A", "A, B", "01-01-16, 02-01-15"), /"02-01-15" is earlier/, "<DATE"],
    [credited("A", "A,", "01-01-15"), /empty name/, "<EDITORS"],
    [credited("", "A", "01-01-15"), /no AUTHOR\./, "<EDITORS"],
    [credited("A", "A", ""), /no DATE/, "<EDITORS"],
    [credited("", "", "01-01-15"), /no AUTHOR or EDITORS/, "<DATE"],
  ],
  allows: {
    "two authors and a second edit": credited("A, B", "A,B, A", "31-12-14, 31-12-14,01-01-15"),
    "an author alone": credited("A", "", ""),
  },
});
