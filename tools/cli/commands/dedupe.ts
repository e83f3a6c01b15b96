import type { Command } from "commander";
import { CONFLICT_ADVICE, DUPLICATE_ADVICE } from "../../analysis/duplicates/advice.js";
import { dedupe, type DedupeReport } from "../../edit/dedupe.js";
import { count, listOf } from "../../util/wording.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { MOST_FIELDS, otherFieldLines, showValue } from "../output/lines.js";
import { withProgress } from "../output/progress.js";
import { spaced, styled, type Line } from "../output/style.js";
import { warnOfUnfinishedMove } from "../unfinished-move.js";

const CONFLICT_HEADINGS = {
  "same-upstream-id": "These files have the same upstream id, but differ.",
  "same-variant": "These files have the same number and finish, but differ.",
  "same-name": "These cards give themselves the same name, but differ.",
  "fits-several": "The first file, typed by hand, fits more than one imported card.",
};

const HELP = `
A merge keeps the file whose path fits the card, and adds what only the other file had. Look-alikes that differ are
conflicts, which are shown and never merged. The exit code is 1 while a duplicate or a conflict remains.`;

export function define(command: Command): void {
  withFormat(command)
    .option("--write", "merge the certain duplicates, and leave redirects")
    .addHelpText("after", HELP)
    .hook("preAction", warnOfUnfinishedMove)
    .action(async (flags: CommonFlags & { write?: boolean }) => {
      const { root, write = false } = flags;
      const report = await withProgress((onStep) => dedupe({ root, write, onStep }));
      const remaining = report.conflicts.length + (write ? 0 : report.duplicates.length);
      conclude(flags, report, () => reportLines(report, write), remaining > 0);
    });
}

function reportLines({ duplicates, conflicts, warnings = [], unreadable }: DedupeReport, isWritten: boolean): Line[] {
  const lines = duplicates.flatMap(({ keep, remove }) => [
    spaced(styled("yellow", "duplicate"), `${isWritten ? "kept" : "keep"} ${keep}`),
    ...remove.map((id) => `  ${isWritten ? "removed" : "remove"} ${id}`),
    "",
  ]);
  const copies = count(duplicates.flatMap(({ remove }) => remove).length, "duplicate file");
  const merged = isWritten ? `Merged ${copies}, leaving redirects.` : `Found ${copies}. ${DUPLICATE_ADVICE}`;
  return [
    ...lines,
    ...conflicts.flatMap(conflictLines),
    ...warnings.flatMap(({ ids, message }) => [spaced(styled("yellow", "warning"), ids[0] ?? ""), `  ${message}`, ""]),
    ...(unreadable
      ? [`Some cards were not compared, because of mistakes in ${listOf(unreadable)}. Run cardstock validate.`]
      : []),
    ...(duplicates.length > 0 ? [merged] : []),
    ...(conflicts.length > 0 ? [`Found ${count(conflicts.length, "conflict")} to settle by hand.`] : []),
    ...(duplicates.length + conflicts.length === 0 ? ["No duplicates."] : []),
    ...(warnings.length > 0 ? [`Found ${count(warnings.length, "look-alike")}. Look-alikes are never merged.`] : []),
  ];
}

function conflictLines({ ids, fields, reason, values }: DedupeReport["conflicts"][number]): Line[] {
  const width = Math.max(...ids.map((id) => id.length));
  const fieldLines = (field: string) => [
    `  ${field}`,
    ...ids.map((id, index) => `    ${id.padEnd(width)}  ${showValue(values[field]?.[index])}`),
  ];
  return [
    spaced(styled("red", "conflict"), listOf(ids)),
    `  ${CONFLICT_HEADINGS[reason]}`,
    ...fields.slice(0, MOST_FIELDS).flatMap(fieldLines),
    ...otherFieldLines(fields),
    `  ${CONFLICT_ADVICE[reason]}`,
    "",
  ];
}
