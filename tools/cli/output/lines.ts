import type { EditedField } from "../../util/json/differences.js";
import { listOf, quoteWhole } from "../../util/wording.js";
import { joined, spaced, spansOf, type Line } from "./style.js";

/** A field's value in full, since two long texts may differ only at the end. */
export function showValue(value: unknown): string {
  return value === null || value === undefined ? "(none)" : quoteWhole(value);
}

export function changeLines(fields: readonly EditedField[], indent: string): string[] {
  return fields.flatMap(({ field, before, after }) => [
    `${indent}- ${field}: ${showValue(before)}`,
    `${indent}+ ${field}: ${showValue(after)}`,
  ]);
}

/** Rows with their cells in columns. */
export function tableLines(rows: readonly (readonly Line[])[], indent = ""): Line[] {
  const widthOf = (cell: Line = "") => spansOf(cell).reduce((sum, { text }) => sum + text.length, 0);
  const widths = rows[0]?.map((_, at) => rows.reduce((most, row) => Math.max(most, widthOf(row[at])), 0)) ?? [];
  const pad = (cell: Line, at: number) => joined(cell, " ".repeat((widths[at] ?? 0) - widthOf(cell)));
  return rows.map((row) => {
    const last = row.findLastIndex((cell) => widthOf(cell) > 0);
    return last < 0 ? "" : joined(indent, spaced(...row.slice(0, last).map(pad), row[last] ?? ""));
  });
}

/** How many of the fields in which two cards differ are shown with their values. */
export const MOST_FIELDS = 6;

export function otherFieldLines(fields: readonly string[]): string[] {
  return fields.length > MOST_FIELDS ? [`  They also differ in ${listOf(fields.slice(MOST_FIELDS))}.`] : [];
}
