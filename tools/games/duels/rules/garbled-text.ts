import { listOf, quote, quoteWhole } from "../../../util/wording.js";
import { garbleClause, garbleIn, originalOf } from "../../garbled.js";
import type { Explanation } from "../../../util/problem.js";
import { languageOf, translationsOf } from "../languages.js";
import { offsetInText } from "../xml/offsets.js";
import { tagRule } from "./support/card-rule.js";

export const garbledText = tagRule({
  id: "garbled-text",
  severity: "warning",
  doc: "No text or artist's name was encoded twice, as in `cÃ©lÃ©ritÃ©`, or lost a character to the wrong encoding. A text gets one finding for all its languages.",
  inspect(tag, { card }) {
    if (tag.name === "ARTIST") {
      const words = explain("The artist's name", tag.attributes.get("name") ?? "");
      return words && { tag, part: "name", ...words };
    }
    const [first, ...others] = translationsOf(tag).flatMap((translation) => {
      const [language, { text }] = [languageOf(translation), translation];
      const words = explain(`The ${language} text`, text) ?? explainCodePage(language, text);
      return words ? { translation, ...words } : [];
    });
    if (!first) return undefined;
    const { translation, message, hint } = first;
    const languages = others.map((other) => languageOf(other.translation));
    const more = others.length > 0 ? ` The text in ${listOf(languages)} is garbled too.` : "";
    return { tag: translation, offset: offsetInText(card, translation, 0), message: `${message}${more}`, hint };
  },
});

function explain(subject: string, text: string): Required<Explanation> | undefined {
  const original = originalOf(text);
  if (original !== undefined) {
    return {
      message: `${subject} is encoded twice: ${quote(text.trim())}.`,
      hint: `It once read ${quoteWhole(original.trim())}. Put that back, and save the file as UTF-8.`,
    };
  }
  const garble = garbleIn(text);
  return garble && { message: `${subject} ${garbleClause(garble)}.`, hint: "Retype it, and save the file as UTF-8." };
}

/** A file in the code page of such a language reads as a run of Western accents, unless it declares its encoding. */
function explainCodePage(language: string, text: string): Required<Explanation> | undefined {
  if (!/^(ru|jp|ko|zh)-/.test(language) || !/[¡-ÿ]{4}/.test(text)) return undefined;
  return {
    message: `The ${language} text was read in the wrong encoding: ${quote(text.trim())}.`,
    hint: "Save the original file as UTF-8, and take the text from there.",
  };
}
