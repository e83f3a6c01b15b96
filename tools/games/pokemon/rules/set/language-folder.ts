import { groupBy } from "../../../../util/collections.js";
import { textAt } from "../../../../util/json/value.js";
import { listOf, nearestWord, quote } from "../../../../util/wording.js";
import type { SetRule } from "../../../rule.js";
import { knownValues } from "../../shape.js";

export const languageFolder: SetRule = {
  id: "language-folder",
  severity: "error",
  scope: "set",
  doc: "A folder of cards is named by a known language, in its exact letter case, such as `en-US`.",
  check({ key, cards }) {
    const languages = knownValues("lang").map(String);
    return [...groupBy(cards, ({ lang }) => lang)].flatMap(([folder, [first, ...others]]) => {
      const stated = textAt(first.value, "lang");
      // A card in a language that the schema lacks is the schema's finding.
      if (languages.includes(folder) || stated === folder) return [];
      const inOtherCase = languages.find((lang) => lang.toLowerCase() === folder.toLowerCase());
      const meant = inOtherCase ?? languages.find((lang) => lang === stated) ?? nearestWord(folder, languages);
      return {
        ...first.at(["lang"]),
        message: inOtherCase
          ? `The language folder ${quote(folder)} is in the wrong letter case: the language is ${inOtherCase}.`
          : `The folder ${quote(folder)} is not named by a language.`,
        hint: meant
          ? `Move its cards to cards/${key}/${meant}/, with git mv.`
          : `The languages are ${listOf(languages)}.`,
        related: others.length > 0 ? others.map(({ path }) => ({ file: path, line: 1 })) : undefined,
      };
    });
  },
};
