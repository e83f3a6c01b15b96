import { attack, inLanguage, number, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

/** Reprints of one card. Each argument has the French name of the card and of its attack, and whether it is in English. */
const reprints = (...french) =>
  Object.fromEntries(
    french.flatMap(([name, move = "Grignote", hasEnglish = true], at) => {
      const card = (changes) => pokemon({ collector_number: number(at + 1), ...changes });
      const translated = card({ ...inLanguage("fr-FR"), name, text: [attack({ name: move })] });
      return [[`tst/fr-FR/00${at + 1}`, translated], ...(hasEnglish ? [[`tst/en-US/00${at + 1}`, card()]] : [])];
    }),
  );

testRule("untranslated-name", {
  reports: [
    [
      reprints(["Moussite"], ["Moussite"], ["Mossmite"]),
      /"Mossmite" is the English name, which is "Moussite" on 2 other fr-FR cards/,
      ["tst/fr-FR/003"],
    ],
    [
      reprints(["Moussite", "Nibble"], ["Moussite"]),
      /"Nibble" is the English name, which is "Grignote"/,
      ["tst/fr-FR/001"],
    ],
    [reprints(["Moussite"], ["Mossmite", "Grignote", false]), /English name/, ["tst/fr-FR/002"]],
  ],
  allows: {
    "a name that is the same in both languages": reprints(["Mossmite"], ["Mossmite"]),
    "a name that most cards keep": reprints(["Mossmite"], ["Mossmite"], ["Moussite"]),
  },
});
