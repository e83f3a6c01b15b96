// The faults of a text that have one right answer, since a reader of the card cannot see them.

/**
 * Zero-width and direction marks, emoji selectors and control characters. Tabs and line breaks are spacing, and
 * U+0080 to U+009F are what is left of garbled letters.
 */
export const INVISIBLE = /[\p{Cf}\p{Variation_Selector}]|(?![\t-\r\x80-\x9F])\p{Cc}/gu;

export function withoutInvisible(text: string): string {
  return text.replace(INVISIBLE, "");
}

interface SpacingProblem {
  pattern: RegExp;
  replacement: string;
  /** What the text then does, such as "ends in blank space". */
  cause: string;
}

// Not \s, which includes U+FEFF.
const SPACING: SpacingProblem[] = [
  { pattern: /^[\p{Z}\t-\r]+/gu, replacement: "", cause: "starts with blank space" },
  { pattern: /(?<![\p{Z}\t-\r])[\p{Z}\t-\r]+$/gu, replacement: "", cause: "ends in blank space" },
  { pattern: /\r\n|[\v-\r\u2028\u2029]/g, replacement: "\n", cause: "has a line break that is not a plain \\n" },
  { pattern: /\t/g, replacement: " ", cause: "has a tab" },
  {
    // French puts a no-break space inside its punctuation, and many languages put one after a number.
    pattern: /(?![ \u00A0\u202F])\p{Zs}|(?<![«\d])[\u00A0\u202F](?![:;!?»%])/gu,
    replacement: " ",
    cause: "has a no-break or other special space",
  },
  { pattern: /(?<!\p{Zs})\p{Zs}+\n\p{Zs}*|\n\p{Zs}+/gu, replacement: "\n", cause: "has a space beside a line break" },
  { pattern: /\p{Zs}{2,}/gu, replacement: " ", cause: "has several spaces in a row" },
  { pattern: /\n{3,}/g, replacement: "\n\n", cause: "has three or more line breaks in a row" },
];

/** The text with regular spacing, the causes that it had none, and where the first of them is. */
export function respace(text: string): { text: string; causes: string[]; index: number } {
  const result = { text, causes: new Array<string>(), index: 0 };
  if (!/^ | $| {2}|[^\S ]/.test(text)) return result;
  for (const { pattern, replacement, cause } of SPACING) {
    const index = result.text.search(pattern);
    if (index === -1) continue;
    if (result.causes.push(cause) === 1) result.index = index;
    result.text = result.text.replace(pattern, replacement);
  }
  return result;
}

/** The text as `fix` leaves it. */
export function tidy(text: string): string {
  // Letters of Latin-1 with single spaces, as nearly every name is.
  if (/^[!-~À-ÿ]+(?: [!-~À-ÿ]+)*$/.test(text)) return text;
  return respace(withoutInvisible(text).normalize("NFC")).text;
}
