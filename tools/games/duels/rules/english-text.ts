import { listOf, quote } from "../../../util/wording.js";
import { hasText } from "../card.js";
import { ENGLISH, hasKnownLanguages, languageOf, textIn, translationsOf } from "../languages.js";
import { tagRule } from "./support/card-rule.js";

export const englishText = tagRule({
  id: "english-text",
  severity: "warning",
  doc: "A title, and any other text that is given in some language, is given in English.",
  inspect(tag) {
    const translations = translationsOf(tag);
    if (translations.length === 0 || !hasKnownLanguages(tag)) return undefined;
    const english = textIn(tag, ENGLISH);
    const place = { tag, part: ENGLISH };
    if (english !== "") {
      const letters = english.replace(/\{[^{}]*\}|\P{L}/gu, "");
      if (letters === "" || /\p{Script=Latin}/u.test(letters)) return undefined;
      const message = `The English text of this ${tag.name} is in another script: ${quote(english)}.`;
      return { ...place, message, hint: "Give that text its own LanguageCode, and write the English." };
    }
    const others = translations.filter(hasText).map(languageOf);
    if (others.length === 0 && tag.name !== "TITLE") return undefined;
    const message =
      others.length > 0
        ? `This ${tag.name} has text in ${listOf(others)}, but none in English.`
        : "The TITLE has no text, in English or any other language.";
    return { ...place, message, hint: `Write it in a LOCALISED_TEXT with the LanguageCode ${ENGLISH}.` };
  },
});
