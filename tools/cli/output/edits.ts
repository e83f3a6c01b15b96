// The reports of the three ways to edit.

import type { EditReport } from "../../edit/report.js";
import type { FollowReport } from "../../edit/follow/follow.js";
import type { Todo } from "../../games/editing.js";
import type { KeptCell, SheetEditReport } from "../../edit/sheet/apply.js";
import { groupBy, groupsBy } from "../../util/collections.js";
import { count, listOf, quote } from "../../util/wording.js";
import { changeLines, showValue } from "./lines.js";
import { joined, spaced, styled, type Line } from "./style.js";

export function editLines(report: EditReport, isDryRun: boolean): Line[] {
  return [...fileLines(report), totalLine(report.changed.length, 0, isDryRun)];
}

export function sheetLines(report: SheetEditReport, isDryRun: boolean): Line[] {
  const { changed, added, conflicts, damaged, notes } = report;
  const placeOf = ({ row, column }: KeptCell) => `row ${row}, column ${column}`;
  return [
    ...fileLines(report),
    ...groupsBy(added, ({ todo }) => JSON.stringify(todo)).flatMap((alike) => [
      ...alike.map(({ file }) => spaced(styled("bold", file), "new")),
      ...todoLines(alike[0].todo),
      "",
    ]),
    ...conflicts.flatMap((it) => [
      spaced(styled("bold", placeOf(it)), styled("red", "conflict"), it.id),
      `  The sheet has ${quote(it.cell)}, and the card keeps ${it.held === "" ? "none" : quote(it.held)}. ${it.message}`,
      "",
    ]),
    ...groupsBy(damaged, ({ column }) => column).map((cells) => {
      const [{ column, cell, held }] = cells;
      const rows = listOf(cells.map(({ row }) => String(row)));
      return `In ${column}, ${count(cells.length, "cell")} changed the way spreadsheets change them, such as ${quote(held)} to ${quote(cell)}. That is no edit, unless you make it with cardstock edit (${cells.length > 1 ? "rows" : "row"} ${rows}).`;
    }),
    ...notes,
    totalLine(changed.length, added.length, isDryRun),
    ...(conflicts.length > 0
      ? [`Left out ${count(conflicts.length, "conflict")}. A new sheet shows what the cards have now.`]
      : []),
  ];
}

export function followLines(report: FollowReport, since: string, isDryRun: boolean): Line[] {
  if (report.edited === 0)
    return [`No card has been edited since ${since}. For edits that are committed, give the branch that they are for.`];
  return [
    ...fileLines(report),
    ...report.conflicts.flatMap(({ field, files }) => [
      spaced(styled("bold", field), styled("red", "conflict")),
      ...files.map(({ file, value }) => `  ${file} has ${showValue(value)}`),
      "  They were edited in different ways, so no file follows either. Set the right value with cardstock edit.",
      "",
    ]),
    totalLine(report.changed.length, 0, isDryRun),
  ];
}

export function todoLines(todo: readonly Todo[]): Line[] {
  return [...groupBy(todo, ({ hint }) => hint)].flatMap(([hint, some]) => {
    const fields = some.map(({ field }) => field);
    return [`  ${listOf(fields, "and", Infinity)}`, joined("    ", styled("dim", hint))];
  });
}

function fileLines({ changed, skipped }: EditReport): Line[] {
  return [
    ...groupsBy(changed, ({ fields }) => JSON.stringify(fields)).flatMap((alike) => [
      ...alike.map(({ file }) => styled("bold", file)),
      ...changeLines(alike[0].fields, "  "),
      "",
    ]),
    ...groupsBy(skipped, ({ file, reason }) => `${file} ${reason}`).flatMap((alike) => [
      spaced(styled("bold", alike[0].file), styled("yellow", "skipped"), alike.map(({ field }) => field).join(", ")),
      `  ${alike[0].reason}`,
      "",
    ]),
  ];
}

function totalLine(changed: number, added: number, isDryRun: boolean): string {
  if (changed + added === 0) return "Nothing to change.";
  const [files, cards] = [count(changed, "file"), count(added, "card")];
  if (isDryRun) return `Would change ${files}${added > 0 ? ` and add ${cards}` : ""}. Nothing was written.`;
  return `Changed ${files}${added > 0 ? ` and added ${cards}` : ""}.`;
}
