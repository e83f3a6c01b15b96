import { stringify } from "csv-stringify/sync";
import { appendFileSync, writeFileSync } from "node:fs";
import { OTHER_SEPARATORS, startsLikeFormula } from "../../io/csv.js";
import type { GameTable } from "./rows.js";

/** A number, or the plus sign of a weakness, which has nothing after it to run. */
const HARMLESS = /^([+-]?\d+(\.\d+)?|\+)$/;

export function writeCsv(table: GameTable, path: string): void {
  const options = {
    columns: table.columns.map(({ name }) => name),
    // The library's own escape would also alter a value such as "+20".
    cast: {
      boolean: String,
      string: (text: string) => (startsLikeFormula(text) && !HARMLESS.test(text) ? `'${text}` : text),
    },
    quoted_match: OTHER_SEPARATORS,
  };
  writeFileSync(path, stringify([], { ...options, header: true }));
  for (const rows of table.batches()) appendFileSync(path, stringify(rows, options));
}
