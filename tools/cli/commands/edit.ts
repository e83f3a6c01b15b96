import { Option, type Command } from "commander";
import { editCard } from "../../edit/edit.js";
import type { EditReport } from "../../edit/report.js";
import { followEdits } from "../../edit/follow/follow.js";
import { LARGEST_FILE } from "../../io/read.js";
import { editFromSheet, readSheetFile } from "../../edit/sheet/apply.js";
import { BadSheetError, describeCell } from "../../edit/sheet/bad-sheet.js";
import { UsageError } from "../../util/errors.js";
import { count } from "../../util/wording.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { withFollowUp } from "../follow-up.js";
import { readInput, STANDARD_INPUT } from "../input.js";
import { repeatable } from "../options.js";
import { editLines, followLines, sheetLines } from "../output/edits.js";
import { printNotice } from "../output/print.js";
import { warnOfUnfinishedMove } from "../unfinished-move.js";

interface Flags extends CommonFlags {
  only?: string[] | true;
  from?: string;
  follow?: string;
  declare?: boolean;
  dryRun?: boolean;
}

const MOST_BAD_CELLS = 100;

const HELP = `
Text goes to all the foils of the language, a game value to every language, and a foil to its own file.
cardstock show gives each field's path. A list takes commas or JSON, and the value null removes a field.
Reprints do not follow. If any file would break the schema, none is changed.
In an XML card, a field is a path of tags, such as POWER.value or TITLE.fr-FR.

  cardstock edit sv3-5/en-US/025 hp=70 text.1.damage.amount=30 "text.0.name=Charge Up"
  cardstock edit base1 era=base code=BS "names.en-US=Base Set"
  cardstock edit --from artists.csv --dry-run
  cardstock edit --follow origin/main`;

export function define(command: Command): void {
  withFormat(command)
    .argument("[id]", "a variant id, a printing id or a set's key; none with --from or --follow")
    .argument("[field=value...]", "a dotted path and its new value")
    .addOption(
      repeatable(
        new Option(
          "--only [variants]",
          'change only the file that the id names, or only these, such as "en-US,025_ph"',
        ),
      ).argParser(collectOnly),
    )
    .addOption(
      new Option(
        "--from <file>",
        `apply the changed cells of a CSV that cardstock sheet wrote, or "${STANDARD_INPUT}" for standard input`,
      ).conflicts(["only", "follow"]),
    )
    .addOption(
      new Option(
        "--follow [ref]",
        "carry the edits since a ref, or since the last commit, to the files that share their fields",
      )
        .preset("HEAD")
        .conflicts(["only", "declare"]),
    )
    .option("--declare", "declare a new stamp, print run, foil, rarity or tag in set.json")
    .option("--dry-run", "show the changes, and write nothing")
    .addHelpText("after", HELP)
    .hook("preAction", warnOfUnfinishedMove)
    .action((id: string | undefined, typed: string[], flags: Flags) => {
      if ((id === undefined) === ((flags.from ?? flags.follow) === undefined)) {
        throw new UsageError("Give either a card's id with some field=value, or --from, or --follow.");
      }
      if (id !== undefined) return editOne(id, typed, flags);
      return flags.from === undefined ? follow(flags) : applySheet(flags.from, flags);
    });
}

function collectOnly(text: string, earlier: string[] | true | undefined): string[] {
  return [
    ...(Array.isArray(earlier) ? earlier : []),
    ...(text.includes("=") ? [text] : text.split(",").map((term) => term.trim())),
  ];
}

const changedIds = ({ changed }: EditReport) => changed.map(({ id }) => id);

async function editOne(id: string, typed: string[], flags: Flags): Promise<void> {
  // A bare --only takes the edit after it for its value.
  const taken = flags.only === true ? [] : (flags.only ?? []).filter((term) => term.includes("="));
  const only = taken.length > 0 ? true : flags.only;
  const editing = (dryRun: boolean) =>
    editCard({ root: flags.root, id, edits: [...taken, ...typed], only, declare: flags.declare, dryRun });
  const { report, followUp } = await withFollowUp(flags, editing, changedIds);
  conclude(flags, report, () => [...editLines(report, flags.dryRun ?? false), ...followUp]);
}

async function applySheet(file: string, flags: Flags): Promise<void> {
  const from =
    file === STANDARD_INPUT ? { file: "standard input", bytes: await readInput(LARGEST_FILE) } : readSheetFile(file);
  const applying = (dryRun: boolean) => editFromSheet({ root: flags.root, from, declare: flags.declare, dryRun });
  const { report, followUp } = await withFollowUp(flags, applying, (it) => [
    ...changedIds(it),
    ...it.added.map(({ id }) => id),
  ]).catch(listBadCells);
  conclude(
    flags,
    report,
    () => [...sheetLines(report, flags.dryRun ?? false), ...followUp],
    report.conflicts.length > 0,
  );
}

function listBadCells(error: unknown): never {
  if (!(error instanceof BadSheetError) || error.cells.length === 1) throw error;
  const { file, cells } = error;
  for (const cell of cells.slice(0, MOST_BAD_CELLS)) printNotice(`${file}, ${describeCell(cell)}`);
  const shown = cells.length > MOST_BAD_CELLS ? ` The first ${MOST_BAD_CELLS} are above.` : "";
  throw new UsageError(`Nothing was changed, since ${file} has ${count(cells.length, "mistake")}.${shown}`);
}

async function follow(flags: Flags): Promise<void> {
  const since = flags.follow ?? "HEAD";
  const following = (dryRun: boolean) => followEdits({ root: flags.root, since, dryRun });
  const { report, followUp } = await withFollowUp(flags, following, changedIds);
  conclude(
    flags,
    report,
    () => [...followLines(report, since, flags.dryRun ?? false), ...followUp],
    report.conflicts.length > 0,
  );
}
