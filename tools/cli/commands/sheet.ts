import type { Command } from "commander";
import { sheet, type SheetOptions } from "../../edit/sheet/sheet.js";
import { withFormat, type CommonFlags } from "../command.js";
import { listOption } from "../options.js";
import { printJsonReport, printNotice, printText, printWarning } from "../output/print.js";

const HELP = `
Change the cells in a spreadsheet, save it as CSV, and run cardstock edit --from with that file.
Keep the column "fingerprint": it tells the cells that you changed from those that are only old.
If both a cell and its card have changed since, the card keeps its value and edit exits with 1.
An empty cell changes nothing, and null removes the field. If any row is bad, nothing is written.

  cardstock sheet sv3-5 --lang it-IT --fields artists --missing > artists.csv
  cardstock sheet "sv*" --rule sources-disagree > disagreements.csv`;

export function define(command: Command): void {
  withFormat(command)
    .argument("<set...>", "keys, codes or globs")
    .addOption(listOption("--lang <languages>", "only these languages"))
    .addOption(listOption("--fields <fields>", "only these fields, named as in edit (default: all that is printed)"))
    .option("--missing", "only the rows that lack one of the fields")
    .option("--rule <rule>", "only the rows with a finding of this rule, such as sources-disagree")
    .addHelpText("after", HELP)
    .action(async (sets: string[], flags: CommonFlags & Omit<SheetOptions, "sets">) => {
      const report = await sheet({ ...flags, sets });
      if (flags.format === "json") printJsonReport(report);
      else printText(report.csv);
      for (const file of report.unreadable)
        printWarning(`${file} cannot be read, so it has no row. cardstock validate says why.`);
      if (report.rows.length === 0) printNotice("No card fits, so the sheet has only its header.");
    });
}
