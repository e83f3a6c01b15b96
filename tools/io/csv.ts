// CSV as spreadsheets open and save it.

import { parse } from "csv-parse/sync";

/** A spreadsheet may skip space before the sign, and take a full-width one. Apostrophes count, to keep it reversible. */
const FORMULA = /^'*([\t\r\n]|[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠])/u;

/** A spreadsheet that also splits at these must not find a cell of its own within a text, so such a text is quoted. */
export const OTHER_SEPARATORS = /[;\t\r]/;

export const SEPARATORS = [",", ";", "\t"];

export function startsLikeFormula(text: string): boolean {
  return FORMULA.test(text);
}

/** The cell for a text. An apostrophe keeps it from running as a formula. */
export function escapeCell(text: string): string {
  return startsLikeFormula(text) || /^'+\d/.test(text) ? `'${text}` : text;
}

/** The reverse. People also put an apostrophe before digits, to keep them as they are. */
export function unescapeCell(cell: string): string {
  return cell.startsWith("'") && (startsLikeFormula(cell) || /^'+\d/.test(cell)) ? cell.slice(1) : cell;
}

/** Every row, the empty ones too, or only those up to a number. It throws a `CsvError` for a quote that stays open. */
export function parseRows(text: string, delimiter: string, to?: number): string[][] {
  return parse(text, {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    ...(to === undefined ? {} : { to, skip_records_with_error: true }),
  });
}
