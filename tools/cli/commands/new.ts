import type { Command } from "commander";
import { createInterface } from "node:readline";
import { addressOf } from "../../dataset/layout.js";
import { newCard, type NewOptions, type NewReport } from "../../edit/new.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { todoLines } from "../output/edits.js";
import { printText } from "../output/print.js";
import { joined, styled, type Line } from "../output/style.js";
import { warnOfUnfinishedMove } from "../unfinished-move.js";

type Flags = CommonFlags & Omit<NewOptions, "id">;

export function define(command: Command): void {
  withFormat(command)
    .argument("<id>", "its variant id, such as svbsp/en-US/099")
    .option("--from <id>", "the card to copy: for a promo, a translation or a foil")
    .option("--template <kind>", "the kind of card to start from nothing, such as trainer, energy or spell")
    .option("--era <era>", "the era of the set, if that is new and not of today, such as base or sun-moon")
    .option("--official", "the set, if that is new, was released by the game's publisher (in a terminal, it asks)")
    .option("--no-official", "the new set is a fan's, or invented")
    .option("--dry-run", "say what would be left to do, and write nothing")
    .hook("preAction", warnOfUnfinishedMove)
    .action(async (id: string, flags: Flags) => {
      const report = await newCard({ ...flags, id, official: flags.official ?? (await askIfOfficial(id, flags)) });
      conclude(flags, report, () => reportLines(report, flags.dryRun ?? false));
    });
}

/** Only a person is asked, and only about a set that is new. A program gets a note instead. */
async function askIfOfficial(id: string, flags: Flags): Promise<boolean | undefined> {
  if (!process.stdin.isTTY || !process.stdout.isTTY || flags.format === "json" || flags.dryRun) return undefined;
  const draft = await newCard({ ...flags, id, dryRun: true });
  if (!draft.isNewSet) return undefined;
  const terminal = createInterface({ input: process.stdin, output: process.stdout, terminal: false });
  printText(`The set ${addressOf(draft.id).set} is new. Is it official, released by the game's publisher? (y/n) `);
  for await (const answer of terminal) {
    terminal.close();
    return /^\s*[yn]/i.test(answer) ? /^\s*y/i.test(answer) : undefined;
  }
  return undefined;
}

function reportLines({ id, file, todo, notes }: NewReport, isDryRun: boolean): Line[] {
  return [
    joined(
      isDryRun ? "Would write " : "Wrote ",
      styled("bold", file),
      todo.length > 0 ? ". Left to fill in or check:" : ".",
    ),
    ...todoLines(todo),
    ...notes,
    `Edit the file or run cardstock edit ${id} field=value, and then cardstock validate.`,
  ];
}
