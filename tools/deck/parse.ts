import { sumOf } from "../games/pokemon/deck/slots.js";
import { headingIn } from "../games/pokemon/deck/words.js";
import { likeliestReading, readLine, referenceOf, type CardLine } from "../search/read-line.js";
import { DataError } from "../util/errors.js";

/** In bytes for a file, and in characters for a text. A list of 60 different cards has about 2 KiB. */
export const LARGEST_LIST = 64 * 1024;
export const TOO_LARGE = `This is larger than the limit of ${LARGEST_LIST / 1024} KiB for a deck list.`;
export const NOT_A_LIST = 'This is no deck list: no line has a count and a card, such as "4 Ultra Ball SVI 196".';

/** A line that is no heading. It may still be a title or a remark. */
export interface ListLine extends CardLine {
  line: number;
  /** That of the heading above it. */
  cardType: string | undefined;
  isComment: boolean;
}

export interface ParsedDeck {
  total: number;
  /** `reference` is the code and the number, such as `MEW 25`. Without the cards, where a name ends is a best guess. */
  entries: { line: number; count: number; name: string; reference: string | null }[];
  /** The lines that have no count, and are no heading, comment or blank line. */
  others: { line: number; text: string }[];
}

const COMMENT = /^\s*(?:#+|\/\/|--)\s*/;
/** A rule, a code fence, or the banner of PTCGO. */
const DECORATION = /^[^\p{L}\p{N}]*$|^\s*(?:\*{4}|```)/u;

/** It throws if the text is empty, too large or no list. */
export function linesOf(text: string): ListLine[] {
  if (text.length > LARGEST_LIST) throw new DataError(TOO_LARGE);
  if (text.trim() === "") throw new DataError("The deck list is empty.");
  let cardType: string | undefined;
  const lines = text.split(/\r\n|[\r\n\u2028]/).flatMap((written, at) => {
    const heading = headingIn(written);
    if (heading) cardType = heading.cardType;
    if (heading ?? DECORATION.test(written)) return [];
    return { ...readLine(written.replace(COMMENT, "")), line: at + 1, cardType, isComment: COMMENT.test(written) };
  });
  if (!lines.some(isEntry)) throw new DataError(NOT_A_LIST);
  return lines;
}

export function isEntry(line: ListLine): line is ListLine & { count: number } {
  return line.count !== undefined && !line.isComment;
}

/** Reads a list without any cards to look its lines up in. It throws if the text is empty, too large or no list. */
export function parseDeck(text: string): ParsedDeck {
  const lines = linesOf(text);
  const entries = lines.filter(isEntry).map((entry) => {
    const reading = likeliestReading(entry);
    return { line: entry.line, count: entry.count, name: reading.name, reference: referenceOf(reading) || null };
  });
  const others = lines.filter((it) => !isEntry(it) && !it.isComment).map(({ line, text }) => ({ line, text }));
  return { total: sumOf(entries), entries, others };
}
