import { UsageError } from "../../util/errors.js";
import { count } from "../../util/wording.js";

export interface BadCell {
  /** As a spreadsheet counts them, from 1. */
  row: number;
  /** Its header, or its letter if it has none. */
  column: string;
  message: string;
}

export function describeCell({ row, column, message }: BadCell): string {
  return `row ${row}, column ${column}: ${message}`;
}

/** A sheet with rows that cannot be applied. The message has the first. */
export class BadSheetError extends UsageError {
  constructor(
    readonly file: string,
    readonly cells: readonly [BadCell, ...BadCell[]],
  ) {
    const more = cells.length > 1 ? ` The sheet has ${count(cells.length - 1, "more mistake")}.` : "";
    super(`Nothing was changed. ${file}, ${describeCell(cells[0])}${more}`);
  }
}

export function requireNoBadCell(file: string, cells: readonly BadCell[]): void {
  const [first, ...rest] = cells.toSorted((a, b) => a.row - b.row);
  if (first) throw new BadSheetError(file, [first, ...rest]);
}
