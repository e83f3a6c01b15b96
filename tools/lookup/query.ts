import { looseName } from "../dataset/resolve-id.js";

/** A set's code and a number, as a card or a deck list has them. */
export interface NumberQuery {
  /** Folded, like `name`. */
  code: string;
  /** As `looseName` gives it. */
  number: string;
  /** A variant's label, such as `ph`. */
  label: string | undefined;
  /** The words before the code as they were typed, less any count. */
  name: string;
}

const LETTERS: Record<string, string> = { æ: "ae", œ: "oe", ß: "ss", ø: "o" };
const COUNT = /^(?:[*-]\s+)?(?:\d{1,2}\s?[x×]?|[x×]\d{1,2})\s+/i;

/** Drops what people leave out or get wrong when they type a name: case, accents, spaces and punctuation. */
export function fold(text: string): string {
  const plain = text.normalize("NFKD").toLowerCase();
  return plain.replace(/[^\p{L}\p{N}♀♂]/gu, "").replace(/[æœßø]/g, (letter) => LETTERS[letter] ?? letter);
}

/** The text without the count that starts a deck list's line. */
export function withoutCount(text: string): string {
  return text.trim().replace(COUNT, "");
}

/** Each way to read the end of a text as a code and a number. Only the sets can tell which one is meant. */
export function numberQueries(text: string): NumberQuery[] {
  const words = withoutCount(text).split(/\s+/);
  const readings = [words, words.slice(0, -1)].flatMap((some, labelled) => {
    const label = labelled ? fold(words.at(-1) ?? "") : undefined;
    const last = (some.at(-1) ?? "").replace(/^#|\/\w+$/g, "");
    const [, code, digits] = /^(.*\D)(\d+)$/.exec(last) ?? [];
    const before = some.slice(0, -1);
    return [
      { words: before, number: last, label },
      // A card has its language between the two, as in MEW EN 025.
      ...(/^[a-z]{2}$/i.test(before.at(-1) ?? "") ? [{ words: before.slice(0, -1), number: last, label }] : []),
      ...(code && digits ? [{ words: [...before, code], number: digits, label }] : []),
    ];
  });
  return readings
    .map(({ words: start, number, label }) => {
      return { code: fold(start.at(-1) ?? ""), number: looseName(number), label, name: start.slice(0, -1).join(" ") };
    })
    .filter(({ code, number }) => code !== "" && /\d/.test(number));
}
