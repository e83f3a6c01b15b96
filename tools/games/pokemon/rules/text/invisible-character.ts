import { unique } from "../../../../util/collections.js";
import { listOf } from "../../../../util/wording.js";
import { garbleIn } from "../../../garbled.js";
import { INVISIBLE, withoutInvisible } from "../../tidy.js";
import { textRule } from "../support/text-rule.js";

const NAMES: Record<string, string> = {
  "00AD": "a soft hyphen",
  "200B": "a zero-width space",
  FE0F: "an emoji selector",
  FEFF: "a byte order mark",
};

export const invisibleCharacter = textRule({
  id: "invisible-character",
  doc: "Text has no invisible characters, such as a zero-width space, or an emoji selector after ♀ or ♂.",
  fixes: "Removes them.",
  // A NUL is both, and only this finding comes with a repair.
  supersedes: ["unstorable-text"],
  inspect({ text }) {
    const index = /[^ -~À-ÿ]/.test(text) ? text.search(INVISIBLE) : -1;
    // Half of a garbled "í" is a soft hyphen, and removing it would lose the letter for good.
    if (index === -1 || garbleIn(text)) return undefined;
    const found = unique(text.match(INVISIBLE) ?? []).map((character) => {
      const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
      return NAMES[code] ? `U+${code} (${NAMES[code]})` : `U+${code}`;
    });
    return {
      index,
      clause: `has the invisible character ${listOf(found)}`,
      hint: `Remove it: it keeps ${text.includes("\0") ? "cardstock bundle from writing the tables" : "a search from finding the text"}.`,
      repaired: withoutInvisible(text),
    };
  },
});
