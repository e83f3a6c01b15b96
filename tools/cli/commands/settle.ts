import { Option, type Command } from "commander";
import { settle, type SettleReport, type Side } from "../../import/settle.js";
import { UsageError } from "../../util/errors.js";
import { count } from "../../util/wording.js";
import { withFormat, type CommonFlags } from "../command.js";
import { runChange } from "../follow-up.js";
import { fieldConflictLines, SETTLE_ADVICE } from "../output/conflicts.js";
import { styled, type Line } from "../output/style.js";
import { warnOfUnfinishedMove } from "../unfinished-move.js";

type Flags = CommonFlags & Partial<Record<Side | "all", boolean>> & { field?: string };

export function define(command: Command): void {
  withFormat(command)
    .argument("[id...]", "variant ids, printing ids or set keys")
    .addOption(new Option("--ours", "keep the value in the file").conflicts("theirs"))
    .option("--theirs", "take upstream's value")
    .option("--field <field>", "only the conflicts in this field")
    .option("--all", "decide every conflict, without naming an id")
    .hook("preAction", warnOfUnfinishedMove)
    .action(async (ids: string[], flags: Flags) => {
      const side = flags.ours ? "ours" : flags.theirs ? "theirs" : undefined;
      if (side && ids.length === 0 && !flags.all)
        throw new UsageError("Name the cards or sets to settle, or give --all.");
      const settings = { ...flags, dryRun: !side };
      await runChange(settings, {
        run: (dryRun) => settle({ root: flags.root, ids, field: flags.field, side: dryRun ? undefined : side }),
        idsIn: ({ conflicts }) => conflicts.map(({ id }) => id),
        linesOf: (report) => reportLines(report, side),
      });
    });
}

function reportLines({ settled, conflicts }: SettleReport, side: Side | undefined): Line[] {
  const cards = [...settled, ...conflicts];
  if (cards.length === 0) return ["No conflict is open."];
  return [
    ...cards.flatMap(({ id, fields }) => [styled("bold", id), ...fieldConflictLines(fields)]),
    side
      ? `Settled ${count(cards.length, "card")} for ${side === "ours" ? "our" : "upstream's"} values.`
      : `${count(cards.length, "card")} in conflict with upstream. ${SETTLE_ADVICE}`,
  ];
}
