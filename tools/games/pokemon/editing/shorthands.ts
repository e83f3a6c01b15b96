// The groups that people write as one text, since their other fields follow from it.

import { UsageError } from "../../../util/errors.js";
import { listAt, textAt } from "../../../util/json/value.js";
import { quote } from "../../../util/wording.js";
import { numericOfWord, partsOf } from "../collector-number.js";
import { latestYearIn } from "../copyright.js";

interface Shorthand {
  show(group: unknown): string;
  /** `held` is the group that the card has now, if any. */
  read(text: string, held: unknown): unknown;
}

const OPENING = /^(?:Illus\.|Illustr\.|Ilustr\.|Ilus\.|Ill\.|Illus(?=\s))\s*/i;
const BETWEEN_NAMES = /\s*[,;\n](?!\s*(?:Inc|Ltd|Co|LLC)\b)\s*|\s+[+&/]\s+/;

const artists: Shorthand = {
  show(group) {
    const names = listAt(group, "list").map(String);
    return names.some((name) => BETWEEN_NAMES.test(name)) ? JSON.stringify(names) : names.join(", ");
  },
  read(text, held) {
    const list = text.replace(OPENING, "").split(BETWEEN_NAMES).filter(Boolean);
    if (list.length === 0 || !list.every((name) => /[\p{L}\d]/u.test(name))) {
      throw new UsageError(`${quote(text)} does not name artists. To remove the credit, write null.`);
    }
    return OPENING.test(text) ? { text, list } : creditFor(list, held);
  },
};

/** The credit that a card has keeps its wording while the names stay, and its opening word when they change. */
export function creditFor(list: readonly unknown[], held: unknown): unknown {
  if (JSON.stringify(list) === JSON.stringify(listAt(held, "list"))) return held;
  const [credit = "", first = ""] = [textAt(held, "text"), textAt(held, "list", 0)];
  const opening = credit.slice(0, Math.max(credit.indexOf(first), 0)).trim() || "Illus.";
  return { text: `${opening} ${list.join(" + ")}`, list };
}

export const SHORTHANDS = new Map<string, Shorthand>([
  ["artists", artists],
  [
    "collector_number",
    {
      show: (group) => textAt(group, "full") ?? "",
      read(full) {
        const { numerator, denominator, numeric = numericOfWord(numerator) } = partsOf(full);
        return { full, numerator, ...(denominator === undefined ? {} : { denominator }), numeric };
      },
    },
  ],
  [
    "copyright",
    {
      show: (group) => textAt(group, "text") ?? "",
      read(text) {
        const year = latestYearIn(text);
        return year === undefined ? { text } : { text, year };
      },
    },
  ],
]);
