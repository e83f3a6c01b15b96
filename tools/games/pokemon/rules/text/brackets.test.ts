import { saying, testRule } from "../../../../testing/rules.js";

testRule("brackets", {
  reports: [
    [saying("It naps (all"), /"\(" that is never closed/],
    [saying("It naps) all day."), /closes nothing/],
    [saying("Attach {G Energy."), /"\{" that is never closed/],
  ],
  allows: { "nested brackets": saying("It naps. (So does a {G} one.)") },
});
