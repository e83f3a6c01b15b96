import { changeCards, type Save, type WriteOptions } from "../../dataset/change-cards.js";
import type { Dataset, SetFolder } from "../../dataset/dataset.js";
import { resolveRoot, setInfoPath } from "../../dataset/layout.js";
import { newSetNote } from "../new-address.js";
import { cardChange, infoChange, leadsLast, writesOf, type EditReport } from "../report.js";
import type { Todo } from "../../games/editing.js";
import { readWorkingTree } from "../../games/open-dataset.js";
import { LARGEST_FILE, readAtMost, sizeOf } from "../../io/read.js";
import type { Change } from "../../io/write.js";
import { unique } from "../../util/collections.js";
import { causeOf, UsageError } from "../../util/errors.js";
import { printJson } from "../../util/json/value.js";
import { requireNoBadCell } from "./bad-sheet.js";
import { judgeRows, type EditedRow } from "./judge-rows.js";
import { planRows } from "./plan-rows.js";
import { readSheet } from "./read-sheet.js";
import { targetFinder } from "./row-targets.js";

export interface SheetEditOptions extends WriteOptions {
  /** The path of a CSV file, or its name and its content. */
  from: string | { file: string; bytes: Uint8Array };
  /** Declares in `set.json` a stamp, foil or other value that is new. */
  declare?: boolean;
}

/** A cell that was not applied. `held` is what the card has there, written as a cell. */
export interface KeptCell {
  row: number;
  column: string;
  id: string;
  cell: string;
  held: string;
}

export interface SheetEditReport extends EditReport {
  /** The new cards, each with the fields that are left to check. */
  added: { id: string; file: string; todo: Todo[] }[];
  /** The cells whose field has changed in the card too. The card keeps its value. */
  conflicts: (KeptCell & { message: string })[];
  /** The cells that only a spreadsheet has changed. */
  damaged: KeptCell[];
  notes: string[];
}

/** Applies the cells of a sheet that were changed. If any row is bad, it rejects with a `BadSheetError` and writes nothing. */
export function editFromSheet(options: SheetEditOptions): Promise<SheetEditReport> {
  return changeCards("edit", options, (save) => applySheet(options, save));
}

/** A pipe can be read only once, so a caller that applies a sheet twice reads it first. */
export function readSheetFile(file: string): { file: string; bytes: Buffer } {
  let bytes;
  try {
    bytes = readAtMost(file, LARGEST_FILE);
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${causeOf(error)}.`);
  }
  if (bytes) return { file, bytes };
  throw new UsageError(`${file} is larger than the limit of ${sizeOf(LARGEST_FILE)}.`);
}

async function applySheet(options: SheetEditOptions, save: Save): Promise<SheetEditReport> {
  const { file, bytes } = typeof options.from === "string" ? readSheetFile(options.from) : options.from;
  const table = readSheet(file, Buffer.from(bytes));
  const dataset = readWorkingTree(resolveRoot(options));
  const findTarget = targetFinder(dataset);
  const { rows, bad, notes } = await judgeRows(file, table, dataset, findTarget);
  const plan = planRows(dataset, findTarget, rows, options.declare ?? false);
  requireNoBadCell(file, [...bad, ...plan.bad]);

  const files = [...plan.files.values()];
  const added = files.filter(({ before }) => !before);
  const cards = files.flatMap(({ working, before, after }) => (before ? cardChange(working.set, before, after) : []));
  const touched = unique(files.map(({ working }) => working));
  const newSets = touched.filter(({ set }) => !set.infoFile && set.addresses.length === 0);
  const declared = touched.filter((it) => !newSets.includes(it)).flatMap((it) => declarationsIn(dataset, it.set));
  const edited = rows.filter((row) => row.kind === "edit");
  const leads = edited.filter(({ cells }) => cells.some(({ kind }) => kind === "edit")).map(({ card }) => card.lead.id);
  save([
    ...newSets.map(({ set }): Change => [setInfoPath(set.key), printJson(set.info)]),
    ...writesOf([...declared, ...leadsLast(cards, leads)]),
    ...added.map(({ after }): Change => [after.path, after.text]),
  ]);
  return {
    changed: [...cards, ...declared].map(({ change }) => change),
    skipped: plan.skipped,
    added: added.map(({ after, todo }) => ({ id: after.id, file: after.path, todo })),
    ...keptCells(edited),
    notes: [...notes, ...newSets.map(({ set }) => newSetNote(dataset, set.key, set.info))],
  };
}

function declarationsIn(dataset: Dataset, set: SetFolder) {
  return infoChange({ key: set.key, info: dataset.readInfo(set.key)?.value ?? { format: set.game.id } }, set.info);
}

function keptCells(rows: readonly EditedRow[]): Pick<SheetEditReport, "conflicts" | "damaged"> {
  const conflicts: SheetEditReport["conflicts"] = [];
  const damaged: KeptCell[] = [];
  for (const { number, card, cells } of rows) {
    for (const cell of cells) {
      const kept = { row: number, column: cell.header, id: card.lead.id, cell: cell.text, held: cell.held };
      if (cell.kind === "conflict") conflicts.push({ ...kept, message: cell.message });
      if (cell.kind === "damaged") damaged.push(kept);
    }
  }
  return { conflicts, damaged };
}
