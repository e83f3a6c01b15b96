// What each row of a sheet asks for, judged against the cards as they are before any row is applied.

import type { Dataset } from "../../dataset/dataset.js";
import { CARDS } from "../../dataset/layout.js";
import { doubtIn } from "../../dataset/stored-file.js";
import { leadOf } from "../plan-edit.js";
import { gameOf } from "../../games/index.js";
import { decode } from "../../io/decode.js";
import { versionsOf } from "../../io/git/history.js";
import { unique } from "../../util/collections.js";
import { CardstockError } from "../../util/errors.js";
import { oneLine } from "../../util/problem.js";
import type { BadCell } from "./bad-sheet.js";
import { FINGERPRINT, FROM, ID } from "./cells.js";
import { judgeCell, unlessTakingBack, type JudgedCell } from "./changed-cells.js";
import { readFingerprint, type RowCard } from "./fingerprint.js";
import { cellIn, readHeaders, type Cell } from "./headers.js";
import type { Row, Table } from "./read-sheet.js";
import type { FindTarget, RowTarget } from "./row-targets.js";

interface RowBase {
  number: number;
  target: RowTarget;
  /** The id of a card to copy, or empty. */
  from: string;
}

export type EditedRow = RowBase & { kind: "edit"; card: RowCard; cells: JudgedCell[] };
export type AddedRow = RowBase & { kind: "new"; cells: Cell[] };
export type JudgedRow = EditedRow | AddedRow;

export async function judgeRows(file: string, table: Table, dataset: Dataset, findTarget: FindTarget) {
  const { found, withoutId, bad } = findCards(table, findTarget);
  const games = unique(found.map(({ target }) => gameOf(target.working.set)));
  const { cellsOf, notes } = readHeaders(file, table, games);
  for (const row of withoutId) {
    // A remark below the table is harmless while no field's column has anything.
    const hasValues = games.length === 0 || games.some((game) => cellsOf(row, game).length > 0);
    if (hasValues)
      bad.push({ row: row.number, column: ID, message: "The row needs a card's id, such as sv3-5/en-US/025." });
    else notes.push(`Row ${row.number} names no card, and was left out.`);
  }

  const rows = found.flatMap(({ row, target }): JudgedRow[] => {
    const [{ number }, id, game] = [row, cellIn(table, row, ID), gameOf(target.working.set)];
    const written = readFingerprint(cellIn(table, row, FINGERPRINT));
    const ids = [id, ...(target.card ? [leadOf(target.card).id] : [])];
    // A row that was copied to make a new card has the fingerprint of the old one.
    const fingerprint = ids.some((it) => written?.held(ID, it)) ? written : undefined;
    const from = cellIn(table, row, FROM);
    const typed = cellsOf(row, game);
    if (!target.card && !fingerprint) return [{ kind: "new", number, target, from, cells: typed }];
    if (!target.card) {
      notes.push(`Row ${number} was left out, since ${id} has been removed.`);
      return [];
    }
    const card = { game, lead: leadOf(target.card), variants: target.card.variants };
    const doubt = doubtIn(card.lead);
    if (doubt) {
      const isChanged = typed.some(({ field, text }) => !fingerprint?.held(field, text));
      if (isChanged) bad.push({ row: number, column: ID, message: oneLine(card.lead.path, doubt) });
      return [];
    }
    const cells = typed.map((cell) => judgeCell(cell, card, fingerprint));
    if (!written || fingerprint || !cells.some(({ kind }) => kind === "edit"))
      return [{ kind: "edit", number, target, from, card, cells }];
    const message = `The row was made for another card than ${card.lead.id}. If its cells are right for this one, empty its ${FINGERPRINT}.`;
    bad.push({ row: number, column: ID, message });
    return [];
  });
  return { rows: await withoutTakingBack(dataset.root, rows), bad, notes };
}

function findCards(table: Table, findTarget: FindTarget) {
  const found: { row: Row; target: RowTarget }[] = [];
  const withoutId: Row[] = [];
  const bad: BadCell[] = [];
  for (const row of table.rows) {
    const id = cellIn(table, row, ID);
    try {
      if (/[\\/]/.test(id)) found.push({ row, target: findTarget(id) });
      else withoutId.push(row);
    } catch (error) {
      if (!(error instanceof CardstockError)) throw error;
      bad.push({ row: row.number, column: ID, message: error.message });
    }
  }
  return { found, withoutId, bad };
}

/** Holds the edits that have no fingerprint against what git knows of their files. */
async function withoutTakingBack(root: string, rows: JudgedRow[]): Promise<JudgedRow[]> {
  const isUnsure = (cell: JudgedCell) => cell.kind === "edit" && !cell.hasFingerprint;
  const files = rows.flatMap((row) => (row.kind === "edit" && row.cells.some(isUnsure) ? row.card.lead : []));
  const folders = unique(files.map(({ set }) => `${CARDS}/${set}`));
  const history = await versionsOf(root, folders, new Set(files.map(({ path }) => path)));
  return rows.map((row) => {
    if (row.kind === "new") return row;
    const { card, target, cells } = row;
    const versions = (history.get(card.lead.path) ?? []).flatMap(
      (bytes) => card.game.files.parse(decode(bytes).text).value ?? [],
    );
    const judged = (cell: JudgedCell) =>
      isUnsure(cell) ? unlessTakingBack(cell, target.working.set, card, versions) : cell;
    return { ...row, cells: cells.map(judged) };
  });
}
