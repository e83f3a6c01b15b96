import { quote } from "../../../../dataset/wording.js";
import type { Language } from "../../types.generated.js";
import { cardRule } from "../support/card-rule.js";

const ENDINGS: Record<Language, string> = {
  "de-DE": "_DE",
  "en-US": "_EN",
  "es-419": "_LA",
  "es-ES": "_ES",
  "fr-FR": "_FR",
  "it-IT": "_IT",
  "pt-BR": "_PT",
};

export const iconLanguage = cardRule({
  id: "icon-language",
  severity: "error",
  doc: "The set icon ends in the code of the card's language.",
  reads: ["set_icon", "lang"],
  *check({ set_icon: icon, lang }, file) {
    // A card in another language's folder is the path rule's finding.
    if (!icon || lang !== file.lang || icon.endsWith(ENDINGS[lang])) return;
    yield {
      path: ["set_icon"],
      message: `The set icon is ${quote(icon)}, but on a card in ${lang} it ends in ${ENDINGS[lang]}.`,
      hint: `Write ${quote(icon.replace(/_[A-Z]+$/, ENDINGS[lang]))}.`,
    };
  },
});
