import { quote } from "../../../../dataset/wording.js";
import { garbleIn } from "../support/garbled.js";
import { textRule } from "../support/text-rule.js";

export const garbledText = textRule({
  id: "garbled-text",
  doc: "No text was encoded twice, as in `PokÃ©mon`, or lost a character to the wrong encoding.",
  inspect({ text }) {
    const garble = garbleIn(text);
    if (!garble) return undefined;
    const { found, index, meant } = garble;
    const hint = "Retype it, and check the rest of the text. Open and save the file as UTF-8.";
    return meant === undefined
      ? { index, clause: `has ${quote(found)} where a wrong encoding destroyed a character`, hint }
      : { index, clause: `has ${quote(found)}, which is ${quote(meant)} encoded twice`, hint };
  },
});
