import { quote } from "../../../../dataset/wording.js";
import { faultAt, textRule } from "../support/text-rule.js";

export const lostAccent = textRule({
  id: "lost-accent",
  doc: '"Pokémon", "Pokédex", "Pokégear" and "Poké Ball" have their acute accent.',
  inspect: ({ text }) =>
    faultAt(/\bPok[eèêë](mon|dex|gear|[ -]?Ball)/i, text, (found) => ({
      clause: `has ${quote(found)} without its acute accent`,
      hint: `Write ${quote(found.replace(/[eèêë]/i, (letter) => (letter === letter.toUpperCase() ? "É" : "é")))}, unless the card is misprinted.`,
    })),
});
