import type { Command } from "commander";
import { move, type MoveReport } from "../../edit/move.js";
import { count } from "../../util/wording.js";
import { withFormat, type CommonFlags } from "../command.js";
import { runChange } from "../follow-up.js";
import { tableLines } from "../output/lines.js";
import type { Line } from "../output/style.js";

const MOST_SHOWN = 30;

const HELP = `
The ids inside the files, the links and the accepted findings go along, and later imports follow the move.
An old id can only go back to the card that had it, so two cards cannot swap ids.

  cardstock move sv3-5/en-US/025_ph sv3-5/en-US/025_cosmos
  cardstock move sv3-5/025 svbsp
  cardstock move sv3-5 mew`;

export function define(command: Command): void {
  withFormat(command)
    .argument("<from>", "a variant id, a printing id or a set key")
    .argument("<to>", "its new id or key; for a card, also just another set")
    .option("--dry-run", "show what would move, and write nothing")
    .addHelpText("after", HELP)
    .action((from: string, to: string, flags: CommonFlags & { dryRun?: boolean }) =>
      runChange(flags, {
        run: (dryRun) => move({ root: flags.root, from, to, dryRun }),
        idsIn: ({ moved }) => moved.flatMap((it) => [it.from, it.to]),
        linesOf: reportLines,
      }),
    );
}

function reportLines({ moved, retargeted, notes }: MoveReport, isDryRun: boolean): Line[] {
  const cards = count(moved.length, "card");
  const shown = moved.length > MOST_SHOWN ? moved.slice(0, 3) : moved;
  return [
    ...tableLines(shown.map(({ from, to }) => [from, "→", to])),
    ...(shown === moved ? [] : [`and ${moved.length - shown.length} more`]),
    ...retargeted.map((file) => `${file} ${isDryRun ? "would use" : "now uses"} the new name.`),
    ...notes,
    isDryRun ? `Would move ${cards}. Nothing was written.` : `Moved ${cards}, leaving redirects.`,
  ];
}
