import { quote } from "../../../../util/wording.js";
import { problemAt, textRule } from "../support/text-rule.js";

const MISSPELT = /\b(?:[Pp]ok(?:[´'`]e|e[´'`]?|[èêëÉE]|(?=mon))(?:[Mm]on|dex|gear|[ -]?[Bb]all)|POK[EÈÊË]MON)/;

export const lostAccent = textRule({
  id: "lost-accent",
  doc: '"Pokémon", "Pokédex", "Pokégear" and "Poké Ball" have their acute accent.',
  inspect: ({ text }) =>
    problemAt(MISSPELT, text, (found) => ({
      clause: `has ${quote(found)} without its acute accent`,
      hint: "Write it with é, unless the card is misprinted.",
    })),
});
