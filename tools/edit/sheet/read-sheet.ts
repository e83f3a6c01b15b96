import { CsvError } from "csv-parse/sync";
import { isAscii } from "node:buffer";
import { parseRows, SEPARATORS, unescapeCell } from "../../io/csv.js";
import { decode } from "../../io/decode.js";
import { UsageError } from "../../util/errors.js";
import { requireNoBadCell, type BadCell } from "./bad-sheet.js";
import { ID, plainCell } from "./cells.js";
import { requireWindowsEncoding } from "./old-encodings.js";

export interface Row {
  /** As a spreadsheet counts them, from 1. */
  number: number;
  /** In the order of the headers. */
  cells: string[];
}

export interface Table {
  /** A column without a header has an empty one. */
  headers: string[];
  headerRow: number;
  rows: Row[];
  isUnicode: boolean;
}

/** How far down the header may be, below titles and notes. */
const LAST_HEADER_ROW = 100;
/** Excel, LibreOffice and Numbers keep a workbook in a zip, and an older Excel in a compound file. */
const WORKBOOKS = ["504b0304", "d0cf11e0"];

export function readSheet(file: string, bytes: Buffer): Table {
  if (WORKBOOKS.includes(bytes.toString("hex", 0, 4))) {
    throw new UsageError(`${file} is a workbook. Save it as CSV, in UTF-8 if you have the choice, and give that file.`);
  }
  const { text, encoding } = decode(bytes);
  if (encoding === "windows-1252") requireWindowsEncoding(file, bytes);
  const isUnicode = encoding.startsWith("UTF") && !isAscii(bytes);
  const [header] = SEPARATORS.flatMap((separator) => {
    const at = parseRows(text, separator, LAST_HEADER_ROW).findIndex(isHeader);
    return at === -1 ? [] : { separator, at };
  });
  if (!header) {
    throw new UsageError(
      `${file} has no header row with a column named ${ID} and one for a field, as cardstock sheet writes.`,
    );
  }
  const rows = rowsOf(file, text, header.separator).map((cells, at) => ({ number: at + 1, cells: cells.map(textOf) }));
  const headers = rows[header.at]?.cells ?? [];
  const body = rows.slice(header.at + 1).filter(({ cells }) => cells.some(Boolean));
  const isRepeat = ({ cells }: Row) => cells.join().toLowerCase() === headers.join().toLowerCase();
  const overflows = body.flatMap((row) => overflowIn(row, headers));
  requireNoBadCell(file, overflows);
  return { headers, headerRow: header.at + 1, isUnicode, rows: body.filter((row) => !isRepeat(row)) };
}

function textOf(cell: string): string {
  return plainCell(unescapeCell(cell.trim()));
}

function isHeader(cells: readonly string[]): boolean {
  const filled = cells.map(textOf).filter(Boolean);
  return filled.length > 1 && filled.some((cell) => cell.toLowerCase() === ID);
}

function rowsOf(file: string, text: string, separator: string): string[][] {
  try {
    return parseRows(text, separator);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new UsageError(
      `${file}, row ${Number(error.records) + 1}: a cell opens a quote, and the file ends before it closes.`,
    );
  }
}

/** A cell beyond the last column means that the ones before it may have slipped too. */
function overflowIn({ number, cells }: Row, headers: readonly string[]): BadCell[] {
  const at = cells.findIndex((cell, index) => index >= headers.length && cell !== "");
  const message = "The row has more cells than the header. Put quotes around a cell that has a comma in it.";
  return at === -1 ? [] : [{ row: number, column: letterOf(at), message }];
}

/** "A" for the first column, and "AA" for the 27th. */
export function letterOf(index: number): string {
  return (index < 26 ? "" : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}
