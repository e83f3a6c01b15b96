import { quote } from "../../../../util/wording.js";
import { problemAt, textRule } from "../support/text-rule.js";

export const decomposedAccent = textRule({
  id: "decomposed-accent",
  doc: "An accented letter is one character (Unicode NFC), and not a letter followed by its accent.",
  fixes: "Joins them.",
  inspect({ text }) {
    if (!/[\u0300-\uFFFF]/.test(text) || text === text.normalize("NFC")) return undefined;
    return problemAt(/\P{M}\p{M}+/u, text, (found) => ({
      clause: `writes ${quote(found.normalize("NFC"))} as a letter and a separate accent`,
      hint: "Retype it as one character: it looks the same, but a search does not find it.",
      repaired: text.normalize("NFC"),
    }));
  },
});
