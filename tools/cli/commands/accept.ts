import type { Command } from "commander";
import { count } from "../../util/wording.js";
import { accept, type AcceptOptions } from "../../edit/accept.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { showValue, tableLines } from "../output/lines.js";
import { warnOfUnfinishedMove } from "../unfinished-move.js";

const HELP = `
It adds an entry to the set's set.json, which hides one rule's finding on one value of one field.
A file's encoding, syntax, layout, schema and path cannot be accepted, since apps must be able to read every card.`;

export function define(command: Command): void {
  withFormat(command)
    .argument("<id>", "a variant id, with its foils that have the same finding, or a printing id")
    .argument("[rule]", "the rule that reports a misprint, such as languages-agree")
    .option("--distinct", "the hand-typed card is no duplicate of its look-alike")
    .option("--declare", "the card's stamp, foil, rarity or other value is new, and no slip")
    .option("--reason <text>", "why the card is right as it is, and where that can be seen")
    .option("--field <field>", "only the finding on this field")
    .addHelpText("after", HELP)
    .hook("preAction", warnOfUnfinishedMove)
    .action(async (id: string, rule: string | undefined, flags: CommonFlags & Omit<AcceptOptions, "id">) => {
      const report = await accept({ ...flags, id, rule });
      const rows = report.accepted.map(({ card, field, value }) => [card, field, showValue(value)]);
      conclude(flags, report, () => [
        ...report.declared.map(({ field, value }) => `Declared ${field} ${value} in ${report.file}.`),
        ...report.distinct.map(({ card }) => `Marked ${card} as distinct in ${report.file}.`),
        ...tableLines(rows),
        ...(rows.length > 0 ? [`Accepted ${count(rows.length, "finding")} in ${report.file}.`] : []),
      ]);
    });
}
