import { quote } from "../../../../util/wording.js";
import { textRule } from "../support/text-rule.js";

const OPENER_OF: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

export const brackets = textRule({
  id: "brackets",
  doc: "Every bracket and brace in a text has its partner.",
  // Text that was cut off inside brackets is one mistake, and so is a symbol that lost a brace.
  supersedes: ["sentence", "energy-symbol"],
  inspect({ text }) {
    const open: number[] = [];
    for (let index = text.search(/[()[\]{}]/); index !== -1 && index < text.length; index++) {
      const character = text.charAt(index);
      const opener = OPENER_OF[character];
      if ("([{".includes(character)) open.push(index);
      else if (opener && text.charAt(open.pop() ?? -1) !== opener) {
        return {
          index,
          clause: `has a ${quote(character)} that closes nothing`,
          hint: "Add its partner, or remove it.",
        };
      }
    }
    const [index] = open;
    if (index === undefined) return undefined;
    const hint = "Close it, and check that the text is complete.";
    return { index, clause: `has a ${quote(text.charAt(index))} that is never closed`, hint };
  },
});
