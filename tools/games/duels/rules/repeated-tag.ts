import { groupBy } from "../../../util/collections.js";
import type { Tag } from "../card.js";
import { languageOf } from "../languages.js";
import { tagRule } from "./support/card-rule.js";

export const repeatedTag = tagRule({
  id: "repeated-tag",
  severity: "error",
  doc: "A tag that a card can have only one of, such as `POWER`, is given once, and so is each language of a text.",
  inspect({ children }, { table }) {
    const single = children.filter((tag) => table.tags.get(tag.name)?.once ?? languageOf(tag) !== "");
    const kindOf = (tag: Tag) => (languageOf(tag) === "" ? tag.name : `The text in ${languageOf(tag)}`);
    return [...groupBy(single, kindOf)].flatMap(([kind, [, ...repeats]]) =>
      repeats.map((tag) => ({
        tag,
        message: `${kind} is given more than once.`,
        hint: languageOf(tag) === "" ? "Keep one." : "Keep one, or correct the LanguageCode.",
      })),
    );
  },
});
