import { quote } from "../../../../util/wording.js";
import { garbleClause, garbleIn } from "../../../garbled.js";
import { problemAt, textRule } from "../support/text-rule.js";

const FOREIGN_LETTER = /[\u0400-\u04FF](?:(?=[A-Za-z])|(?<=[A-Za-z].))/;

export const garbledText = textRule({
  id: "garbled-text",
  doc: "No text was encoded twice, as in `PokÃ©mon`, lost a character to the wrong encoding, or has a Cyrillic look-alike in a word.",
  inspect({ text }) {
    const garble = garbleIn(text);
    if (!garble) {
      return problemAt(FOREIGN_LETTER, text, (found) => ({
        clause: `has ${quote(found)}, a letter of another alphabet, inside a Latin word`,
        hint: "Retype the word: it looks right, but a search does not find it.",
      }));
    }
    const hint = "Retype it, and check the rest of the text. Open and save the file as UTF-8.";
    return { index: garble.index, clause: garbleClause(garble), hint };
  },
});
