import { distance } from "fastest-levenshtein";
import type { Game } from "../../games/game.js";
import { groupsBy } from "../../util/collections.js";
import { quote } from "../../util/wording.js";
import { requireNoBadCell, type BadCell } from "./bad-sheet.js";
import { ID, isOwnColumn } from "./cells.js";
import { fieldMeant } from "./choose-columns.js";
import { letterOf, type Row, type Table } from "./read-sheet.js";

export interface Cell {
  header: string;
  /** As `edit` names it. */
  field: string;
  text: string;
  /** Whether the file was plainly saved in Unicode, and so has lost no character. */
  isUnicode: boolean;
}

/** A row's cell in a column that is no field, such as its id. */
export function cellIn({ headers }: Table, { cells }: Row, name: string): string {
  return cells[headers.findIndex((header) => header.toLowerCase() === name)] ?? "";
}

/**
 * `games` are those that the rows belong to. `cellsOf` gives a row's cells that are not empty, in the columns that are
 * fields of a game, and `notes` are about the columns that are left out.
 */
export function readHeaders(file: string, { headers, headerRow, rows, isUnicode }: Table, games: readonly Game[]) {
  const fieldsOf = (game: Game) =>
    headers.map((it) => (isOwnColumn(it) ? undefined : game.editing.columns.fieldNamed(it)));
  const fields = new Map(games.map((game) => [game, fieldsOf(game)]));
  const places = [...headers.keys()];
  const isField = (at: number) => [...fields.values()].some((named) => named[at] !== undefined);
  const unknown = places.filter(
    (at) => !isField(at) && !isOwnColumn(headers[at] ?? "") && rows.some(({ cells }) => cells[at]),
  );
  const usual = games.flatMap(({ editing }) => editing.columns.columnsOf(undefined, [], []));
  const present = [...fields.values()].flat();
  const slips: BadCell[] = [];
  const notes = unknown.map((at) => {
    const header = headers[at] ?? "";
    if (header === "") return `Column ${letterOf(at)} has no header, and was left out.`;
    const meant = fieldMeant(header, usual);
    // One letter from a field that the sheet lacks, it is no column of remarks.
    if (meant && !present.includes(meant) && distance(header.toLowerCase(), meant.toLowerCase()) <= 1) {
      const message = `That is no field. Name it ${quote(meant)} if you mean that, or else something unlike it.`;
      slips.push({ row: headerRow, column: header, message });
    }
    return `The column ${quote(header)} is no field, and was left out.${meant ? ` Did you mean ${quote(meant)}?` : ""}`;
  });
  requireNoBadCell(file, slips);

  // Two games may each have a column of one name, in a letter case of their own.
  const own = new Map(
    [...fields].map(([game, named]) => {
      const isExact = (at: number) => named[at] === headers[at];
      const isOthers = (at: number) => !isExact(at) && [...fields.values()].some((other) => other[at] === headers[at]);
      return [game, places.flatMap((at) => (named[at] === undefined || isOthers(at) ? [] : { at, field: named[at] }))];
    }),
  );
  const ids = places.flatMap((at) => (headers[at]?.toLowerCase() === ID ? { at, field: ID } : []));
  const twice = [ids, ...own.values()]
    .flatMap((columns) => groupsBy(columns, ({ field }) => field))
    .filter(({ length }) => length > 1);
  const noField = [...notes, "No column is a field of these cards."].join(" ");
  requireNoBadCell(file, [
    ...twice.map(([first, second = first]) => ({
      row: headerRow,
      column: letterOf(second.at),
      message: `Column ${letterOf(first.at)} is ${quote(first.field)} already. Remove or rename one of the two.`,
    })),
    ...(games.length > 0 && unknown.length > 0 && !places.some(isField)
      ? [{ row: headerRow, column: letterOf(unknown[0] ?? 0), message: noField }]
      : []),
  ]);
  const cellsOf = ({ cells }: Row, game: Game): Cell[] =>
    (own.get(game) ?? []).flatMap(({ at, field }) =>
      cells[at] ? { header: headers[at] ?? "", field, text: cells[at], isUnicode } : [],
    );
  return { notes, cellsOf };
}
