import { basename } from "node:path";
import type { Command } from "commander";
import { groupBy } from "../dataset/collections.js";
import { addressOf, setInfoPath } from "../dataset/layout.js";
import { count, listOf } from "../dataset/wording.js";
import type { ImportConflict, ImportReport } from "../import/report.js";
import { conclude, reportingCommand, type CommonFlags } from "./command.js";
import { MOST_FIELDS, otherFieldLines, showValue, styled } from "./output.js";

const CHANGED = { here: " (changed here)", upstream: " (changed upstream)", both: " (changed here and upstream)" };

const CONFLICT_ADVICE =
  "To take the source's card, delete the file and import again. If the file is another card, rename it instead, or import into another set.";

export function addImport(program: Command): void {
  reportingCommand(program, "import", "write a file for each card in some exports or mods")
    .argument("<source...>", "exports, an index.json, XML cards, mod folders, .wad archives, or folders of them")
    .option("--set <key>", "the set for the cards, unless they have an upstream id that names one")
    .option("--dry-run", "report what would change, and write nothing")
    .action(async (sources: string[], _flags: unknown, command: Command) => {
      const flags = command.optsWithGlobals<CommonFlags & { set?: string; dryRun?: boolean }>();
      const { importCards } = await import("../import/import.js");
      const { root, set, dryRun = false } = flags;
      const report = await importCards({ root, sources, set, dryRun });
      conclude(flags, report, () => reportLines(report, dryRun), report.conflicts.length > 0);
    });
}

function reportLines(report: ImportReport, isDryRun: boolean): string[] {
  const { added, updated, unchanged, conflicts, declared, leftOut, notes } = report;
  const [add, update, declare] = isDryRun
    ? ["Would add", "Would update", "Would declare"]
    : ["Added", "Updated", "Declared"];
  const totals = `${added.length} new, ${updated.length} updated, ${unchanged} unchanged, ${conflicts.length} in conflict`;
  const cards = count(added.length + updated.length + unchanged + conflicts.length, "card");
  return [
    ...conflicts.flatMap(conflictLines),
    ...linesBySet(add, added),
    ...linesBySet(update, updated),
    ...declared.map(({ set, field, value }) => `${declare} the new ${field} value ${value} in ${setInfoPath(set)}.`),
    ...(leftOut.length > 0 ? [leftOutLine(leftOut)] : []),
    ...notes,
    `Read ${cards}: ${totals}.${isDryRun ? " Nothing was written." : ""}`,
    ...(added.length > 0 && !isDryRun ? ["Cards are imported as they are. Run cardstock validate to check them."] : []),
    ...(conflicts.length > 0 ? [CONFLICT_ADVICE] : []),
  ];
}

/** A mod's paths are long, and the JSON report has them in full. */
function leftOutLine(paths: string[]): string {
  const names = listOf(
    paths.map((path) => basename(path)),
    "and",
    6,
  );
  return `Left out ${count(paths.length, "file")} without cards: ${names}.`;
}

function linesBySet(verb: string, ids: string[]): string[] {
  return [...groupBy(ids.map(addressOf), ({ set }) => set)].map(([set, cards]) => {
    const languages = [...groupBy(cards, ({ lang }) => lang).keys()].sort().join(", ");
    return `${verb} ${count(cards.length, "card")} in ${set} (${languages}).`;
  });
}

function conflictLines({ file, message, fields }: ImportConflict): string[] {
  return [
    `${styled("bold", file)}  ${styled("red", "kept")}`,
    `  ${message}`,
    ...fields
      .slice(0, MOST_FIELDS)
      .flatMap(({ field, ours, theirs, changed }) => [
        `  ${field}${changed ? CHANGED[changed] : ""}`,
        `    file    ${showValue(ours)}`,
        `    source  ${showValue(theirs)}`,
      ]),
    ...otherFieldLines(fields.map(({ field }) => field)),
    "",
  ];
}
