// What each row of a sheet asks for, judged against the cards as they are before any row is applied.

import type { Dataset } from "../dataset/dataset.js";
import { CARDS } from "../dataset/layout.js";
import { contentOf } from "../dataset/stored-file.js";
import { leadOf } from "../edit/plan-edit.js";
import { gameOf } from "../games/index.js";
import { decode } from "../io/decode.js";
import { versionsOf } from "../io/git/history.js";
import { unique } from "../util/collections.js";
import { CardstockError } from "../util/errors.js";
import type { BadCell } from "./bad-sheet.js";
import { FINGERPRINT, FROM, ID } from "./cells.js";
import { judgeCell, unlessTakingBack, type JudgedCell } from "./changed-cells.js";
import { readFingerprint } from "./fingerprint.js";
import { cellIn, readHeaders, type Cell } from "./headers.js";
import type { Row, Table } from "./read-sheet.js";
import type { RowTarget, RowTargets } from "./row-targets.js";

interface RowBase {
  number: number;
  target: RowTarget;
}

export type EditedRow = RowBase & { kind: "edit"; id: string; cells: JudgedCell[] };
export type AddedRow = RowBase & { kind: "new"; from: string; cells: Cell[] };

export interface JudgedRows {
  rows: (EditedRow | AddedRow)[];
  bad: BadCell[];
  notes: string[];
}

export async function judgeRows(
  file: string,
  table: Table,
  dataset: Dataset,
  targets: RowTargets,
): Promise<JudgedRows> {
  const bad: BadCell[] = [];
  const notes: string[] = [];
  const withoutCard: Row[] = [];
  const found = table.rows.flatMap((row) => {
    const id = cellIn(table, row, ID);
    // A remark or a total is no card, and harmless if no field's column has anything.
    if (!/[\\/]/.test(id)) withoutCard.push(row);
    else {
      try {
        const target = targets.find(id);
        if (target.card) contentOf(leadOf(target.card));
        return { row, target, fingerprint: readFingerprint(cellIn(table, row, FINGERPRINT), id) };
      } catch (error) {
        if (!(error instanceof CardstockError)) throw error;
        bad.push({ row: row.number, column: ID, message: error.message });
      }
    }
    return [];
  });
  const games = unique(found.map(({ target }) => gameOf(target.working.set)));
  const headers = readHeaders(file, table, games);
  for (const row of withoutCard) {
    const hasValues = games.length === 0 || games.some((game) => headers.cellsOf(row, game).length > 0);
    const message = "The row needs a card's id, such as sv3-5/en-US/025.";
    if (hasValues) bad.push({ row: row.number, column: ID, message });
    else notes.push(`Row ${row.number} names no card, and was left out.`);
  }

  const judged = found.map(({ row, target, fingerprint }) => {
    const game = gameOf(target.working.set);
    const typed = headers.cellsOf(row, game);
    const card = target.card && { game, lead: leadOf(target.card), variants: target.card.variants };
    const cells = card ? typed.map((cell) => judgeCell(cell, card, fingerprint)) : [];
    const isUnsure = (cell: JudgedCell) => cell.kind === "edit" && !fingerprint?.has(cell.field);
    return { row, target, fingerprint, typed, card, cells, isUnsure };
  });
  const unsure = judged.flatMap(({ card, cells, isUnsure }) => (card && cells.some(isUnsure) ? card.lead : []));
  const folders = unique(unsure.map(({ set }) => `${CARDS}/${set}`));
  const history = await versionsOf(dataset.root, folders, new Set(unsure.map(({ path }) => path)));

  const rows = judged.flatMap(
    ({ row, target, fingerprint, typed, card, cells, isUnsure }): (EditedRow | AddedRow)[] => {
      const { number } = row;
      if (!card && !fingerprint) return [{ kind: "new", number, target, from: cellIn(table, row, FROM), cells: typed }];
      if (!card) {
        notes.push(`Row ${number} was left out, since ${cellIn(table, row, ID)} has been removed.`);
        return [];
      }
      const versions = (history.get(card.lead.path) ?? []).flatMap(
        (bytes) => card.game.files.parse(decode(bytes).text).value ?? [],
      );
      const final = cells.map((cell) =>
        isUnsure(cell) ? unlessTakingBack(cell, target.working.set, card, versions) : cell,
      );
      return [{ kind: "edit", number, target, id: card.lead.id, cells: final }];
    },
  );
  return { rows, bad, notes: [...headers.notes, ...notes] };
}
