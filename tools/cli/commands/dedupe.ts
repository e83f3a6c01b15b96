import type { Command } from "commander";
import { CONFLICT_ADVICE, DUPLICATE_ADVICE } from "../../dedupe/advice.js";
import type { DedupeReport } from "../../dedupe/dedupe.js";
import { count, listOf } from "../../util/wording.js";
import { conclude, reportingCommand, type CommonFlags } from "../command.js";
import { load } from "../load.js";
import { MOST_FIELDS, otherFieldLines, showValue } from "../output/lines.js";
import { withProgress } from "../output/progress.js";
import { spaced, styled, type Line } from "../output/style.js";

const CONFLICT_HEADINGS = {
  "same-upstream-id": "These files have the same upstream id, but differ.",
  "same-variant": "These files have the same number and finish, but differ.",
  "same-name": "These cards give themselves the same name, but differ.",
  "fits-several": "The first file, typed by hand, fits more than one imported card.",
};

export function addDedupe(program: Command): void {
  reportingCommand(program, "dedupe", "find cards that are in more than one file")
    .option("--write", "merge the certain duplicates, and leave redirects")
    .action(async (_flags: unknown, command: Command) => {
      const flags = command.optsWithGlobals<CommonFlags & { write?: boolean }>();
      const { dedupe } = load("../dedupe/dedupe.js");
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
