// Excel also saves CSV in the encodings of old Macs and MS-DOS. Nothing in such a file tells it from Windows-1252.

import iconv from "iconv-lite";
import { UsageError } from "../../util/errors.js";
import { quote } from "../../util/wording.js";

const OLD_ENCODINGS = ["macintosh", "cp850"];

/** The accented letters of each language that cards are printed in. */
const LETTERS: Partial<Record<string, string>> = {
  de: "äöüßé",
  en: "é",
  es: "áéíóúüñ¡¿",
  fr: "àâçéèêëîïôùûœ",
  it: "àèéìòù",
  pt: "áâãàçéêíóôõú",
};
const ANY_LETTER = Object.values(LETTERS).join("");

/** Refuses a sheet that is not Unicode, if its accents make more sense in one of those encodings. */
export function requireWindowsEncoding(file: string, bytes: Buffer): void {
  const read = (encoding: string) => iconv.decode(bytes, encoding).split(/\r\n|\r|\n/);
  const scoresOf = (encoding: string) => read(encoding).map(oddity);
  const total = (scores: number[]) => scores.reduce((sum, score) => sum + score, 0);
  const usual = scoresOf("windows-1252");
  const better = OLD_ENCODINGS.map(scoresOf).find((scores) => total(scores) < total(usual));
  if (!better) return;
  const at = usual.findIndex((score, line) => score > (better[line] ?? 0));
  const word = /[a-z]*[^\0-~]+[a-z]*/i.exec(read("windows-1252")[at] ?? "")?.[0];
  throw new UsageError(
    `${file}, line ${at + 1}: ${quote(word)} looks like the text of a Macintosh or MS-DOS CSV, whose accents cannot be read for certain. Save the sheet as CSV in UTF-8.`,
  );
}

/** How unlikely a row's characters are, in the language that its id names. */
function oddity(row: string): number {
  const own = LETTERS[/\/([a-z]{2})-\w+\//.exec(row)?.[1] ?? ""] ?? ANY_LETTER;
  let sum = 0;
  for (const { 0: character, index } of row.matchAll(/[^\0-~]/g)) {
    const [lower, isInWord] = [character.toLowerCase(), /\p{Ll}/u.test(row.charAt(index - 1))];
    const isMisplaced = isInWord && (character !== lower || /^[^\p{L}’]\p{Ll}/u.test(row.slice(index, index + 2)));
    const isKnown = ANY_LETTER.includes(lower) || "’‘“”„«»…–—×©°ºª·•\u00A0".includes(character);
    sum += isMisplaced || !isKnown ? 2 : own.includes(lower) ? 0 : 1;
  }
  return sum;
}
