import type { Command } from "commander";
import { basename } from "node:path";
import { addressOf, setInfoPath } from "../../dataset/layout.js";
import { importCards } from "../../import/import.js";
import type { ImportOptions } from "../../import/options.js";
import type { ImportConflict, ImportReport } from "../../import/report.js";
import { SOURCE_NAMES } from "../../sources/community/index.js";
import { groupBy, groupsBy, unique } from "../../util/collections.js";
import { count, listOf } from "../../util/wording.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { addRetryOptions, listOption, type RetryFlags } from "../options.js";
import { fieldConflictLines, SETTLE_ADVICE } from "../output/conflicts.js";
import { downloadProgress, withProgress } from "../output/progress.js";
import { spaced, styled, type Line } from "../output/style.js";

type Flags = CommonFlags & RetryFlags & Pick<ImportOptions, "set" | "only" | "lang" | "restore" | "dryRun">;

const REFUSAL_ADVICE =
  "If a kept file is another card, rename it with cardstock move, or import into another set. To take the source's card instead, delete the file and import again with --restore.";

const HELP = `
Every source is checked before any file is written. Of an index at a URL, only the exports that changed are
downloaded. A zip inside a folder is not opened. The exit code is 1 if a file is kept that differs from its source.

  cardstock import --only "sv3-5,me*" --lang en
  cardstock import path/to/DATA_DLC_MY_MOD`;

export function define(command: Command): void {
  const importing = withFormat(command)
    .argument(
      "[source...]",
      `exports, an index.json, ${Object.values(SOURCE_NAMES).join(", ")}, XML cards, mod folders or .wad archives: as files, folders or URLs (default: those in cards/sources.json)`,
    )
    .addOption(listOption("--only <sets>", 'import only these sets, such as "sv3-5,me*"'))
    .addOption(listOption("--lang <languages>", 'import only these languages, such as "en-US,it"'))
    .option("--set <key>", "the set for the cards, unless they have an upstream id that names one")
    .option("--restore", "bring back the cards whose files were deleted")
    .option("--dry-run", "report what would change, and write nothing");
  addRetryOptions(importing)
    .addHelpText("after", HELP)
    .action(async (sources: string[], flags: Flags) => {
      const { stop, ...listeners } = downloadProgress(String);
      const report = await withProgress((showStep) => {
        const onStep: typeof showStep = (...step) => {
          // The downloads are over, and two bars would share a line.
          stop();
          showStep(...step);
        };
        return importCards({ ...flags, ...listeners, sources, onStep }).finally(stop);
      });
      conclude(flags, report, () => reportLines(report, flags.dryRun ?? false), report.conflicts.length > 0);
    });
}

function reportLines(report: ImportReport, isDryRun: boolean): Line[] {
  const { read, added, updated, unchanged, conflicts, inherited, deleted, dropped, declared, leftOut, notes } = report;
  const [add, update, declare] = isDryRun
    ? ["Would add", "Would update", "Would declare"]
    : ["Added", "Updated", "Declared"];
  const totals = `${added.length} new, ${updated.length} updated, ${unchanged} unchanged, ${conflicts.length} in conflict`;
  const lineOn = (ids: string[], say: (cards: string) => string) =>
    ids.length > 0 ? [`${say(count(ids.length, "card"))}: ${listOf(ids)}.`] : [];
  return [
    ...conflicts.flatMap(conflictLines),
    ...linesBySet(add, added),
    ...linesBySet(update, updated),
    ...inherited.map(({ id, fields }) => `${id} takes over its siblings' corrections of ${listOf(fields)}.`),
    ...lineOn(dropped, (cards) => `Kept ${cards} that upstream has dropped`),
    ...lineOn(deleted, (cards) => `Left ${cards} deleted, which --restore brings back`),
    ...declaredLines(declare, declared),
    ...incompleteLines(report.incomplete),
    ...(leftOut.length > 0 ? [leftOutLine(leftOut)] : []),
    ...notes,
    `Read ${count(read, "card")}: ${totals}.${isDryRun ? " Nothing was written." : ""}`,
    ...(added.length > 0 && !isDryRun ? ["Cards are imported as they are. Run cardstock validate to check them."] : []),
    ...(conflicts.some(({ recorded }) => recorded) ? [SETTLE_ADVICE] : []),
    ...(conflicts.some(({ recorded }) => !recorded) ? [REFUSAL_ADVICE] : []),
  ];
}

/** The community sources have over a hundred stamps, in nearly every set. */
const MOST_DECLARED = 20;

function declaredLines(verb: string, declared: ImportReport["declared"]): string[] {
  if (declared.length <= MOST_DECLARED) {
    return declared.map(({ set, field, value }) => `${verb} the new ${field} value ${value} in ${setInfoPath(set)}.`);
  }
  return [...groupBy(declared, ({ field }) => field)].map(([field, all]) => {
    const [values, sets] = [unique(all.map(({ value }) => value)), unique(all.map(({ set }) => set))];
    return `${verb} ${count(values.length, `new ${field} value`)} in ${count(sets.length, "set")}: ${listOf(values)}.`;
  });
}

/** A set's cards that are left out for one reason share a line. Translations that are left out come in thousands. */
function incompleteLines(incomplete: ImportReport["incomplete"]): string[] {
  const whole = incomplete.filter(({ languages }) => !languages);
  const byLanguage = groupBy(incomplete.flatMap(({ languages = [] }) => languages).sort(), String);
  const counts = [...byLanguage].map(([lang, { length }]) => `${length} in ${lang}`);
  return [
    ...groupsBy(whole, ({ set, reason }) => `${set} ${reason}`).map((same) => {
      const names = same.map(({ set, printing }) => (printing ? `${set}/${printing}` : set));
      return `Incomplete: ${listOf(names)}. ${same[0].reason}`;
    }),
    ...(counts.length > 0
      ? [`Left out the translations that are incomplete: ${listOf(counts)}. --format json gives the reason for each.`]
      : []),
  ];
}

/** A mod's paths are long, and the JSON report has them in full. */
function leftOutLine(paths: string[]): string {
  const names = paths.map((path) => basename(path));
  return `Left out ${count(paths.length, "file")} without cards: ${listOf(names, "and", 6)}.`;
}

function linesBySet(verb: string, ids: string[]): string[] {
  return [...groupBy(ids.map(addressOf), ({ set }) => set)].map(([set, cards]) => {
    const languages = [...groupBy(cards, ({ lang }) => lang).keys()].sort().join(", ");
    return `${verb} ${count(cards.length, "card")} in ${set} (${languages}).`;
  });
}

function conflictLines({ file, message, fields }: ImportConflict): Line[] {
  return [spaced(styled("bold", file), styled("red", "kept")), `  ${message}`, ...fieldConflictLines(fields)];
}
