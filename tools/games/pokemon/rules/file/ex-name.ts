import { quote } from "../../../../util/wording.js";
import { EX_IN_NAME } from "../../card.js";
import { isToday, isTodayInFull } from "../../eras.js";
import { tidy } from "../../tidy.js";
import type { Language } from "../../../../generated/pokemon.js";
import { cardRule } from "../support/card-rule.js";
import { isEx } from "../support/ex.js";

/** Nobody has seen how es-419 writes it, so both ways pass there. */
const SPELLINGS: Record<Language, string[]> = {
  "de-DE": ["-ex"],
  "en-US": [" ex"],
  "es-419": [" ex", "-ex"],
  "es-ES": [" ex"],
  "fr-FR": ["-ex"],
  "it-IT": ["-ex"],
  "pt-BR": [" ex"],
};

export const exName = cardRule({
  id: "ex-name",
  severity: "warning",
  doc: 'A Pokémon of today has "ex" in its name exactly when it is one. It is in small letters, after a hyphen in German, French and Italian and after a space in English, Spanish and Portuguese, in rules text too.',
  reads: ["name", "card_type", "lang", "tags", "text"],
  *check(card, file, background) {
    const { lang } = card;
    // Older cards have a Pokémon-EX too, and their languages have changed the spelling since.
    if (lang !== file.lang || !isToday(background)) return;
    const spellings = SPELLINGS[lang];
    const [usual = ""] = spellings;
    const name = tidy(card.name ?? "");
    const written = EX_IN_NAME.exec(name)?.[0];
    const ex = card.card_type === "POKEMON" ? isEx(card, background) : undefined;
    const path = ["name"];
    if (ex === true && !written) {
      yield { path, message: `The card is a Pokémon ex, but ${quote(name)} lacks ${quote(usual)}.`, hint: "Add it." };
    } else if (ex === false && written) {
      const message = `${quote(name)} is named as a Pokémon ex, but has neither the tag EX_LOWER nor a rule box.`;
      yield { path, message, hint: "Add both, or correct the name." };
    } else if (ex && written && !spellings.includes(written)) {
      const message = `The name has ${quote(written)}, but ${lang} writes ${quote(usual)}.`;
      yield { path, message, hint: `Write ${quote(name.replace(EX_IN_NAME, usual))}.` };
    }

    if (!isTodayInFull(background)) return;
    for (const [index, { text = "" }] of (card.text ?? []).entries()) {
      // Only in small letters: Pokémon-EX are another, older kind of card.
      const wrong = text.match(/(?<=Pokémon)[ -]ex\b/g)?.find((found) => !spellings.includes(found));
      if (!wrong) continue;
      const message = `The text has "Pokémon${wrong}", but ${lang} writes "Pokémon${usual}".`;
      yield { path: ["text", index, "text"], message, hint: "Write it as the card does." };
    }
  },
});
