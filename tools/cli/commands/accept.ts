import type { Command } from "commander";
import { count } from "../../util/wording.js";
import { accept } from "../../validate/accept.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { showValue, tableLines } from "../output/lines.js";
import { warnOfUnfinishedMove } from "../unfinished-move.js";

export function define(command: Command): void {
  withFormat(command)
    .argument("<id>", "a variant id, with its foils that have the same finding, or a printing id")
    .argument("<rule>", "the rule that reports it, such as languages-agree")
    .requiredOption("--reason <text>", "why the card is right as it is, and where that can be seen")
    .option("--field <field>", "only the finding on this field")
    .hook("preAction", warnOfUnfinishedMove)
    .action(async (id: string, rule: string, flags: CommonFlags & { reason: string; field?: string }) => {
      const report = await accept({ ...flags, id, rule });
      const rows = report.accepted.map(({ card, field, value }) => [card, field, showValue(value)]);
      const done = `Accepted ${count(rows.length, "finding")} in ${report.file}.`;
      conclude(flags, report, () => [...tableLines(rows), done]);
    });
}
