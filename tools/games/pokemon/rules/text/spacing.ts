import { listOf } from "../../../../util/wording.js";
import { garbleIn } from "../../../garbled.js";
import { respace } from "../../tidy.js";
import { textRule } from "../support/text-rule.js";

export const spacing = textRule({
  id: "spacing",
  doc: "Text has no blank space at its ends, no doubled or special spaces, no space beside a line break, and no more than two line breaks in a row.",
  fixes: "Removes what is stray.",
  inspect({ text }) {
    const { text: repaired, causes, index } = respace(text);
    // Half of a garbled "à" is a no-break space, and replacing it would lose the letter for good.
    if (causes.length === 0 || garbleIn(text)) return undefined;
    return {
      index,
      clause: listOf(causes),
      hint: "Put one space between words, and \\n\\n between paragraphs.",
      repaired,
    };
  },
});
