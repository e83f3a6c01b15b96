import { textRule } from "../support/text-rule.js";

/** A break after anything but the end of a sentence, unless an item of a list follows. */
const MID_SENTENCE = /(?<=[^\s.!?:…)"”»])(?=(\s+))\1(?<=\n\s*)(?=[^\s•-])/u;

export const lineBreak = textRule({
  id: "line-break",
  doc: "Only rules text and flavor text have line breaks, and only between sentences. Where a line wraps on the card is not recorded.",
  inspect({ text, role }) {
    if (!text.includes("\n")) return undefined;
    const isProse = role === "rules" || role === "flavor";
    const index = text.search(isProse ? MID_SENTENCE : /(?<=\S)[^\S\n]*\n\s*\S/);
    if (index === -1) return undefined;
    return {
      index,
      clause: isProse ? "has a line break in the middle of a sentence" : "has a line break",
      hint: isProse ? "Replace it with a space, or end the sentence before it." : "Replace it with a space.",
    };
  },
});
