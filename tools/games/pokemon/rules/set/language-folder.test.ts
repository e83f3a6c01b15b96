import { inLanguage, number, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("language-folder", {
  reports: [
    [
      { "tst/en-us/001": pokemon(), "tst/en-us/002": pokemon({ collector_number: number(2) }) },
      /"en-us" is in the wrong letter case: the language is en-US/,
      ["tst/en-us/001"],
    ],
    [{ "tst/english/001": pokemon() }, /"english" is not named by a language/],
  ],
  allows: { "es-419": pokemon(inLanguage("es-419")) },
});
