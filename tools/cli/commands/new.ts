import type { Command } from "commander";
import type { NewOptions, NewReport } from "../../edit/new.js";
import { groupBy } from "../../util/collections.js";
import { listOf } from "../../util/wording.js";
import { conclude, reportingCommand, type CommonFlags } from "../command.js";
import { load } from "../load.js";
import { joined, styled, type Line } from "../output/style.js";

export function addNew(program: Command): void {
  reportingCommand(program, "new", "start a card from a template, or from another card")
    .argument("<id>", "its variant id, such as svbsp/en-US/099")
    .option("--from <id>", "the card to copy: for a promo, a translation or a foil")
    .option("--template <kind>", "the kind of card to start from nothing, such as trainer, energy or spell")
    .option("--dry-run", "say what would be left to do, and write nothing")
    .action(async (id: string, _flags: unknown, command: Command) => {
      const flags = command.optsWithGlobals<CommonFlags & Omit<NewOptions, "id">>();
      const { newCard } = load("../edit/new.js");
      const report = await newCard({ ...flags, id });
      conclude(flags, report, () => reportLines(report, flags.dryRun ?? false), false);
    });
}

function reportLines({ id, file, todo, notes }: NewReport, isDryRun: boolean): Line[] {
  return [
    joined(
      isDryRun ? "Would write " : "Wrote ",
      styled("bold", file),
      todo.length > 0 ? ". Left to fill in or check:" : ".",
    ),
    ...[...groupBy(todo, ({ hint }) => hint)].flatMap(([hint, some]) => [
      `  ${listOf(
        some.map(({ field }) => field),
        "and",
        Infinity,
      )}`,
      joined("    ", styled("dim", hint)),
    ]),
    ...notes,
    `Edit the file or run cardstock edit ${id} field=value, and then cardstock validate.`,
  ];
}
