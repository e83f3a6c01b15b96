import type { Command } from "commander";
import { count } from "../../util/wording.js";
import { fix, type FixChange, type FixReport } from "../../edit/fix.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { totalsOf } from "../output/findings.js";
import { changeLines } from "../output/lines.js";
import { withProgress } from "../output/progress.js";
import { spaced, styled, type Line } from "../output/style.js";

const HELP = `
It never changes what a card says. It also merges git conflicts in the files under cards/ that are not cards.
A file whose content is in doubt, such as one with a key given twice, is skipped, and the exit code is then 1.`;

export function define(command: Command): void {
  withFormat(command)
    .argument("[path...]", "change only these files and folders")
    .option("--dry-run", "show the changes, and write nothing")
    .addHelpText("after", HELP)
    .action(async (paths: string[], flags: CommonFlags & { dryRun?: boolean }) => {
      const { root, dryRun = false } = flags;
      const report = await withProgress((onStep) => fix({ root, paths, dryRun, onStep }));
      conclude(flags, report, () => reportLines(report, dryRun), report.skipped.length > 0);
    });
}

function reportLines({ fixed, skipped, summary }: FixReport, isDryRun: boolean): Line[] {
  const files = count(fixed.length, "file");
  const done = isDryRun ? `Would fix ${files}. Nothing was written.` : `Fixed ${files}.`;
  const left = `Left to settle by hand: ${totalsOf(summary)}. Run cardstock validate to see them.`;
  return [
    ...fixed.flatMap(({ file, changes }) => [styled("bold", file), ...changes.flatMap(fixLines), ""]),
    ...skipped.flatMap(({ file, line, column, message }) => [
      spaced(styled("bold", `${file}:${line}:${column}`), styled("red", "skipped")),
      `  ${message}`,
      "",
    ]),
    fixed.length > 0 ? done : "Nothing to fix.",
    ...(summary.errors + summary.warnings > 0 ? [left] : []),
  ];
}

function fixLines({ rule, message, fields }: FixChange): Line[] {
  return [spaced("", styled("dim", rule), message), ...changeLines(fields, "    ")];
}
