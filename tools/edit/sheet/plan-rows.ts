// Applies the rows of a sheet to the cards in memory.

import type { CardFile, Dataset } from "../../dataset/dataset.js";
import { contentOf } from "../../dataset/stored-file.js";
import { FieldError, inField } from "../field-error.js";
import { infoLike } from "../new-address.js";
import { leadOf, planEdit } from "../plan-edit.js";
import type { SkippedEdit } from "../report.js";
import type { Todo } from "../../games/editing.js";
import { addTo } from "../../util/collections.js";
import { UsageError } from "../../util/errors.js";
import { overlaps, type FieldPath } from "../../util/json/value.js";
import { quote } from "../../util/wording.js";
import type { BadCell } from "./bad-sheet.js";
import { FROM, ID } from "./cells.js";
import { inEditOrder, withWholeRemovals } from "./changed-cells.js";
import type { AddedRow, EditedRow, JudgedRow } from "./judge-rows.js";
import { addCard } from "./new-row.js";
import type { FindTarget } from "./row-targets.js";
import type { WorkingSet } from "./working-set.js";

export interface SheetPlan {
  /** By id. A new card has nothing `before`. */
  files: Map<string, { working: WorkingSet; before: CardFile | undefined; after: CardFile; todo: Todo[] }>;
  skipped: SkippedEdit[];
  bad: BadCell[];
}

export function planRows(dataset: Dataset, findTarget: FindTarget, rows: JudgedRow[], declare: boolean): SheetPlan {
  const plan: SheetPlan = { files: new Map(), skipped: [], bad: [] };
  /** Which row has set which field, by the id of the file. */
  const written = new Map<string, { path: FieldPath; row: number }[]>();

  function edit(row: EditedRow): void {
    const { number, cells } = row;
    const { working, steps } = row.target;
    for (const it of cells)
      if (it.kind === "bad") plan.bad.push({ row: number, column: it.header, message: it.message });
    const changed = cells.filter(({ kind }) => kind === "edit");
    const edits = inEditOrder(withWholeRemovals(changed, row.card));
    const card = edits.length > 0 && working.find(steps);
    if (!card) return;
    if (row.from !== "") requireCopy(row);
    const { files, skipped, info } = planEdit(dataset, card, edits, { declare });
    for (const { after, paths } of files) {
      const earlier = written.get(after.id)?.find((it) => paths.some((path) => overlaps(path, it.path)));
      if (!earlier) continue;
      throw new FieldError(earlier.path.join("."), `Row ${earlier.row} gives this field of ${after.id} another value.`);
    }
    for (const { before, after, paths } of files) {
      for (const path of paths) addTo(written, after.id, { path, row: number });
      plan.files.set(after.id, { working, before, todo: [], ...plan.files.get(after.id), after });
      working.put(after);
    }
    plan.skipped.push(...skipped);
    working.setInfo(info);
  }

  /** A sheet of new cards may be applied again, but an id that is taken must not turn another card into the copy. */
  function requireCopy({ from, card: { game, lead }, cells }: EditedRow): void {
    const model = inField(FROM, () => findTarget(from).card);
    const { columns } = game.editing;
    const titleOf = (card: unknown) => columns.cellOf(card, columns.title);
    const copiedTitle = () => (model?.set.game === game ? titleOf(leadOf(model).value) : "");
    const title = cells.find(({ field }) => field === columns.title)?.text ?? copiedTitle();
    if (title !== titleOf(lead.value)) {
      throw new FieldError(
        ID,
        `${lead.id} exists already, as ${quote(titleOf(lead.value))}. Give the copy another id, or empty ${FROM} to edit that card.`,
      );
    }
  }

  function modelFor({ from, target: { working } }: AddedRow): CardFile {
    const { card } = findTarget(from);
    if (!card) throw new UsageError(`There is no card ${from} to copy. A new one has to be in an earlier row.`);
    if (card.set.game !== working.set.game) throw new UsageError(`${from} is a card of another game.`);
    contentOf(leadOf(card));
    if (!working.set.infoFile && working.all().length === 0) working.setInfo(infoLike(card.set.info));
    return leadOf(card);
  }

  function add(row: AddedRow): void {
    const model = row.from === "" ? undefined : inField(FROM, () => modelFor(row));
    const { file, todo } = addCard(dataset, row, model, declare);
    plan.files.set(file.id, { working: row.target.working, before: undefined, after: file, todo });
  }

  for (const row of rows) {
    try {
      if (row.kind === "edit") edit(row);
      else add(row);
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      plan.bad.push({ row: row.number, column: columnAtFault(row, error.field), message: error.reason });
    }
  }
  return plan;
}

/** The edited column that is nearest to a field. An edit can also leave another field missing. */
function columnAtFault(row: JudgedRow, field: string): string {
  if (field === ID || field === FROM) return field;
  const cells = row.kind === "edit" ? row.cells.filter(({ kind }) => kind === "edit") : row.cells;
  const path = field.split(".");
  const near = (depth: number) => cells.find((cell) => overlaps(cell.field.split("."), path.slice(0, depth)));
  return (near(path.length) ?? near(1) ?? cells[0])?.header ?? ID;
}
