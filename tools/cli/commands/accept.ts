import type { Command } from "commander";
import { count } from "../../util/wording.js";
import { conclude, reportingCommand, type CommonFlags } from "../command.js";
import { load } from "../load.js";
import { showValue, tableLines } from "../output/lines.js";

export function addAccept(program: Command): void {
  reportingCommand(program, "accept", "record that a finding is true of the printed card, as a misprint is")
    .argument("<id>", "a variant id, with its foils that have the same finding, or a printing id")
    .argument("<rule>", "the rule that reports it, such as languages-agree")
    .requiredOption("--reason <text>", "why the card is right as it is, and where that can be seen")
    .option("--field <field>", "only the finding on this field")
    .action(async (id: string, rule: string, _flags: unknown, command: Command) => {
      const flags = command.optsWithGlobals<CommonFlags & { reason: string; field?: string }>();
      const { accept } = load("../validate/accept.js");
      const report = await accept({ ...flags, id, rule });
      const rows = report.accepted.map(({ card, field, value }) => [card, field, showValue(value)]);
      conclude(
        flags,
        report,
        () => [...tableLines(rows), `Accepted ${count(rows.length, "finding")} in ${report.file}.`],
        false,
      );
    });
}
