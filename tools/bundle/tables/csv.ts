import { stringify } from "csv-stringify/sync";
import { columnsOf } from "../../games/table.js";
import { OTHER_SEPARATORS, startsLikeFormula } from "../../io/csv.js";
import { isList, type JsonObject } from "../../util/json/value.js";
import { filePerGame } from "./file-per-game.js";

/** A number, or the plus sign of a weakness, which has nothing after it to run. */
const HARMLESS = /^([+-]?\d+(\.\d+)?|\+)$/;

const OPTIONS = {
  // The library's own escape would also alter a value such as "+20".
  cast: {
    boolean: String,
    string: (text: string) => (startsLikeFormula(text) && !HARMLESS.test(text) ? `'${text}` : text),
  },
  quoted_match: [OTHER_SEPARATORS, "\n"],
};

export const csvKind = filePerGame<Uint8Array>({
  extension: "csv",
  encode: ({ rows }) => Buffer.concat(linesOf(rows).map((line) => Buffer.from(line))),
  open(write, { table }) {
    write(stringify([columnsOf(table).map(({ name }) => name)], OPTIONS));
    return { add: write };
  },
});

/** Nine cells in ten repeat another of their set, so the library gets each distinct one once. */
function linesOf(rows: readonly JsonObject[]): string[] {
  const places = new Map<unknown, number>();
  const placed = rows.map((row) =>
    Object.values(row).map((value) => {
      const cell = isList(value) ? JSON.stringify(value) : value;
      const place = places.get(cell) ?? places.size;
      if (place === places.size) places.set(cell, place);
      return place;
    }),
  );
  // No table holds a NUL.
  const distinct = [...places.keys()].map((cell) => [cell]);
  const cells = stringify(distinct, { ...OPTIONS, record_delimiter: "\0" }).split("\0");
  return placed.map((row) => `${row.map((place) => cells[place]).join()}\n`);
}
