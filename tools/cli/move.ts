import type { Command } from "commander";
import { resolveRoot } from "../dataset/layout.js";
import { count } from "../dataset/wording.js";
import type { MoveReport } from "../edit/move.js";
import { conclude, reportingCommand, type CommonFlags } from "./command.js";
import { followUpLines } from "./findings.js";
import { tableLines } from "./output.js";

const MOST_SHOWN = 30;

export function addMove(program: Command): void {
  reportingCommand(program, "move", "rename a card or a set, and leave redirects")
    .argument("<from>", "a variant id, a printing id or a set key")
    .argument("<to>", "its new id or key; for a card, also just another set")
    .option("--dry-run", "show what would move, and write nothing")
    .action(async (from: string, to: string, _flags: unknown, command: Command) => {
      const flags = command.optsWithGlobals<CommonFlags & { dryRun?: boolean }>();
      const { move } = await import("../edit/move.js");
      const { dryRun = false } = flags;
      const root = resolveRoot(flags);
      const report = await move({ root, from, to, dryRun });
      const files = report.moved.map(({ file }) => file);
      const findings = dryRun || flags.format === "json" ? [] : await followUpLines(root, files);
      conclude(flags, report, () => [...reportLines(report, dryRun), ...findings], false);
    });
}

function reportLines({ moved, retargeted }: MoveReport, isDryRun: boolean): string[] {
  const cards = count(moved.length, "card");
  const shown = moved.length > MOST_SHOWN ? moved.slice(0, 3) : moved;
  return [
    ...tableLines(shown.map(({ from, to }) => [from, "→", to])),
    ...(shown === moved ? [] : [`and ${moved.length - shown.length} more`]),
    ...retargeted.map((file) => `${file} ${isDryRun ? "would use" : "now uses"} the new name.`),
    isDryRun ? `Would move ${cards}. Nothing was written.` : `Moved ${cards}, leaving redirects.`,
  ];
}
