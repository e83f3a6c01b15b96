import { quote } from "../../../../util/wording.js";
import { problemAt, textRule } from "../support/text-rule.js";

interface Slip {
  /** A quick test that spares most texts the pattern. */
  sign?: RegExp;
  pattern: RegExp;
  cause: string;
  hint: string;
}

/** None is repaired: the card may really be printed so, and a gap before a comma is often a lost symbol. */
const SLIPS: Slip[] = [
  {
    sign: /x ?\d|\d ?x/,
    pattern: /(?<![\p{L}\d])(x ?\d+|\d+ ?x)(?![\p{L}\d])/u,
    cause: "the letter x for a multiplication sign",
    hint: "Write ×.",
  },
  {
    sign: / [,.]/,
    pattern: /(?<!\p{L})\p{L}+ (,|\.(?![.\d]| \.))/u,
    cause: "a space before its punctuation",
    hint: "Remove the space, or add the word or symbol that is missing.",
  },
  {
    sign: /[,.][^ )]/,
    pattern: /(?<!\p{L})\p{L}*\p{Ll}{2}(,\p{L}|\.\p{Lu})\p{L}*/u,
    cause: "no space after its punctuation",
    hint: "Add one.",
  },
  { sign: /\. /, pattern: /(?<=^|\. )(\p{Lu}[^.]{8,200}\.) \1/u, cause: "a sentence twice", hint: "Remove one." },
  { pattern: /,,|(?<!\.)\.\.(?!\.)/, cause: "doubled punctuation", hint: "Remove one." },
];

export const typography = textRule({
  id: "typography",
  doc: "Rules text and flavor text multiply with `×` and not `x`, repeat no sentence, and have a space after a comma or full stop and none before.",
  inspect({ text, role }) {
    if (role !== "rules" && role !== "flavor") return undefined;
    const slip = SLIPS.find(({ sign, pattern }) => sign?.test(text) !== false && pattern.test(text));
    if (!slip) return undefined;
    const { pattern, cause, hint } = slip;
    return problemAt(pattern, text, (found) => ({ clause: `has ${cause}, in ${quote(found)}`, hint }));
  },
});
