import { saying, testRule } from "../../../../testing/rules.js";

testRule("markup", {
  reports: [
    [saying("It <i>naps.</i>"), /"<i>", which is an HTML tag/],
    [saying("It&#39;s damp."), /HTML entity/],
    [saying("It **naps**."), /Markdown/],
    [saying("It [[naps]]."), /wiki/],
    [saying("It naps.\\nIt wakes."), /one backslash too many/],
  ],
  allows: { "an ampersand and a comparison": saying("Nap & wake if 1 < 2.") },
});
