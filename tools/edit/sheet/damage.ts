// What a spreadsheet does to a cell that nobody has touched, or to what someone typed.

import iconv from "iconv-lite";
import { garbleClause, garbleIn, originalOf } from "../../games/garbled.js";
import { startsLikeFormula } from "../../io/csv.js";
import { quote } from "../../util/wording.js";

/** In the languages that cards are printed in. */
const MONTH =
  "(?:jan|gen|ene|f[eé]b|f[eé]v|m[aä]r|mrz|apr|a[bv]r|ma[ygi]|ju[nil]|giu|lug|aug|ago|ao[uû]|se[pt]|o[ck]t|[o][tu]t|nov|d[eé][cz]|dic)\\p{L}*\\.?";
const DATE = new RegExp(
  `^(?:\\d{1,4}([-./])\\d{1,2}\\1\\d{2,4}\\.?|\\d{1,2}[-./ ]+${MONTH}(?:[-./ ]+\\d{2,4})?|${MONTH}[-./ ]+\\d{1,4}(?:,? \\d{4})?|\\d{1,2}月\\d{1,2}日)(?:[ T][\\d:]{4,8}(?: [AP]M)?)?$`,
  "iu",
);
/** Such as #NAME?, #VALEUR!, Err:509, or the signs that fill a column which is too narrow. */
const ERROR_VALUE = /^(#[\p{Lu}¿¡/\d]+[?!]|#N\/[AV]|Err:\d+|#{3,})$/u;
const PAIR = /^(\d+)[-/.](\d+)\.?$/;

/** Whether a cell is what a spreadsheet makes of a text. */
export function isDamaged(cell: string, text: string, isUnicode: boolean): boolean {
  return (
    cell.replaceAll("\u00A0", " ") === text ||
    (/^(true|false)$/.test(text) && /^(true|false|wahr|vrai|vero|verdadero|verdadeiro)$/i.test(cell)) ||
    isSameNumber(cell, text) ||
    isFromPair(cell, text) ||
    (DATE.test(text) && DATE.test(cell)) ||
    (startsLikeFormula(text) && (ERROR_VALUE.test(cell) || cell === `=${text}`)) ||
    originalOf(cell) === text ||
    isInFewerCharacters(cell, text, isUnicode)
  );
}

/** Why a changed cell cannot be what someone meant, if it cannot. `text` is what the card has. */
export function signOfDamage(cell: string, text: string): string | undefined {
  const asText = "Format the column as text, and type it again.";
  const asUtf8 = "Save the sheet as CSV in UTF-8.";
  const garble = garbleIn(text) ? undefined : garbleIn(cell);
  const marksIn = (it: string) => it.split("?").length;
  if (ERROR_VALUE.test(cell)) return `${quote(cell)} is a spreadsheet's error. ${asText}`;
  if (DATE.test(cell) || (PAIR.test(text) && /^\d{5}$/.test(cell)))
    return `${quote(cell)} looks like a date that a spreadsheet made. ${asText}`;
  if (/^0\d+$/.test(text) && /^\d+$/.test(cell) && cell.length < text.length) {
    return `${quote(cell)} may have lost its zeros, since the card has ${quote(text)}. ${asText}`;
  }
  if (garble) return `It ${garbleClause(garble)}. ${asUtf8}`;
  const lost = Array.from(text).find((character) => isBeyondWindows(character) && !cell.includes(character));
  if (lost && marksIn(cell) > marksIn(text)) return `It has a question mark, and no longer ${quote(lost)}. ${asUtf8}`;
  return /^\?[?\s]+$/.test(cell) ? `Its letters were saved as question marks. ${asUtf8}` : undefined;
}

/** What someone typed into a cell, without what its format or pasting has added. `text` is what the card has. */
export function asTyped(cell: string, text: string): string {
  // A card may have no-break spaces of its own, as French has within its punctuation.
  const spaced = text.includes("\u00A0") ? cell : cell.replace(/(?<!«)\u00A0(?![:;!?»])/g, " ");
  // A larger number would have lost digits.
  return /^\d[.,]\d\dE\+0[0-2]$/.test(cell) ? String(Number(cell.replace(",", "."))) : withoutDecimals(spaced);
}

function withoutDecimals(cell: string): string {
  return cell.replace(/^(-?\d+)[.,]00?$/, "$1");
}

function isSameNumber(cell: string, text: string): boolean {
  if (!/^[+-]?\d+(\.\d+)?(E\d+)?$/i.test(text)) return false;
  const [, digits] = /^-?\d[.,]?(\d*)E\+\d+$/i.exec(cell) ?? [];
  if (digits !== undefined) return Number(Number(text).toExponential(digits.length)) === Number(cell.replace(",", "."));
  const ungrouped = withoutDecimals(cell).replace(/(?<=\d)[,.'\s](?=\d{3}(\D|$))/g, "");
  // Zeros that someone added are an edit.
  return /^-?(0|[1-9]\d*)(\.\d+)?$/.test(ungrouped) && Number(ungrouped) === Number(text);
}

/** A number such as 1/12 is taken for a day or a month, or else for a fraction. */
function isFromPair(cell: string, text: string): boolean {
  const [, a = 0, b = 0] = PAIR.exec(text)?.map(Number) ?? [];
  if (a === 0 || b === 0) return false;
  const [, c, d] = PAIR.exec(cell)?.map(Number) ?? [];
  const isAsDay = (c === a && d === b) || (c === b && d === a && Math.max(a, b) <= 31);
  const isPadded = c === a && d === b && /^0\d\d/.test(cell);
  const isReduced = c !== undefined && d !== undefined && c < a && c * b === d * a;
  const isDecimal = /^\d+[.,]\d+$/.test(cell) && Math.abs(Number(cell.replace(",", ".")) - a / b) < 0.01;
  return DATE.test(cell) || /^\d{5}$/.test(cell) || (isAsDay && !isPadded) || isReduced || isDecimal;
}

/** Saved as Windows-1252, any other character turns into a question mark or a look-alike. */
function isInFewerCharacters(cell: string, text: string, isUnicode: boolean): boolean {
  const [saved, original] = [Array.from(cell), Array.from(text)];
  const isKept = (character: string, at: number) =>
    character === saved[at] ||
    (isBeyondWindows(character) && (isUnicode ? saved[at] === "?" : !isBeyondWindows(saved[at] ?? "")));
  return saved.length === original.length && original.every(isKept);
}

function isBeyondWindows(character: string): boolean {
  return iconv.decode(iconv.encode(character, "windows-1252"), "windows-1252") !== character;
}
