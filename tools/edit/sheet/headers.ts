import { distance } from "fastest-levenshtein";
import type { Game } from "../../games/game.js";
import { groupsBy } from "../../util/collections.js";
import { quote } from "../../util/wording.js";
import { requireNoBadCell } from "./bad-sheet.js";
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

export interface Headers {
  /** A row's cells that are not empty, in the columns that are fields of a game. */
  cellsOf: (row: Row, game: Game) => Cell[];
  /** About the columns that are left out. */
  notes: string[];
}

/** A row's cell in a column that is no field, such as its id. */
export function cellIn({ headers }: Table, { cells }: Row, name: string): string {
  return cells[headers.findIndex((header) => header.toLowerCase() === name)] ?? "";
}

/** `games` are those that the rows belong to. */
export function readHeaders(
  file: string,
  { headers, headerRow, rows, isUnicode }: Table,
  games: readonly Game[],
): Headers {
  const fieldsOf = (game: Game) =>
    headers.map((it) => (isOwnColumn(it) ? undefined : game.editing.columns.fieldNamed(it)));
  const fields = new Map(games.map((game) => [game, fieldsOf(game)]));
  const places = [...headers.keys()];
  const isField = (at: number) => [...fields.values()].some((named) => named[at] !== undefined);
  const unknown = places.filter(
    (at) => !isField(at) && !isOwnColumn(headers[at] ?? "") && rows.some(({ cells }) => cells[at]),
  );
  const usual = games.flatMap(({ editing }) => editing.columns.columnsOf(undefined, [], []));
  // One letter from a field that the sheet lacks, it is no column of remarks.
  const slips = unknown.flatMap((at) => {
    const header = headers[at] ?? "";
    const meant = fieldMeant(header, usual) ?? "";
    const isAbsent = meant !== "" && ![...fields.values()].flat().includes(meant);
    const message = `That is no field. Name it ${quote(meant)} if you mean that, or else something unlike it.`;
    return isAbsent && distance(header.toLowerCase(), meant.toLowerCase()) <= 1
      ? { row: headerRow, column: header, message }
      : [];
  });
  const notes = unknown.map((at) => {
    const header = headers[at] ?? "";
    if (header === "") return `Column ${letterOf(at)} has no header, and was left out.`;
    const meant = fieldMeant(header, usual);
    return `The column ${quote(header)} is no field, and was left out.${meant ? ` Did you mean ${quote(meant)}?` : ""}`;
  });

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
  requireNoBadCell(file, slips);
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
  return {
    notes,
    cellsOf: ({ cells }, game) =>
      (own.get(game) ?? []).flatMap(({ at, field }) =>
        cells[at] ? { header: headers[at] ?? "", field, text: cells[at], isUnicode } : [],
      ),
  };
}
