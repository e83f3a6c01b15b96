const LETTERS: Record<string, string> = { æ: "ae", œ: "oe", ß: "ss", ø: "o" };

/** Drops what people leave out or get wrong when they type a name: case, accents, spaces and punctuation. */
export function fold(text: string): string {
  // Every card's names and codes pass through here, and most need none of the slow steps.
  return /^[ -~]*$/.test(text) ? text.toLowerCase().replace(/[^a-z\d]+/g, "") : foldWords(text).replaceAll(" ", "");
}

/** The same, but with one space between words. */
export function foldWords(text: string): string {
  const plain = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}'’]/gu, "");
  return plain
    .replace(/[^\p{L}\p{N}♀♂]+/gu, " ")
    .replace(/[æœßø]/g, (letter) => LETTERS[letter] ?? letter)
    .trim();
}

/** Whether a text has some whole words in a row, once both are folded. */
export function hasWords(text: string, words: string): boolean {
  return ` ${foldWords(text)} `.includes(` ${foldWords(words)} `);
}
