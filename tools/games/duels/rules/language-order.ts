import { count } from "../../../util/wording.js";
import type { DuelsCard, Tag } from "../card.js";
import { LANGUAGES } from "../fields.js";
import { languageCodes, languageOf, translationsOf } from "../languages.js";
import { cardRule } from "./support/card-rule.js";

export const languageOrder = cardRule({
  id: "language-order",
  severity: "warning",
  only: "2014",
  doc: "In the 2014 dialect, a text's languages come in the game's order. A card gets one finding for all its texts.",
  fixes: "Sorts them, unless a comment stands among them.",
  inspect({ card }) {
    const unsorted = card.tags.flatMap((tag) => {
      const translations = translationsOf(tag);
      const held = translations.map(languageOf);
      const sorted = languageCodes().filter((code) => held.includes(code));
      // An unknown or repeated code, or a tag within a text, has a finding of its own.
      if (sorted.length < held.length || translations.some(({ children }) => children.length > 0)) return [];
      const index = held.findIndex((code, place) => code !== sorted[place]);
      const early = translations[index];
      return early ? { tag, sorted, early, expected: sorted[index] ?? "" } : [];
    });
    const [first, ...others] = unsorted;
    if (!first) return undefined;
    const more = others.length > 0 ? `, and the order is wrong in ${count(others.length, "more text")}` : "";
    return {
      tag: first.tag,
      part: LANGUAGES,
      offset: first.early.start,
      message: `${languageOf(first.early)} comes before ${first.expected} in ${first.tag.name}${more}.`,
      hint: `The game's order is ${languageCodes().join(", ")}.`,
      repair: unsorted.some(({ tag }) => hasCommentAmongTexts(card, tag))
        ? undefined
        : unsorted.map(({ tag, sorted }) => ({ path: [...tag.path, LANGUAGES], value: sorted })),
    };
  },
});

/** Such a comment may be about the text beside it, which would move away. */
function hasCommentAmongTexts({ source, comments }: DuelsCard, tag: Tag): boolean {
  const lastEnd = translationsOf(tag).at(-1)?.end ?? tag.start;
  const lineEnd = lastEnd + source.slice(lastEnd).search(/\n|$/);
  return comments.some(({ start }) => start > tag.start && start < Math.min(lineEnd, tag.end));
}
